import bz2
import gzip
import io
import lzma
import shutil
import subprocess
import tracemalloc
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from becsat import BecsatError, Formula, read_formula, write_formula
from becsat.plumbing.storage import decoding
from becsat.plumbing.storage.compression import zstd
from tests.strategies import clause_lists

CLEAN = "p cnf 4 3\n1 -2 0\n2 3 -4 0\n-1 0\n"


def read(content, **options):
    return read_formula(
        io.BytesIO(content.encode() if isinstance(content, str) else content), **options
    )


SAME_AS_CLEAN = {
    "satlib trailer": CLEAN + "%\n0\n\n",
    "comments": "c a\n\np cnf 4 3\nc p cnf 9 9\n1 -2 0 c why\n\n2 3\n c 7 0\n-4 0\n-1 0\nc end",
    "spaces": " p\tcnf  4 3 \n\t1  -2\t0 \n2 3 -4 0\n-1 0\n",
    "shared lines": "p cnf 4 3\n1 -2 0 2\n3 -4 0 -1 0",
    "no last zero": CLEAN[:-3],
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": "c x\r" + CLEAN.replace("\n", "\r"),
    "upper case": CLEAN.upper(),
    "latin-1": ("c Schöning\x85 1 0\n" + CLEAN).encode("latin-1"),
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")},
    **{codec.__name__: codec.compress(CLEAN.encode()) for codec in (gzip, bz2, lzma, zstd)},
    "lzma alone": lzma.compress(CLEAN.encode(), lzma.FORMAT_ALONE),
    "two zstd frames": zstd.compress(CLEAN[:9].encode()) + zstd.compress(CLEAN[9:].encode()),
    "pzstd": b"\x50\x2a\x4d\x18\x04\0\0\0abcd" + zstd.compress(CLEAN.encode()),
    "utf-32 without a mark": CLEAN.encode("utf-32-le"),
    "two marks, and ctrl-z": f"\ufeff{CLEAN}\x1a".encode("utf-8-sig"),
    "crlf made twice": CLEAN.replace("\n", "\r\r\n"),
    "header twice": "p cnf 4 3\nc ind 1 0\n" + CLEAN + "p  cnf 4 3\n",
    "comment in a clause": "p cnf 4 3c x\n1 c half 0\n-2 0c\n2 3comment\n-4 0\n-1 0\n",
    "leading zeros": "p cnf 04 3\n01 -02 00\n0000000000000000000002 03 -04 0\n-1 0\n",
    "stray zero": CLEAN + "0\n",
    "gzipped utf-16": gzip.compress(CLEAN.encode("utf-16")),
}


@pytest.mark.parametrize("form", SAME_AS_CLEAN)
@pytest.mark.parametrize("lenient", [False, True])
@pytest.mark.filterwarnings("error")
def test_everyday_forms_read_like_a_clean_file(form, lenient):
    assert read(SAME_AS_CLEAN[form], lenient=lenient) == Formula([[1, -2], [2, 3, -4], [-1]])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("p cnf 4 5\n1 0\n2 0\n", "line 1: the header says 5 clauses but the body has 2"),
        ("c\np cnf 4 1\n1 0\n2 0\n", "line 2: the header says 1 clauses but the body has 2"),
        ("p cnf 2 2\n1 0\nc\n-7 0\n", "line 4: the header says 2 variables but variable 7"),
        ("\n1 2 0\n", "line 2: the header .* is missing"),
        ("p cnf 2 1\n\n1 2.5 0\n", "line 3: expected a literal or 0, not '2.5'"),
        ("p cnf 2 1\n1-2 0\n", "line 2: expected a literal"),
        ("p cnf 2 1\n1 -0\n", "line 2: expected a literal"),
        ("p cnf 2\n1 0\n", "line 1: expected 'p cnf VARIABLES CLAUSES'"),
        (zstd.compress(CLEAN.encode())[:-3], "damaged or cut off"),
        ("p cnf 2 1\n1 0\n%\n2 0\n", "line 3: '%' ends the formula"),
        ("p cnf 2 1\n" + "9" * 5000 + " 0\n", "line 2: the literal .* is past the limit"),
        ("p cnf 4000000000 1\n1 0\n", "line 1: the header claims 4000000000 variables"),
        ("", "no header and no clause"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-6], "damaged or cut off"),
        (b"PK\x03\x04", "zip archive"),
        (gzip.compress(lzma.compress(b"1 0"), mtime=0), "compressed twice, with xz and gzip"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_name_the_line_and_the_cause(content, message):
    with pytest.raises(BecsatError, match=message):
        read(content)


@pytest.mark.parametrize("lenient", [False, True])
@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("p wcnf 2 1 9\n9 1 2 0\n", "WCNF"),
        ("1 2 0\nh 1 2 0\n", "WCNF"),
        ("5 1 0\n7 -1 0\n", "WCNF"),
        ("1 -1 2 0\n1 3 0\n", "WCNF"),
        ("p cnf 2 1\ne 1 2 0\n1 2 0\n", "QDIMACS"),
        ("p cnf 2 1\nx1 2 0\n", "XOR"),
        ("p cnf 2 1\nx -1 2 0\n", "XOR"),
    ],
)
def test_other_formats_are_refused_by_name(content, name, lenient):
    with pytest.raises(BecsatError, match=name):
        read(content, lenient=lenient)


@pytest.mark.parametrize("header", ["", "p cnf 3 9\n", "p cnf 1 2\n", "p cnf 3\n"])
def test_lenient_reading_warns_and_keeps_the_body(header):
    with pytest.warns(UserWarning, match="header|p cnf"):
        assert read(header + "1 -3 0\n2 0\n", lenient=True) == Formula([[1, -3], [2]])


@pytest.mark.parametrize("lenient", [False, True])
@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("p cnf 2 3\n1 2\n-1\n-2\n", "line 2: a clause must end in 0"),
        ("1 2\n-1\n-2\n", "line 1: a clause must end in 0"),
        ("p cnf 2 3\n1 2 0\n-1\n-2 0\n", "line 3: a clause must end in 0"),
        ("p cnf 3 5\n1 2 0\n3", "line 3: a clause must end in 0; the file may be cut off"),
        ("p cnf 2 2\n1 0 0\n2 0\n", "line 2: this 0 ends no literals"),
        ("1 -2 0\n0\n", "line 2: this 0 ends no literals"),
        ("p cnf 2 1\nc\np cnf 2 2\n1 0\n", "line 3: the header .* disagrees with .* on line 1"),
    ],
)
def test_lenient_never_changes_what_clauses_mean_and_is_not_suggested(content, message, lenient):
    with pytest.raises(BecsatError, match=message) as caught:
        read(content, lenient=lenient)
    assert "lenient" not in str(caught.value)


@given(st.lists(st.sampled_from(["p cnf 2 2\n", "1 ", "-2 ", "3 ", "0 ", "\n"]), max_size=10))
@pytest.mark.filterwarnings("ignore")
def test_lenient_is_suggested_just_where_it_helps(pieces):
    def error(**options):
        try:
            read("".join(pieces), **options)
        except BecsatError as caught:
            return str(caught)
        return ""

    assert not error() or ("lenient" in error()) == (not error(lenient=True))


def test_an_empty_clause_that_the_header_counts_is_kept():
    assert read("p cnf 1 2\n1 0\n0\n").clauses == [[1], []]


def test_weights_are_ignored_with_a_warning():
    with pytest.warns(UserWarning, match="line 2: the weights"):
        assert read("p cnf 2 1\nw 1 0.25\nw -1 0.75 0\n1 -2 0\n").clauses == [[1, -2]]


def test_7z_is_read_through_its_program_or_refused_by_name(tmp_path, monkeypatch):
    if program := shutil.which("7z") or shutil.which("7zr"):
        (tmp_path / "f.cnf").write_text(CLEAN)
        subprocess.run([program, "a", "f.7z", "f.cnf"], cwd=tmp_path, check=True)
        assert read_formula(tmp_path / "f.7z") == read(CLEAN)
        with pytest.raises(BecsatError, match="damaged or cut off"):
            read((tmp_path / "f.7z").read_bytes()[:-9])
    monkeypatch.setenv("PATH", "")
    with pytest.raises(BecsatError, match="7z archive; unpack it first, or install"):
        read(b"7z\xbc\xaf\x27\x1c")


@pytest.mark.parametrize(
    "pack",
    [
        partial(gzip.compress, compresslevel=1),
        zstd.compress,
        partial(lzma.compress, format=lzma.FORMAT_ALONE, preset=0),
    ],
)
def test_an_archive_past_the_limit_is_unpacked_no_further(monkeypatch, pack):
    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 2**20)
    bomb = pack(b" " * 2**26)
    tracemalloc.start()
    with pytest.raises(BecsatError, match="larger than the limit"):
        read(bomb)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2**23


@given(clause_lists(), st.integers(6, 9))
def test_any_formula_survives_a_round_trip(clauses, variables):
    text = io.StringIO()
    write_formula(Formula(clauses, variables), text)
    again = read(text.getvalue())
    assert (again.variables, again.clauses) == (variables, clauses)


def test_satlib_has_the_counts_of_its_manifest(data, manifest):
    rows = manifest("satlib")
    assert len(rows) == 123
    for row in rows:
        formula = read_formula(data / "satlib" / row["file"])
        assert (formula.variables, len(formula)) == (int(row["variables"]), int(row["clauses"]))
