"""What a run's folder holds, whether it is finished or not, and whichever release made it."""

import html
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from becsat.errors import BecsatError
from becsat.plumbing.config.schema import Settings
from becsat.plumbing.jobs.receipts import flattened
from becsat.plumbing.storage.artifacts import read_metadata


class RunFolder:
    def __init__(self, name: str) -> None:
        self.name = name
        path = Path(name)
        if not path.is_dir():
            raise BecsatError(f"{name}: no such folder")
        # The reference, like a run's own reports/, has the tables at its top.
        is_reports = (path / "claims.csv").is_file() or (path / "figures").is_dir()
        self._reports = path if is_reports else path / "reports"
        self._results = self._reports.resolve().parent / "results"
        if not is_reports and not self._reports.is_dir() and not self._results.is_dir():
            raise BecsatError(
                f"{name}: this is no run's folder; it has neither reports nor results"
            )
        self.remarks: list[str] = []
        self._tables: dict[str, pd.DataFrame | None] = {}

    def holds(self, page: Path) -> bool:
        return page.resolve() == (self._reports / "report.html").resolve()

    def table(self, name: str) -> pd.DataFrame | None:
        """Give an output's numbers, or None if the run has not made them."""
        if name not in self._tables:
            places = [self._reports / own / f"{name}.csv" for own in ("", "figures", "evidence")]
            path = next(filter(Path.exists, places), places[0])
            try:
                if not path.read_bytes().endswith(b"\n"):
                    raise ValueError("cut off")
                self._tables[name] = pd.read_csv(path)
            except (OSError, ValueError):
                self._tables[name] = None
                if path.exists():
                    self.remarks.append(f"{path} cannot be read.")
        return self._tables[name]

    @cached_property
    def parameters(self) -> dict[str, Any]:
        """Give the config of the last whole run, corrected by what the outputs since record."""
        values = dict(flattened(self._config()))
        recorded: dict[str, list] = {}
        files = [*self._results.glob("report/*.parquet")] or [*self._results.glob("*/*/*.npz")]
        for path in sorted(files, key=lambda path: path.stat().st_mtime_ns):
            with suppress(BecsatError):
                parameters = read_metadata(path)["parameters"]
                parameters.pop("readings", None)  # whole models, and not the config's section
                if path.stem != "inputs" or values.get("inputs"):
                    for key, value in flattened(parameters):
                        if key.partition(".")[0] in Settings.model_fields:
                            recorded.setdefault(key, []).append(value)
        if mixed := [key for key, seen in recorded.items() if seen.count(seen[-1]) < len(seen)]:
            self.remarks.append(
                f"{self.name} holds outputs of several runs, which differ in {', '.join(mixed)}. "
                "The newest value is shown."
            )
        return values | {key: seen[-1] for key, seen in recorded.items()}

    def _config(self) -> Mapping[str, Any]:
        with suppress(OSError, ValueError, yaml.YAMLError, IndexError):
            if (self._reports / "config.yaml").is_file():
                text = (self._reports / "config.yaml").read_text(encoding="utf-8")
            else:  # release 0.1 kept it only at the end of the page
                page = (self._reports / "report.html").read_text(encoding="utf-8")
                text = html.unescape(re.findall(r"<pre>(.*?)</pre>", page, re.DOTALL)[-1])
            if isinstance(config := yaml.safe_load(text), dict):
                return config
        self.remarks.append(f"{self.name} is unfinished, so only some of its parameters are known.")
        return {}
