"""Each output's receipt: a hash of the code, the settings and the inputs that made it.

Snakemake's own records stay behind when a run is copied, and a flag can set them aside. Receipts
lie among the results, and the workflow checks them whatever the target.
"""

import json
import os
import time
from collections.abc import Iterable, Mapping, Sequence
from hashlib import sha256
from pathlib import Path
from typing import Any

from becsat.errors import BecsatError
from becsat.storage.files import write_text

DOWNLOADS = "results/circuits"
# An input of every job. It is newer than the outputs just when their receipts are not this run's.
ALARM = ".snakemake/becsat/receipt-differs"
_FOLDER = Path("results", "receipts")
_COARSEST_CLOCK = 2  # seconds, on FAT and some network drives


def _receipt_of(output: str) -> Path:
    return _FOLDER / f"{output.removeprefix('results/')}.txt"


def _read(output: str) -> str:
    try:
        return _receipt_of(output).read_text(encoding="ascii")
    except (OSError, ValueError):
        return ""


def receipt_for(function: str, code: str, task: Mapping[str, Any], sources: Iterable[str]) -> str:
    """A task knows the user's files and the downloads by checksum, so their place is moot."""
    settings = {key: value for key, value in task.items() if key != "paths"}
    inputs = [(path, _read(path)) for path in sources if path not in (ALARM, DOWNLOADS)]
    return sha256(json.dumps([function, code, settings, inputs]).encode()).hexdigest()


def withdraw(outputs: Iterable[str]) -> None:
    for output in outputs:
        _receipt_of(output).unlink(missing_ok=True)


def issue(outputs: Iterable[str], receipt: str) -> None:
    for output in outputs:
        _receipt_of(output).parent.mkdir(parents=True, exist_ok=True)
        write_text(_receipt_of(output), receipt)


class Alarm:
    """The file by which Snakemake learns that a job is due."""

    def __init__(self) -> None:
        self._rung = 0.0
        if not Path(ALARM).exists():
            self._ring()

    def _ring(self) -> None:
        Path(ALARM).parent.mkdir(parents=True, exist_ok=True)
        # Snakemake passes over a newer input if its content is as before.
        write_text(ALARM, os.urandom(16).hex())
        self._rung = Path(ALARM).stat().st_mtime

    def is_due(self, outputs: Sequence[str], receipt: str) -> bool:
        """If an output lacks this receipt, make the file newer than the outputs."""
        if all(_read(output) == receipt for output in outputs):
            return False
        made = {path: Path(path).stat().st_mtime for path in outputs if Path(path).exists()}
        oldest = min(made.values(), default=0)
        if self._rung <= oldest:
            self._ring()
        if self._rung <= oldest <= self._rung + _COARSEST_CLOCK:
            time.sleep(_COARSEST_CLOCK + 0.1)
            self._ring()
        if self._rung <= oldest:
            raise BecsatError(
                f"{next(iter(made))} comes from other settings or code, but it is dated in the "
                "future, so Snakemake would keep it; touch or delete it, and run again"
            )
        return True
