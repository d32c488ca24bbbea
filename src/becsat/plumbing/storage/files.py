"""A rule's files, and writing one so that an interruption never leaves half of it."""

import glob
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from typing import Any, BinaryIO

from becsat.errors import MachineError

PathLike = str | os.PathLike[str]
# Each is called with the finished file and its target, just before the one replaces the other.
BEFORE_REPLACING: list[Callable[[Path, Path], None]] = []


class Files(SimpleNamespace):
    """A rule's `input` or `output`. Each name stands for a path, or for a list of them."""


def paths_in(files: Mapping[str, Any]) -> list[str]:
    lists = ([value] if isinstance(value, str) else value for value in files.values())
    return [path for paths in lists for path in paths]


def by_kind(paths: Iterable[str]) -> dict[str, str]:
    """Give one output's files under "png", "csv" and so on."""
    return {Path(path).suffix.removeprefix("."): path for path in paths}


@contextmanager
def atomic_write(path: PathLike) -> Iterator[BinaryIO]:
    """Yield a stream whose content replaces `path` once the block has succeeded."""
    try:
        if Path(path).exists() and not Path(path).is_file():
            # A device or a pipe, such as /dev/stdout, must be written and not replaced.
            with Path(path).open("wb") as stream:
                yield stream
            return
        target = Path(path).resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            with partial.open("wb") as stream:
                yield stream
            for watcher in BEFORE_REPLACING:
                watcher(partial, target)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise MachineError(f"{path}: cannot write: {error.strerror}") from error


def remove_partial_files(path: PathLike) -> None:
    """A process that is killed inside `atomic_write` leaves one."""
    target = Path(path).resolve()
    for partial in target.parent.glob(f".{glob.escape(target.name)}.*.partial"):
        partial.unlink(missing_ok=True)


def write_text(path: PathLike, text: str) -> None:
    """Write UTF-8 text atomically."""
    with atomic_write(path) as stream:
        stream.write(text.encode(errors="backslashreplace"))
