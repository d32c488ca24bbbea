"""7z archives. Like Kissat, becsat leaves them to their own program."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Generator
from typing import IO

from becsat.errors import BecsatError, MachineError

_PROGRAMS = ("7z", "7zz", "7za", "7zr")
_BAD_ARCHIVE_EXITS = (1, 2)  # the others mean a signal, too little memory or a broken program
# With a password given, an encrypted archive fails at once instead of asking for one.
_SWITCHES = ("-t7z", "-pnone")
_MEMBER_WITH_CONTENT = re.compile(rb"^Size = [1-9]", re.MULTILINE)
_ENCRYPTED = re.compile(rb"^Encrypted = \+|open encrypted archive", re.MULTILINE)
_TAIL = re.compile(rb"^Tail Size = (\d+)", re.MULTILINE)


def member_chunks(
    stream: IO[bytes], chunk_size: int, padding: bytes
) -> Generator[bytes, None, None]:
    """Give the content of an archive's only file. Only `padding` bytes may follow the archive."""
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if program is None:
        raise MachineError("this is a 7z archive; unpack it first, or install the program 7z")
    try:
        with tempfile.NamedTemporaryFile(suffix=".7z") as copy:
            shutil.copyfileobj(stream, copy)
            copy.flush()
            if tail := _TAIL.search(_checked_listing(program, copy.name)):
                copy.seek(copy.tell() - int(tail[1]))
                if copy.read().strip(padding):
                    raise BecsatError("the archive is damaged: other data follows its end")
            yield from _extract(program, copy.name, chunk_size)
    except OSError as error:
        raise MachineError(f"cannot run 7z on a temporary copy: {error}") from error


def _checked_listing(program: str, archive: str) -> bytes:
    listing = subprocess.run(
        [program, "l", "-slt", *_SWITCHES, archive],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        check=False,
    )
    if _ENCRYPTED.search(listing.stdout):
        raise BecsatError("this 7z archive is encrypted; unpack it first")
    _check_exit(listing.returncode)
    # 7z would print the files one after another, as if they were one formula.
    files = len(_MEMBER_WITH_CONTENT.findall(listing.stdout))
    if files > 1:
        raise BecsatError(f"this is a 7z archive of several files ({files}); unpack it first")
    return listing.stdout


def _extract(program: str, archive: str, chunk_size: int) -> Generator[bytes, None, None]:
    with subprocess.Popen(
        [program, "x", "-so", *_SWITCHES, archive],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as process:
        assert process.stdout is not None
        try:
            while chunk := process.stdout.read(chunk_size):
                yield chunk
        except GeneratorExit:  # the reader has seen enough
            process.kill()
            raise
    _check_exit(process.returncode)


def _check_exit(status: int) -> None:
    if status in _BAD_ARCHIVE_EXITS:
        raise BecsatError(f"the archive is damaged or cut off (7z exited with {status})")
    if status < 0:
        raise MachineError(f"the program 7z was killed by signal {-status}")
    if status:
        raise MachineError(f"the program 7z failed with exit status {status}")
