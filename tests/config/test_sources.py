import gzip
import lzma
import os
import time
from pathlib import Path

import pytest

from becsat.config import file_memory
from becsat.config.plan import input_batches
from becsat.config.sources import SourceFile, find_circuits, find_inputs, unread_configs
from becsat.plumbing.storage.compression import zstd

FORMULA = b"p cnf 1 1\n1 0\n"


@pytest.fixture
def mine(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine").mkdir()
    return Path("mine")


def test_whatever_may_be_a_formula_or_hold_one_gets_a_row(mine):
    wanted = {
        "a.cnf.lzma": lzma.compress(FORMULA, lzma.FORMAT_ALONE),
        "packed": zstd.compress(FORMULA),
        "b.cnf.br": b"\x0b\x06\x80",
        "set.tar.gz": gzip.compress(bytes(257) + b"ustar\0"),
        "set": b"PK\x03\x04",
        "cut.gz": gzip.compress(FORMULA * 9)[:-12],
        "no header": b"1 -2 0\n",
        "late header": b"cFILE: x\n" + FORMULA,
    }
    others = {"README.gz": gzip.compress(b"Notes"), "a.cnf.log": b"Solved", "t.xlsx": b"PK\x03\x04"}
    for name, content in (wanted | others).items():
        (mine / name).write_bytes(content)
    (mine / "gone.cnf").symlink_to("nowhere")
    files, passed_over = find_inputs("mine")
    assert ({file.name for file in files}, set(passed_over)) == ({*wanted, "gone.cnf"}, set(others))


@pytest.mark.parametrize("find", [lambda folder: find_inputs(folder)[0], find_circuits])
def test_a_file_is_read_only_when_it_is_new_or_changed(mine, monkeypatch, find):
    opened, real_open, now = [], Path.open, time.time_ns
    monkeypatch.setattr(
        Path, "open", lambda p, *a, **k: opened.append(p.name) or real_open(p, *a, **k)
    )
    monkeypatch.setattr(file_memory.time, "time_ns", lambda: now() + 10**10)

    def look():
        opened.clear()
        return find("mine"), {name for name in opened if name.endswith((".cnf", ".txt"))}

    for name in ("a.cnf", "b.cnf", "notes.txt"):
        (mine / name).write_bytes(b"text" if name == "notes.txt" else FORMULA)
    first, read = look()
    assert read == {"a.cnf", "b.cnf", "notes.txt"}
    assert look() == (first, set())

    # An edit that keeps the size and sets the time back.
    status = (mine / "b.cnf").stat()
    while (mine / "b.cnf").stat().st_ctime_ns == status.st_ctime_ns:
        (mine / "b.cnf").write_bytes(FORMULA.replace(b"1 1", b"2 1"))
        os.utime(mine / "b.cnf", ns=(status.st_atime_ns, status.st_mtime_ns))
    second, read = look()
    assert (read, second[0], second[1] == first[1]) == ({"b.cnf"}, first[0], False)


def test_small_files_share_jobs_and_one_more_disturbs_few():
    files = [SourceFile(f"{number}.cnf", "", "", 3000) for number in range(1000)]
    before = input_batches(files)
    after = input_batches(
        [*files, SourceFile("0a.cnf", "", "", 10), SourceFile("z", "", "", 10**6)]
    )
    assert sorted(file for batch in before.values() for file in batch) == sorted(files)
    assert len(before) < 110
    assert sum(len(batch) for name, batch in after.items() if before.get(name) != batch) <= 18
    assert [SourceFile("z", "", "", 10**6)] in after.values()


def test_a_misnamed_config_is_named_unless_it_was_given(mine):
    assert unread_configs([]) == []
    Path("config.yml").touch()
    assert "config.yml is not read" in unread_configs([mine / "config.yml"])[0]
    assert unread_configs([Path("config.yml").absolute()]) == []
