"""The compressions that Kissat and PySAT read, told apart by their first bytes."""

import bz2
import gzip
import lzma
import re
import sys
import zlib
from collections.abc import Callable, Generator
from typing import IO, Any

from becsat.errors import BecsatError
from becsat.plumbing.storage.seven_zip import member_chunks

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

_CHUNK = 2**16
# Tapes and xz pad with zeros, and transfers add a line end. Neither can hide a clause.
_PADDING = b"\0\t\n\r \x1a"

_COMPRESSIONS = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh",
    "xz": rb"\xfd7zXZ\x00",
    "lzma": rb"\x5d\x00\x00|[\x00-\xe0]\x00.{3}\xff{8}",
    "zstd": rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",  # pzstd starts with a frame to skip
    "7z": rb"7z\xbc\xaf",
}
_DECOMPRESSORS: dict[str, Callable[[], Any]] = {
    "bzip2": bz2.BZ2Decompressor,
    "xz": lzma.LZMADecompressor,
    "lzma": lzma.LZMADecompressor,
    "zstd": zstd.ZstdDecompressor,
}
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


def unpacked_chunks(stream: IO[bytes], kind: str) -> Generator[bytes, None, None]:
    """Give the content in small pieces. Close the generator if you stop before its end."""
    try:
        if kind == "7z":
            yield from member_chunks(stream, _CHUNK, _PADDING)
        elif kind == "gzip":
            with gzip.open(stream) as content:
                while chunk := content.read(_CHUNK):
                    yield chunk
        else:
            yield from _all_streams(stream, _DECOMPRESSORS[kind])
    except (OSError, EOFError, lzma.LZMAError, zlib.error, zstd.ZstdError) as error:
        if "requires too much memory" in str(error):  # zstd's errors carry no code
            raise BecsatError(
                "its zstd window is larger than the limit of 128 MiB; "
                "unpack it first, with zstd -d --long=31"
            ) from error
        raise BecsatError(f"the archive is damaged or cut off ({error})") from error


def _all_streams(
    file: IO[bytes], new_decompressor: Callable[[], Any]
) -> Generator[bytes, None, None]:
    """Unpack stream after stream; `bz2.open` and `lzma.open` stop silently at a bad later one."""
    data = file.read(_CHUNK)
    while data:
        decompressor = new_decompressor()
        yield decompressor.decompress(data, _CHUNK)
        while not decompressor.eof:
            data = b""
            if decompressor.needs_input and not (data := file.read(_CHUNK)):
                raise EOFError("it ends inside a stream")
            yield decompressor.decompress(data, _CHUNK)
        data = decompressor.unused_data.lstrip(_PADDING)
        while not data and (more := file.read(_CHUNK)):
            data = more.lstrip(_PADDING)
