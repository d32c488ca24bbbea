"""A report whose bytes no job wrote is copied to `reports/kept/` before it is replaced."""

import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from becsat.plumbing.jobs.receipts import checksum, receipts_in
from becsat.plumbing.storage.files import BEFORE_REPLACING, atomic_write
from becsat.wording import printable

KEPT = "kept"  # under reports/
_NEW = "new"  # under that, until a run has named the copy
_WRITTEN = "receipts/written.txt"  # under results/; it covers the jobs that never got a receipt
_MOST_NAMED = 5


def reports_folder(path: str) -> Path | None:
    return next((folder for folder in Path(path).parents if folder.name == "reports"), None)


def _new_copy(name: str, found: str) -> Path:
    reports = reports_folder(name)
    assert reports is not None
    copy = reports / KEPT / _NEW / Path(name).relative_to(reports)
    return copy.with_stem(f"{copy.stem}.{found[:12]}")


@cache
def _in_receipts(results: str) -> set[str]:
    return {made for receipt in receipts_in(results) for made in receipt.outputs.values()}


def _was_written(found: str, results: str) -> bool:
    with suppress(FileNotFoundError):
        if found.encode() in Path(results, _WRITTEN).read_bytes():
            return True
    return found in _in_receipts(results)


def keep_hand_edit(name: str, results: str) -> None:
    found = checksum(name) if reports_folder(name) and Path(name).is_file() else ""
    if found and not _was_written(found, results):
        copy = _new_copy(name, found)
        copy.parent.mkdir(parents=True, exist_ok=True)
        with atomic_write(copy) as stream:
            stream.write(Path(name).read_bytes())


def watch_reports(outputs: Iterable[str], results: str) -> dict[str, str]:
    """Give a dictionary that gains each report's checksum just before the report takes its name."""
    reports = {Path(name).resolve(): name for name in outputs if reports_folder(name)}
    written: dict[str, str] = {}

    def record(finished: Path, target: Path) -> None:
        if name := reports.get(target):
            keep_hand_edit(name, results)  # one that was saved since the job began
            written[name] = checksum(finished)
            Path(results, _WRITTEN).parent.mkdir(parents=True, exist_ok=True)
            with Path(results, _WRITTEN).open("a") as stream:
                print(written[name], file=stream)
            _new_copy(name, written[name]).unlink(missing_ok=True)  # nothing is lost

    BEFORE_REPLACING.append(record)
    return written


def name_copies(reports: Path) -> None:
    """Say where the new copies are. What a killed run has left, the next one names."""
    kept = reports / KEPT
    places = {}
    for copy in sorted(file for file in (kept / _NEW).rglob("[!.]*") if file.is_file()):
        place = kept / copy.relative_to(kept / _NEW)
        while place.exists() and checksum(place) != checksum(copy):  # that one was edited too
            place = place.with_stem(f"{place.stem}+")
        places[copy] = place
    lines = [f"A replaced report may hold edits. It is kept as {p}" for p in places.values()]
    if len(lines) > _MOST_NAMED:
        lines = [f"{len(lines)} replaced reports may hold edits. They are kept in {kept}"]
    with suppress(OSError):
        for line in lines:
            # Unlike `sys.stderr`, this fails once nobody reads it; see terminal/streams.py.
            print(printable(line), file=sys.__stderr__, flush=True)
        for copy, place in places.items():
            place.parent.mkdir(parents=True, exist_ok=True)
            copy.replace(place)
    for folder in sorted([kept, *kept.rglob("*")], reverse=True):
        with suppress(OSError):  # a file, or a folder that is not empty
            folder.rmdir()
