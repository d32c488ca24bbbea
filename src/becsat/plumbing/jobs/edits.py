"""The two ways in which the code in memory can differ from the source files that are hashed.

A file may have been written to since this process imported becsat, even if the edit was undone.
And Python may have loaded the bytecode of its earlier text.
"""

import os
from collections.abc import Iterable
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

from becsat.plumbing.jobs.bundle import PACKAGE

_CHECKED_BY_HASH = b"\3\0\0\0"  # the second word of a .pyc file, by PEP 552


def _stamp(path: str) -> tuple[int, ...]:
    try:
        status = os.stat(path)  # noqa: PTH116 (every import of becsat waits for this)
    except OSError:
        return ()
    # Unlike the time of modification, that of change cannot be set back.
    return status.st_ino, status.st_size, status.st_ctime_ns


def _stamp_all() -> dict[str, tuple[int, ...]]:
    stamps: dict[str, tuple[int, ...]] = {}
    for folder, subfolders, names in os.walk(PACKAGE):
        subfolders[:] = [name for name in subfolders if name not in ("__pycache__", "bundled")]
        stamps |= {f"{folder}/{name}": _stamp(f"{folder}/{name}") for name in names}
    return stamps


def tie_bytecode_to_text(files: Iterable[str | Path]) -> None:
    """Python trusts bytecode whose source has kept its size and its second of change.

    Bytecode with a hash is checked against the source's text instead, and is renewed with one.
    """
    for file in (file for file in map(str, files) if file.endswith(".py")):
        bytecode = Path(cache_from_source(file))
        with suppress(OSError):
            with bytecode.open("rb", buffering=0) as stream:
                is_tied = stream.read(8)[4:] == _CHECKED_BY_HASH
            if not is_tied and os.access(bytecode.parent, os.W_OK):
                import py_compile

                bytecode.unlink()
                mode = py_compile.PycInvalidationMode.CHECKED_HASH
                py_compile.compile(file, invalidation_mode=mode, quiet=2)


_FIRST_STAMPS = _stamp_all()
tie_bytecode_to_text(_FIRST_STAMPS)


def edited_among(files: Iterable[Path]) -> list[Path]:
    """A file that is new, or outside the package, counts from the first time it is asked about."""
    edited = []
    for file in files:
        stamp = _stamp(str(file))
        if _FIRST_STAMPS.setdefault(str(file), stamp) != stamp:
            edited.append(file)
    return edited
