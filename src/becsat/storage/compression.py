"""The compressions that Kissat and PySAT read, told apart by their first bytes."""

import bz2
import gzip
import lzma
import re
import shutil
import subprocess
import sys
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

from becsat.errors import MachineError

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

DAMAGE = (OSError, EOFError, lzma.LZMAError, zlib.error, zstd.ZstdError)

_COMPRESSIONS = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh",
    "xz": rb"\xfd7zXZ\x00",
    "lzma": rb"\x5d\x00\x00|[\x00-\xe0]\x00.{3}\xff{8}",
    "zstd": rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",  # pzstd starts with a frame to skip
    "7z": rb"7z\xbc\xaf",
}
_CODECS: dict[str, Any] = {"gzip": gzip, "bzip2": bz2, "xz": lzma, "lzma": lzma, "zstd": zstd}
_ARCHIVES = {
    "zip": rb"PK(\x03\x04|\x05\x06)",
    "tar": rb".{257}ustar[\x00 ]",
    "rar": rb"Rar!\x1a",
    "compress (.Z)": rb"\x1f\x9d",
    "lz4": rb"\x04\x22\x4d\x18",
    "lzip": rb"LZIP\x01",
}


def _kind(starts: dict[str, bytes], content: bytes) -> str | None:
    return next((kind for kind, start in starts.items() if re.match(start, content, re.S)), None)


def compression_of(content: bytes) -> str | None:
    return _kind(_COMPRESSIONS, content)


def archive_kind(content: bytes) -> str | None:
    """Name a container that becsat does not open."""
    return _kind(_ARCHIVES, content)


def unpacked(stream: IO[bytes], kind: str) -> Any:
    """Open a compressed stream, for use in a `with` block."""
    return _through_7z(stream) if kind == "7z" else _CODECS[kind].open(stream)


@contextmanager
def _through_7z(stream: IO[bytes]) -> Iterator[Any]:
    """Like Kissat, leave 7z to its own program."""
    program = next(filter(None, map(shutil.which, ("7z", "7zz", "7za", "7zr"))), None)
    if program is None:
        raise MachineError("this is a 7z archive; unpack it first, or install the program 7z")
    with tempfile.NamedTemporaryFile(suffix=".7z") as copy:
        shutil.copyfileobj(stream, copy)
        copy.flush()
        quiet: dict[str, Any] = {"stdin": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        command = [program, "x", "-so", copy.name]
        with subprocess.Popen(command, stdout=subprocess.PIPE, **quiet) as process:
            assert process.stdout is not None
            yield process.stdout
            if process.stdout.read(1):  # the reader has seen enough
                process.kill()
            elif process.wait():
                raise OSError(f"7z exited with {process.returncode}")
