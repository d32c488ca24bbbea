"""The copies in `reports/kept/`: making one, and telling the user of it."""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from becsat.errors import MachineError
from becsat.plumbing.jobs.receipts import checksum
from becsat.plumbing.storage.files import atomic_write, write_text
from becsat.wording import printable

KEPT = "kept"  # under reports/
_UNTOLD = ".untold"


class _Note(NamedTuple):
    """It lies beside a copy until a run has named that, so a killed run leaves it to the next."""

    report: str  # from reports/
    copy: str  # its name
    is_edit: bool  # or else nothing says whose file it was
    is_new: bool  # no earlier run has named it


def reports_folder(path: str) -> Path | None:
    return next((folder for folder in Path(path).parents if folder.name == "reports"), None)


def _places(name: str, found: str) -> tuple[Path, Path]:
    """Give a copy's place and its note's. Being named by its bytes, no copy replaces another."""
    path = Path(name)
    reports = reports_folder(name)
    assert reports is not None
    copy = Path(reports, KEPT, path.relative_to(reports)).with_stem(f"{path.stem}.{found[:12]}")
    while copy.exists() and checksum(str(copy)) != found:  # the copy was edited in its turn
        copy = copy.with_stem(f"{copy.stem}+")
    return copy, copy.with_name(f".{copy.name}{_UNTOLD}")


def _read_note(note_file: Path) -> _Note | None:
    try:
        return _Note(**json.loads(note_file.read_bytes()))
    except (OSError, TypeError, ValueError):
        return None


def keep_copy(name: str, is_edit: bool) -> None:
    path = Path(name)
    copy, note_file = _places(name, checksum(name))
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not note_file.exists():
            report = os.path.relpath(path, reports_folder(name))
            note = _Note(report, copy.name, is_edit, is_new=not copy.exists())
            write_text(note_file, json.dumps(note._asdict()))
        with atomic_write(copy) as stream:
            stream.write(path.read_bytes())
    except (OSError, MachineError) as error:
        raise MachineError(f"{path} may hold an edit, and no copy could be kept: {error}") from None


def drop_needless_copy(name: str, written: str) -> None:
    """Only the job that has written the same bytes again can know that nothing is lost."""
    copy, note_file = _places(name, written)
    if note := _read_note(note_file):
        if note.is_new:
            copy.unlink(missing_ok=True)
        note_file.unlink(missing_ok=True)


def name_copies(reports: Path) -> None:
    """Say where the copies are that no run has named yet, once their reports are replaced."""
    replaced, told = {}, []
    for note_file in sorted((reports / KEPT).rglob(f".*{_UNTOLD}")):
        note = _read_note(note_file)
        if note is None or not (copy := note_file.with_name(note.copy)).is_file():
            continue
        now = checksum(str(reports / note.report))
        # A stopped job's next try may yet write the same bytes, unless they were an edit.
        if now != checksum(str(copy)) and (now or note.is_edit):
            replaced[copy] = note
            told.append(note_file)

    try:
        for line in _lines(replaced, reports / KEPT):
            # Unlike `sys.stderr`, this fails once nobody reads it; see terminal/streams.py.
            print(printable(line), file=sys.__stderr__, flush=True)
    except OSError:
        return
    for note_file in told:
        note_file.unlink(missing_ok=True)
    for folder, _, _ in os.walk(reports / KEPT, topdown=False):
        with suppress(OSError):  # it is not empty
            Path(folder).rmdir()


def _lines(replaced: dict[Path, _Note], kept: Path) -> list[str]:
    lines = []
    doubtful = [copy for copy, note in replaced.items() if not note.is_edit]
    if len(doubtful) == 1:
        name = Path(replaced[doubtful[0]].report).name
        lines.append(f"No record says whether {name} was edited. It is kept as {doubtful[0]}")
    elif doubtful:
        files = f"{len(doubtful)} replaced files"
        lines.append(f"No record says whether {files} were edited. They are kept in {kept}")
    for copy, note in replaced.items():
        if note.is_edit:
            lines.append(f"Your {Path(note.report).name} was replaced. It is kept as {copy}")
    return lines
