"""Which source files have been written to since this process imported becsat.

After such an edit, a file on disk may not be the code in memory, even if the edit was undone.
"""

import os
from collections.abc import Iterable
from pathlib import Path

from becsat.plumbing.jobs.bundle import PACKAGE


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


_FIRST_STAMPS = _stamp_all()


def edited_among(files: Iterable[Path]) -> list[Path]:
    """A file that is new, or outside the package, counts from the first time it is asked about."""
    edited = []
    for file in files:
        stamp = _stamp(str(file))
        if _FIRST_STAMPS.setdefault(str(file), stamp) != stamp:
            edited.append(file)
    return edited
