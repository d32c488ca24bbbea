import bz2
import errno
import gzip
import io
import lzma
import random
import shutil
import subprocess
import tempfile
from functools import partial
from hashlib import sha256
from pathlib import Path

import pytest

from becsat.errors import BecsatError, ChangedFileError, MachineError
from becsat.plumbing.storage import decoding
from becsat.plumbing.storage.compression import zstd
from becsat.plumbing.storage.decoding import read_file, read_stream

FIRST = b"p cnf 3 2\n1 -2 0\n"
SECOND = b"2 3 0\n"
PACKERS = {
    "gzip": partial(gzip.compress, mtime=0),
    "bzip2": partial(bz2.compress, compresslevel=1),
    "xz": partial(lzma.compress, preset=0),
    "lzma": partial(lzma.compress, format=lzma.FORMAT_ALONE, preset=0),
    "zstd": partial(zstd.compress, options={zstd.CompressionParameter.checksum_flag: 1}),
}
each_packer = pytest.mark.parametrize("pack", PACKERS.values(), ids=PACKERS)
needs_7z = pytest.mark.skipif(not shutil.which("7z"), reason="7z is not on PATH")


def read(content):
    return read_stream(io.BytesIO(content), "f")


def error_of(content):
    with pytest.raises(BecsatError) as caught:
        read(content)
    assert type(caught.value) is BecsatError  # the content's fault, and not the machine's
    return str(caught.value)


def seven_zip(folder, members, *switches):
    for name, content in members.items():
        (folder / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "in" / name).write_bytes(content)
    subprocess.run(["7z", "a", *switches, "f.7z", "in"], cwd=folder, check=True)
    return (folder / "f.7z").read_bytes()


@each_packer
@pytest.mark.parametrize("zeros", [0, 4, 200_000])
def test_every_stream_is_read_whatever_the_padding(pack, zeros):
    streams = [pack(FIRST), pack(b""), pack(SECOND)]
    assert read(b"".join(stream + bytes(zeros) for stream in streams)) == FIRST + SECOND


@each_packer
def test_streams_longer_than_a_chunk_are_read_whole(pack):
    parts = [random.Random(1).randbytes(70_000), b"1 0\n" * 50_000, SECOND]
    assert read(b"".join(map(pack, parts))) == b"".join(parts)


@each_packer
def test_a_later_stream_that_is_cut_or_damaged_is_never_dropped(pack):
    second = pack(SECOND)
    for place in range(1, len(second)):
        assert "damaged or cut off" in error_of(pack(FIRST) + second[:place])
    for place in (0, 1, len(second) - 7):
        changed = bytearray(second)
        changed[place] ^= 0xF0
        if pack is not PACKERS["lzma"] or place != 1:  # that byte only sizes its dictionary
            assert "damaged or cut off" in error_of(pack(FIRST) + changed)


@each_packer
def test_other_data_after_the_last_stream_is_refused(pack):
    assert "damaged or cut off" in error_of(pack(FIRST) + SECOND)


@pytest.mark.parametrize("kind", ["bzip2", "xz", "lzma", "zstd"])
def test_a_line_end_after_the_last_stream_is_harmless(kind):
    assert read(PACKERS[kind](FIRST) + b"\r\n") == FIRST


def test_a_zstd_window_past_the_limit_says_so():
    def frame(window_log):
        last_raw_block = (len(FIRST) << 3 | 1).to_bytes(3, "little")
        return b"\x28\xb5\x2f\xfd\0" + bytes([window_log - 10 << 3]) + last_raw_block + FIRST

    assert read(frame(27)) == FIRST
    for content in (frame(28), frame(31), frame(27) + frame(28)):
        assert error_of(content).startswith("f: its zstd window is larger than the limit of 128")


@needs_7z
def test_7z_may_hold_folders_and_padding_but_no_second_archive(tmp_path):
    archive = seven_zip(tmp_path, {"deep/a.cnf": FIRST, "empty": b""})
    assert read(archive + bytes(8)) == FIRST
    assert "other data follows" in error_of(archive + archive)


@needs_7z
@pytest.mark.parametrize(
    ("names", "switches", "message"),
    [
        ("ab", [], "7z archive of several files (2)"),
        ("a", ["-psecret"], "is encrypted"),
        ("a", ["-psecret", "-mhe"], "is encrypted"),
    ],
)
def test_other_7z_archives_are_refused_by_cause(tmp_path, names, switches, message):
    assert message in error_of(seven_zip(tmp_path, dict.fromkeys(names, FIRST), *switches))


@needs_7z
def test_7z_stops_at_the_limit_and_notices_damaged_content(tmp_path, monkeypatch):
    archive = seven_zip(tmp_path, {"a": FIRST * 50_000}, "-mx1")
    assert "damaged or cut off" in error_of(archive[:45] + b"damage" + archive[51:])
    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 10_000)
    assert "larger than the limit" in error_of(archive)


@pytest.mark.parametrize(
    ("script", "message"),
    [
        (None, "install the program 7z"),
        ("#!/bin/sh\nkill -9 $$", "killed by signal 9"),
        ('#!/bin/sh\n[ "$1" = l ] || exit 8', "exit status 8"),
        ("#!/missing/shell", "cannot run 7z"),
    ],
)
def test_a_missing_or_failing_7z_is_the_machines_fault(tmp_path, monkeypatch, script, message):
    if script:
        (tmp_path / "7z").write_text(script)
        (tmp_path / "7z").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(MachineError, match=f"^f: .*{message}"):
        read(b"7z\xbc\xaf\x27\x1c")


@needs_7z
def test_no_room_for_a_temporary_copy_is_the_machines_fault(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    with pytest.raises(MachineError, match="temporary copy"):
        read(b"7z\xbc\xaf\x27\x1c")


@pytest.mark.parametrize("code", [errno.EACCES, errno.EIO])
def test_an_unreadable_file_is_the_machines_fault(monkeypatch, code):
    def refuse(*_):
        raise OSError(code, "refused")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", refuse)
        with pytest.raises(MachineError, match="f: cannot read: refused"):
            read_file("f")


def test_the_checksum_is_that_of_the_raw_bytes_that_were_read(tmp_path, monkeypatch):
    path = tmp_path / "f.gz"
    path.write_bytes(gzip.compress(FIRST))
    planned = sha256(path.read_bytes()).hexdigest()
    assert read_file(path, sha256=planned) == read_file(path, sha256="") == FIRST

    monkeypatch.setattr(decoding, "MAX_FILE_BYTES", 100)
    for edited in (SECOND, b"\x1f\x8b damaged", b"too large" * 100, None):
        if edited:
            path.write_bytes(edited)
        else:
            path.unlink()
        with pytest.raises(
            ChangedFileError, match=r"^mine: .*since the run was planned; run again"
        ):
            read_file(path, "mine", planned)
