"""Files as people have them: compressed or not, in any usual encoding and line ending."""

import hashlib
import io
import json
from collections.abc import Generator
from contextlib import closing
from pathlib import Path
from typing import IO, Any

from becsat.errors import BecsatError, ChangedFileError, MachineError, with_name
from becsat.plumbing.storage.compression import archive_kind, compression_of, unpacked_chunks
from becsat.plumbing.storage.files import PathLike

MAX_FILE_BYTES = 512 * 2**20
_CHUNK = 2**20


def read_file(path: PathLike, name: str | None = None, sha256: str | None = None) -> bytes:
    """Read a file's content, decompressed. Messages call it `name`, or else by its path.

    With `sha256`, the raw bytes must have that checksum.
    """
    name = name or str(path)
    changed = ChangedFileError(f"{name}: the file changed since the run was planned; run again")
    try:
        with Path(path).open("rb") as stream:
            raw = _joined(_chunks(stream), MAX_FILE_BYTES)
            # What lies past the limit counts in the checksum too.
            digest = sha256 and hashlib.file_digest(stream, lambda: hashlib.sha256(raw)).hexdigest()
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError) as error:
        if sha256:
            raise changed from error
        raise BecsatError(f"{name}: cannot read: {error.strerror}") from error
    except OSError as error:
        raise MachineError(f"{name}: cannot read: {error.strerror}") from error
    if digest != sha256:
        raise changed
    return _decompress(raw, name)


def read_stream(stream: IO[Any], name: str) -> bytes:
    """Read an open file's content, decompressed."""
    return _decompress(_joined(_chunks(stream), MAX_FILE_BYTES), name)


def peek_file(path: Path, size: int) -> bytes | None:
    """Give the start of a file's content, decompressed; None if it is packed or unreadable."""
    try:
        with path.open("rb") as stream:
            start = stream.read(size)
            if kind := compression_of(start):
                stream.seek(0)
                start = _joined(unpacked_chunks(stream, kind), size)[:size]
    except (OSError, BecsatError):
        return None
    return None if compression_of(start) or archive_kind(start) else start


def plain_text(content: bytes) -> bytes:
    """Give text as UTF-8, without a byte-order mark, and with LF line ends."""
    # Like JSON, our formats start with ASCII, which is all that this call relies on.
    text = io.TextIOWrapper(io.BytesIO(content), json.detect_encoding(content), "replace").read()
    return text.lstrip("\ufeff").removesuffix("\x1a").encode()  # MS-DOS ends a file with Ctrl-Z


def _chunks(stream: IO[Any]) -> Generator[bytes, None, None]:
    while chunk := stream.read(_CHUNK):
        yield chunk.encode(errors="replace") if isinstance(chunk, str) else chunk


def _joined(chunks: Generator[bytes, None, None], enough: int) -> bytes:
    """Read to the end, or until there are more than `enough` bytes."""
    content = io.BytesIO()
    with closing(chunks):
        for chunk in chunks:
            content.write(chunk)
            if content.tell() > enough:
                break
    return content.getvalue()


def _decompress(content: bytes, name: str) -> bytes:
    if len(content) <= MAX_FILE_BYTES and (kind := compression_of(content)):
        try:
            content = _joined(unpacked_chunks(io.BytesIO(content), kind), MAX_FILE_BYTES)
        except BecsatError as error:
            raise with_name(name, error) from None
        if inner := compression_of(content):
            raise BecsatError(f"{name}: it is compressed twice, with {inner} and {kind}; unpack it")
    if len(content) > MAX_FILE_BYTES:
        raise BecsatError(
            f"{name}: the content is larger than the limit of {MAX_FILE_BYTES >> 20} MiB"
        )
    if kind := archive_kind(content):
        raise BecsatError(f"{name}: this is a {kind} archive; unpack it first")
    return content
