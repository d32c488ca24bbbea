"""The last lines of a run that succeeded: what it found, and where that is."""

import csv
import json
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from becsat.plumbing.jobs.store import STORE
from becsat.wording import with_tally

# Where the outputs of each target rule are.
PLACES = {
    "all": "reports/report.html",
    "instances": "results/instances",
    "graphs": "results/graphs",
    "solvers": "results/solvers",
    "labels": "results/labels",
    "studies": "results/causes",
    "statistics": "results/statistics",
    "fits": "results/fits",
    "claims": "reports/claims.csv",
    "exhibits": "reports",
}
_MOST_CHANGES = 15
_MOST_FILES = 5
_MOST_PATHS = 10


def _rows(path: Path) -> list[dict[str, str]]:
    try:
        with path.open(encoding="utf-8", newline="") as stream:
            return list(csv.DictReader(stream))
    except (OSError, ValueError, csv.Error):
        return []


def _summary(path: Path) -> dict[str, Any]:
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}


def _some(lines: Sequence[str], most: int) -> list[str]:
    if len(lines) <= most:
        return list(lines)
    return [*lines[:most], f"and {len(lines) - most} more"]


def _indented(text: str) -> list[str]:
    if not sys.stderr.isatty():
        return [f"  {text.strip()}"]
    width = min(shutil.get_terminal_size().columns, 100) - 3
    return [f"  {line}" for line in textwrap.wrap(text, max(width, 20))]


class Ending:
    def __init__(
        self,
        targets: Callable[[], dict[str, bool]],
        passed_over: list[str],
        results: str = "results",
        reports: str = "reports",
    ) -> None:
        """At the end, `targets` gives the paths that were asked for, and which are current."""
        self._targets = targets
        self._passed_over = passed_over
        self._reports = Path(reports)
        self._summary = Path(results, "summary.json")
        self._store = Path(results, STORE)
        # Read now, before any job replaces them. Without a page, a folder has only the ledger.
        ledger = {row.get("id"): row.get("verdict") for row in _rows(self._reports / "claims.csv")}
        self._earlier = _summary(self._summary).get("verdicts", ledger)

    def lines(self, has_run_nothing: bool, taken_back: Sequence[str]) -> Iterator[str]:
        targets = {Path(path): is_current for path, is_current in sorted(self._targets().items())}
        current = [path for path, is_current in targets.items() if is_current]
        others = [str(path) for path in targets if path not in current]
        if has_run_nothing:
            yield "Nothing to be done" + ("." if others else ": everything is up to date.")
        summary = _summary(self._summary) if self._reports / "report.html" in current else {}
        if summary:
            yield from self._findings(summary)
        if self._reports / "inputs.csv" in current or summary.get("inputs"):
            yield from self._files()
        if blocks := sum(path.endswith(".npz") for path in taken_back):
            yield f"Blocks taken back from {self._store}, and not computed again: {blocks}"
        paths = [str(path.absolute()) for path in current if path.exists()]
        yield from (f"Ready: {path}" for path in _some(paths, _MOST_PATHS))
        if others:
            names = ", ".join(_some(others, _MOST_PATHS))
            yield f"Not brought up to date: {names}. A plain run with -n says what is left to do."

    def _findings(self, summary: dict[str, Any]) -> Iterator[str]:
        yield ""
        for row in summary["conclusions"]:
            yield f"{row['question']} {row['answer'].capitalize()}."
            yield from _indented(f"{row['conclusion']} {row['notice']}")
            if answer := row["reference_answer"]:
                yield from _indented(f"Our larger reference run says: {answer.capitalize()}.")
        yield ""
        changes = [
            f"{claim}: {self._earlier.get(claim, 'new')} -> "
            + with_tally(verdict, summary["tallies"][claim])
            for claim, verdict in summary["verdicts"].items()
            if self._earlier.get(claim) != verdict
        ]
        if self._earlier:
            yield f"Verdicts that changed since this folder's last run: {len(changes) or 'none'}"
            yield from (f"  {line}" for line in _some(changes, _MOST_CHANGES))
        counts = ", ".join(f"{count} {status}" for status, count in summary["blocks"].items())
        yield f"Blocks against the reference: {counts}"

    def _files(self) -> Iterator[str]:
        rows = _rows(self._reports / "inputs.csv")
        errors = [row["error"].removeprefix("'") for row in rows if row.get("error")]
        yield f"Your files: {len(rows) - len(errors)} read, {len(errors)} failed"
        yield from (f"  {line}" for line in _some(errors, _MOST_FILES))
        if self._passed_over:
            names = ", ".join(_some(self._passed_over, _MOST_FILES))
            yield f"Passed over, as neither DIMACS nor AIGER: {names}"
