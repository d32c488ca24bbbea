"""The last lines of a run that succeeded: what it found, and where that is."""

import csv
import json
import shutil
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from becsat.wording import with_tally

_SUMMARY = Path("results/summary.json")
_CLAIMS = Path("reports/claims.csv")
_REPORT = "reports/report.html"
_INPUTS = "reports/inputs.csv"
# Where the outputs of each target rule are.
PLACES = {
    "all": _REPORT,
    "instances": "results/instances",
    "graphs": "results/graphs",
    "statistics": "results/statistics",
    "fits": "results/fits",
    "solvers": "results/solvers",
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


def _summary() -> dict[str, Any]:
    try:
        return json.loads(_SUMMARY.read_bytes())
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
    def __init__(self, targets: Callable[[], Iterable[str]], passed_over: list[str]) -> None:
        """`targets` gives the paths that were asked for, once all rules are known."""
        self._targets = targets
        self._passed_over = passed_over
        # Read now, before any job replaces them. A folder of release 0.1 has only the ledger.
        ledger = {row.get("id"): row.get("verdict") for row in _rows(_CLAIMS)}
        self._earlier = _summary().get("verdicts", ledger)

    def lines(self, is_up_to_date: bool) -> Iterator[str]:
        targets = sorted(set(self._targets()))
        if is_up_to_date:
            yield "Nothing to be done: everything is up to date."
        if _REPORT in targets and (summary := _summary()):
            yield from self._findings(summary)
        if _INPUTS in targets or (_REPORT in targets and _summary().get("inputs")):
            yield from self._files()
        paths = [str(Path(target).absolute()) for target in targets if Path(target).exists()]
        yield from (f"Ready: {path}" for path in _some(paths, _MOST_PATHS))

    def _findings(self, summary: dict[str, Any]) -> Iterator[str]:
        yield ""
        for row in summary["conclusions"]:
            yield f"{row['question']} {row['answer'].capitalize()}."
            yield from _indented(f"{row['conclusion']} {row['notice']}")
            if answer := row["reference_answer"]:
                yield from _indented(f"Our larger reference run says: {answer.capitalize()}.")
        yield ""
        tallies = summary.get("tallies", {})  # release 0.2 wrote none
        changes = [
            f"{claim}: {self._earlier[claim]} -> {with_tally(verdict, tallies.get(claim, ''))}"
            for claim, verdict in summary["verdicts"].items()
            if self._earlier.get(claim, verdict) != verdict
        ]
        if self._earlier:
            yield f"Verdicts that changed since this folder's last run: {len(changes) or 'none'}"
            yield from (f"  {line}" for line in _some(changes, _MOST_CHANGES))
        counts = ", ".join(f"{count} {status}" for status, count in summary["blocks"].items())
        yield f"Blocks against the reference: {counts}"

    def _files(self) -> Iterator[str]:
        rows = _rows(Path(_INPUTS))
        errors = [row["error"].removeprefix("'") for row in rows if row.get("error")]
        yield f"Your files: {len(rows) - len(errors)} read, {len(errors)} failed"
        yield from (f"  {line}" for line in _some(errors, _MOST_FILES))
        if self._passed_over:
            names = ", ".join(_some(self._passed_over, _MOST_FILES))
            yield f"Passed over, as neither DIMACS nor AIGER: {names}"
