"""Telling a report that someone has edited from one that a job wrote.

A job's receipt comes only at its end. Until then, a record beside it has the checksum of each
report that the job has written, so a stopped job leaves no file that could pass for an edit.
"""

import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from becsat.plumbing.jobs.kept import keep_copy, reports_folder
from becsat.plumbing.jobs.receipts import checksum, read_receipt
from becsat.plumbing.storage.files import BEFORE_REPLACING


def record_of(receipt: str) -> Path:
    return Path(receipt).with_suffix(".written")


def _checksums_written(name: str, receipt: str) -> set[str]:
    checksums = set()
    finished = read_receipt(receipt)
    if finished and name in finished.outputs:
        checksums.add(finished.outputs[name])
    with suppress(OSError, ValueError):
        for line in record_of(receipt).read_bytes().splitlines():
            report, written = json.loads(line)
            if report == name:
                checksums.add(written)
    return checksums


def _add_to_record(name: str, written: str, receipt: str) -> None:
    """It appends, since a job that has outlived its killed run may be writing there too."""
    record = record_of(receipt)
    record.parent.mkdir(parents=True, exist_ok=True)
    with record.open("a") as stream:
        print(json.dumps([name, written]), file=stream)


def keep_hand_edits(outputs: Iterable[str], receipt: str) -> None:
    """Call this before a job's outputs are deleted. A report with no record is kept too."""
    for name in outputs:
        if reports_folder(name) and Path(name).is_file():
            known = _checksums_written(name, receipt)
            if checksum(name) not in known:
                keep_copy(name, is_edit=bool(known))


def watch_reports(outputs: Iterable[str], receipt: str) -> dict[str, str]:
    """Give a dictionary that gains each report's checksum just before the report takes its name."""
    reports = {Path(name).resolve(): name for name in outputs if reports_folder(name)}
    written: dict[str, str] = {}

    def record(finished: Path, target: Path) -> None:
        name = reports.get(target)
        if name is None:
            return
        if Path(name).is_file() and checksum(name) not in _checksums_written(name, receipt):
            keep_copy(name, is_edit=True)  # saved since the job began
        written[name] = checksum(str(finished))
        _add_to_record(name, written[name], receipt)

    BEFORE_REPLACING.append(record)
    return written
