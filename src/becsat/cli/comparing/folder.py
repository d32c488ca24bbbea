"""What a run's folder holds, whether it is finished or not, and whichever release made it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from becsat.claims.theses import THESES
from becsat.cli.comparing.settings import recorded_settings, whole_runs_settings
from becsat.errors import BecsatError
from becsat.plumbing.jobs.receipts import checksum
from becsat.wording import listed

_FOLDERS = ("", "figures", "evidence")  # under reports/
_QUESTIONS = {thesis.id: thesis.question for thesis in THESES}


class RunFolder:
    def __init__(self, name: str) -> None:
        self.name = name
        path = Path(name)
        if not path.is_dir():
            raise BecsatError(f"{name}: no such folder")
        # The reference, like a run's own reports/, has the tables at its top.
        is_reports = (path / "claims.csv").is_file() or (path / "figures").is_dir()
        self._reports = path if is_reports else path / "reports"
        # The results beside a copy of reports/ belong to another run.
        folder = path.resolve().parent if is_reports and path.resolve().name == "reports" else path
        if not self._reports.is_dir() and not (folder / "results").is_dir():
            raise BecsatError(
                f"{name}: this is no run's folder; it has neither reports nor results"
            )
        whole_run = whole_runs_settings(self._reports)
        self._is_finished = bool(whole_run)
        self.settings = recorded_settings(whole_run, folder)
        self.unreadable: set[str] = set()  # of the tables that were asked for

    def setting(self, key: str) -> Any:
        return self.settings.get(key, [None])[0]

    def csv_files(self) -> dict[str, str]:
        """Give each table's checksum, by its path under reports/."""
        paths = (path for own in _FOLDERS for path in sorted((self._reports / own).glob("*.csv")))
        return {path.relative_to(self._reports).as_posix(): checksum(path) for path in paths}

    def holds(self, page: Path) -> bool:
        return page.resolve() == (self._reports / "report.html").resolve()

    def table(self, name: str) -> pd.DataFrame | None:
        """Give an output's numbers, or None if the run has not made them."""
        places = [self._reports / own / f"{name}.csv" for own in _FOLDERS]
        if (path := next(filter(Path.exists, places), None)) is None:
            return None
        try:
            if not path.read_bytes().endswith(b"\n"):
                raise ValueError("cut off")
            return pd.read_csv(path)
        except (OSError, ValueError):
            self.unreadable.add(path.name)
            return None

    def notices(self) -> Iterator[str]:
        """Say what a reader must know before trusting this run's numbers."""
        if not self._is_finished:
            yield "This run is unfinished."
        if mixed := [key for key, values in self.settings.items() if len(values) > 1]:
            yield f"This folder holds outputs of several runs, which differ in {listed(mixed)}."
        if "quick" in self.settings.get("preset", []):
            yield "This is the quick preset. Its samples are too small to judge the paper by."
        claims = self.table("claims")
        if claims is not None and "notice" in claims:  # release 0.1 has none
            for notice, own in claims.groupby("notice", sort=False):
                asked = [f'"{_QUESTIONS.get(name, name)}"' for name in own["thesis"].unique()]
                which = "all four questions" if len(asked) == len(THESES) else listed(asked)
                yield f"{notice} This holds for the verdicts on {which}."
