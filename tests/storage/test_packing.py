import bz2
import gzip
import lzma
from functools import partial

import pytest

from becsat import BecsatError, write_formula
from becsat.plumbing.storage.compression import zstd

CLAUSES = [[1, -2], [2, 3]]
TEXT = b"p cnf 3 2\n1 -2 0\n2 3 0\n"
UNPACKERS = {
    ".cnf.gz": gzip.decompress,
    ".GZ": gzip.decompress,
    ".cnf.bz2": bz2.decompress,
    ".cnf.xz": partial(lzma.decompress, format=lzma.FORMAT_XZ),
    ".cnf.lzma": partial(lzma.decompress, format=lzma.FORMAT_ALONE),
    ".cnf.zst": zstd.decompress,
    **dict.fromkeys(["", ".cnf", ".dimacs", ".txt", ".4.26", ".aig.cnf"], bytes),
}


@pytest.mark.parametrize("suffix", UNPACKERS)
def test_a_formula_is_written_as_its_suffix_says(tmp_path, suffix):
    write_formula(CLAUSES, tmp_path / f"f{suffix}")
    assert UNPACKERS[suffix]((tmp_path / f"f{suffix}").read_bytes()) == TEXT


def test_gzip_records_neither_a_name_nor_a_time(tmp_path):
    write_formula(CLAUSES, tmp_path / "f.cnf.gz")
    flags_and_time = (tmp_path / "f.cnf.gz").read_bytes()[3:8]
    assert flags_and_time == bytes(5)


@pytest.mark.parametrize("name", ["f.cnf.7z", "f.zip", "f.tar.gz", "f.gz.xz", "f.aig", "f.AAG.gz"])
def test_a_name_that_promises_something_else_is_refused(tmp_path, name):
    with pytest.raises(BecsatError, match=r"this writes DIMACS, not \.\w+; end the name in \.cnf"):
        write_formula(CLAUSES, tmp_path / name)
    assert not list(tmp_path.iterdir())
