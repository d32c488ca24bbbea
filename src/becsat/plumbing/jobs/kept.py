"""The copies in `reports/kept/`: making one, and telling the user of it."""

import json
import sys
from collections.abc import Iterable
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


def keep_copy(name: str, is_edit: bool) -> None:
    """A copy is named after its bytes, so none replaces another."""
    path = Path(name)
    reports = reports_folder(name)
    assert reports is not None
    report = path.relative_to(reports)
    found = checksum(name)
    copy = Path(reports, KEPT, report).with_stem(f"{path.stem}.{found[:12]}")
    while copy.exists() and checksum(str(copy)) != found:  # the copy was edited in its turn
        copy = copy.with_stem(f"{copy.stem}+")
    note_file = copy.with_name(f".{copy.name}{_UNTOLD}")
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not note_file.exists():
            note = _Note(str(report), copy.name, is_edit, is_new=not copy.exists())
            write_text(note_file, json.dumps(note._asdict()))
        with atomic_write(copy) as stream:
            stream.write(path.read_bytes())
    except (OSError, MachineError) as error:
        raise MachineError(f"{path} may hold an edit, and no copy could be kept: {error}") from None


def name_copies(reports: Path) -> None:
    """Say where the copies are that no run has named yet, and drop those that proved needless."""
    notes = {}
    for note_file in sorted((reports / KEPT).rglob(f".*{_UNTOLD}")):
        with suppress(OSError, TypeError, ValueError):
            notes[note_file] = _Note(**json.loads(note_file.read_bytes()))

    replaced = {}
    for note_file, note in notes.items():
        copy = note_file.with_name(note.copy)
        if not copy.is_file():
            continue
        if checksum(str(copy)) != checksum(str(reports / note.report)):
            replaced[copy] = note
        elif note.is_new:  # the job wrote the same bytes again
            copy.unlink()

    try:
        for line in _lines(replaced, reports / KEPT):
            # Unlike `sys.stderr`, this fails once nobody reads it; see terminal/streams.py.
            print(printable(line), file=sys.__stderr__, flush=True)
    except OSError:
        return
    for note_file in notes:
        note_file.unlink(missing_ok=True)
        _remove_if_empty(note_file.parents, within=reports)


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


def _remove_if_empty(folders: Iterable[Path], within: Path) -> None:
    with suppress(OSError):
        for folder in folders:
            if within in folder.parents:
                folder.rmdir()
