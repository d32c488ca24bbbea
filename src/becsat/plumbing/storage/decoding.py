"""Files as people have them: compressed or not, in any usual encoding and line ending."""

import hashlib
import io
import re
from contextlib import closing
from pathlib import Path
from typing import IO, Any

from becsat.errors import BecsatError, ChangedFileError, MachineError, with_name
from becsat.plumbing.storage.compression import archive_kind, compression_of, unpacked_chunks
from becsat.plumbing.storage.files import PathLike

MAX_FILE_BYTES = 512 * 2**20
_CHUNK = 2**20
_MOST_LAYERS = 3
_UTF8_MARKS = re.compile(rb"(?:\xef\xbb\xbf)++")

# UTF-32 comes first, since its little-endian mark starts like UTF-16's.
_WIDE_ENCODINGS = {
    "utf-32": rb"\xff\xfe\x00\x00|\x00\x00\xfe\xff",
    "utf-16": rb"\xff\xfe|\xfe\xff",
    "utf-16-le": rb"[^\x00]\x00[^\x00]\x00",
    "utf-16-be": rb"\x00[^\x00]\x00[^\x00]",
}


def read_file(path: PathLike, name: str | None = None, sha256: str | None = None) -> bytes:
    """Read a file's content, decompressed. Messages call it `name`, or else by its path.

    With `sha256`, the raw bytes must have that checksum.
    """
    name = name or str(path)
    try:
        with Path(path).open("rb") as stream:
            if Path(path).stat().st_size > MAX_FILE_BYTES:
                if sha256 and hashlib.file_digest(stream, "sha256").hexdigest() != sha256:
                    raise _changed(name)
                raise _too_large(name)
            raw = _read_raw(stream, name)
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError) as error:
        if sha256:
            raise _changed(name) from error
        raise BecsatError(f"{name}: cannot read: {error.strerror}") from error
    except OSError as error:
        raise MachineError(f"{name}: cannot read: {error.strerror}") from error
    if sha256 and hashlib.sha256(raw).hexdigest() != sha256:
        raise _changed(name)
    return _decompress(raw, name)


def read_stream(stream: IO[Any], name: str) -> bytes:
    """Read an open file's content, decompressed."""
    return _decompress(_read_raw(stream, name), name)


def peek_file(path: Path, size: int) -> bytes | None:
    """Give the start of a file's content, decompressed; None if it is packed or unreadable."""
    try:
        with path.open("rb") as stream:
            start = stream.read(size)
            if kind := compression_of(start):
                stream.seek(0)
                start = _unpack(stream, kind, size)[:size]
    except (OSError, BecsatError):
        return None
    return None if compression_of(start) or archive_kind(start) else start


def plain_text(content: bytes) -> bytes:
    """Give text without a byte-order mark, with LF line ends, and with ASCII as single bytes."""
    for encoding, start in _WIDE_ENCODINGS.items():
        if re.match(start, content):
            content = content.decode(encoding, errors="replace").encode()
            break
    if marks := _UTF8_MARKS.match(content):
        content = content[marks.end() :]
    # MS-DOS tools end a file with Ctrl-Z, and a second conversion to CRLF doubles the CR.
    content = content.removesuffix(b"\x1a").replace(b"\r\r\n", b"\n")
    return content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _read_raw(stream: IO[Any], name: str) -> bytes:
    content = io.BytesIO()
    while chunk := stream.read(_CHUNK):
        content.write(chunk.encode(errors="replace") if isinstance(chunk, str) else chunk)
        if content.tell() > MAX_FILE_BYTES:
            raise _too_large(name)
    return content.getvalue()


def _decompress(content: bytes, name: str) -> bytes:
    for _ in range(_MOST_LAYERS):
        if (kind := compression_of(content)) is None:
            break
        try:
            is_too_large = _is_bomb(content, kind)
            if not is_too_large:
                content = _unpack(io.BytesIO(content), kind, MAX_FILE_BYTES)
        except BecsatError as error:
            raise with_name(name, error) from None
        if is_too_large:
            raise _too_large(name)
    if kind := compression_of(content) or archive_kind(content):
        raise BecsatError(f"{name}: this is a {kind} archive; unpack it first")
    return content


def _is_bomb(packed: bytes, kind: str) -> bool:
    """Measure the content and keep none of it, so that one past the limit costs no memory."""
    size = 0
    with closing(unpacked_chunks(io.BytesIO(packed), kind)) as chunks:
        for chunk in chunks:
            size += len(chunk)
            if size > MAX_FILE_BYTES:
                return True
    return False


def _unpack(stream: IO[bytes], kind: str, enough: int) -> bytes:
    """Unpack to the end, or until there are more than `enough` bytes."""
    content = io.BytesIO()
    with closing(unpacked_chunks(stream, kind)) as chunks:
        for chunk in chunks:
            content.write(chunk)
            if content.tell() > enough:
                break
    return content.getvalue()


def _changed(name: str) -> ChangedFileError:
    return ChangedFileError(f"{name}: the file changed since the run was planned; run again")


def _too_large(name: str) -> BecsatError:
    return BecsatError(
        f"{name}: the content is larger than the limit of {MAX_FILE_BYTES >> 20} MiB"
    )
