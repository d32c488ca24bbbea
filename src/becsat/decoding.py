"""Files as people have them: compressed or not, in any usual encoding and line ending."""

import bz2
import codecs
import gzip
import io
import lzma
import re
import zlib
from pathlib import Path
from typing import IO, Any

from becsat.errors import BecsatError
from becsat.files import PathLike

MAX_FILE_BYTES = 512 * 2**20
_CHUNK = 2**20

_COMPRESSIONS: dict[bytes, Any] = {b"\x1f\x8b": gzip, b"BZh": bz2, b"\xfd7zXZ\x00": lzma}
_UNSUPPORTED = {b"PK\x03\x04": "zip", b"\x28\xb5\x2f\xfd": "zstd", b"7z\xbc\xaf": "7z"}
_DAMAGE = (OSError, EOFError, lzma.LZMAError, zlib.error)
# UTF-32 comes first, since its little-endian mark starts like UTF-16's.
_WIDE_ENCODINGS = {
    "utf-32": rb"\xff\xfe\x00\x00|\x00\x00\xfe\xff",
    "utf-16": rb"\xff\xfe|\xfe\xff",
    "utf-16-le": rb"[^\x00]\x00[^\x00]\x00",
    "utf-16-be": rb"\x00[^\x00]\x00[^\x00]",
}


def read_file(path: PathLike, name: str | None = None) -> bytes:
    """Read a file's content, decompressed. Messages call it `name`, or else by its path."""
    name = name or str(path)
    try:
        if Path(path).stat().st_size > MAX_FILE_BYTES:
            raise _too_large(name)
        with Path(path).open("rb") as stream:
            return read_stream(stream, name)
    except OSError as error:
        raise BecsatError(f"{name}: cannot read: {error.strerror}") from error


def read_stream(stream: IO[Any], name: str) -> bytes:
    """Read an open file's content, decompressed."""
    content = bytearray()
    while chunk := stream.read(_CHUNK):
        content += chunk.encode(errors="replace") if isinstance(chunk, str) else chunk
        if len(content) > MAX_FILE_BYTES:
            raise _too_large(name)
    return _decompress(bytes(content), name)


def peek_file(path: Path, size: int) -> bytes:
    """Give the start of a file's content, decompressed; nothing if it cannot be read."""
    try:
        with path.open("rb") as stream:
            codec = _compression_of(stream.read(8))
            stream.seek(0)
            return (codec.open(stream) if codec else stream).read(size)
    except _DAMAGE:
        return b""


def plain_text(content: bytes) -> bytes:
    """Give text without a byte-order mark, with LF line ends, and with ASCII as single bytes."""
    for encoding, start in _WIDE_ENCODINGS.items():
        if re.match(start, content):
            content = content.decode(encoding, errors="replace").encode()
            break
    while content.startswith(codecs.BOM_UTF8):
        content = content.removeprefix(codecs.BOM_UTF8)
    # MS-DOS tools end a file with Ctrl-Z, and a second conversion to CRLF doubles the CR.
    content = content.removesuffix(b"\x1a").replace(b"\r\r\n", b"\n")
    return content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _compression_of(content: bytes) -> Any:
    return next((codec for mark, codec in _COMPRESSIONS.items() if content.startswith(mark)), None)


def _decompress(content: bytes, name: str) -> bytes:
    codec = _compression_of(content)
    if codec is not None:
        try:
            # Measure first, keeping nothing, so that a bomb costs no memory.
            with codec.open(io.BytesIO(content)) as stream:
                while stream.read(_CHUNK):
                    if stream.tell() > MAX_FILE_BYTES:
                        raise _too_large(name)
                stream.seek(0)
                content = stream.read()
        except _DAMAGE as error:
            raise BecsatError(f"{name}: the archive is damaged or cut off ({error})") from error
    kinds = [kind for mark, kind in _UNSUPPORTED.items() if content.startswith(mark)]
    if kinds or content[257:263] in (b"ustar\x00", b"ustar "):
        raise BecsatError(f"{name}: this is a {(kinds or ['tar'])[0]} archive; unpack it first")
    return content


def _too_large(name: str) -> BecsatError:
    return BecsatError(
        f"{name}: the content is larger than the limit of {MAX_FILE_BYTES >> 20} MiB"
    )
