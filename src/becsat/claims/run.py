"""A finished run, as its sentences read it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import pandas as pd

from becsat.analysis.statistics import reading_name
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.wording import listed


class NotInRunError(LookupError):
    """The run is older than this exhibit or claim."""


@dataclass(frozen=True, eq=False)
class Run:
    tables: Mapping[str, pd.DataFrame]  # each exhibit's numbers, by name
    config: Mapping[str, Any]
    circuit_source: str = "builtin"

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self.tables:
            raise NotInRunError(name)
        return self.tables[name]

    def parts(self, claim: str) -> pd.DataFrame:
        parts = self["claim_parts"][self["claim_parts"]["id"] == claim]
        if parts.empty:
            raise NotInRunError(claim)
        return parts.fillna({"failed_control": ""})

    def worst(self, claim: str) -> Any:
        """Give the part that decides a claim."""
        return self.parts(claim).query("decides").iloc[0]

    def verdict(self, claim: str) -> str:
        return self.worst(claim)["verdict"]

    def where(self, claim: str, verdict: str) -> str:
        """List the parts of a claim that have a verdict."""
        parts = self.parts(claim)
        return listed(parts.loc[parts["verdict"] == verdict, "part"])

    def choose(self, claim: str, holds: str, fails: str, undecided: str) -> str:
        return {REPRODUCED: holds, NOT_REPRODUCED: fails}.get(self.verdict(claim), undecided)

    def reading(self, **changes: Any) -> str:
        """Name the reading that differs from this run's model by `changes`."""
        return reading_name({**self.config["model"], **changes})

    def verdicts_under(self, reading_or_check: str) -> pd.DataFrame:
        """Give the verdict and tally by claim; no rows if the run lacks that reading."""
        checks = self["checks"].fillna({"tally": ""})
        return checks[checks["under"] == reading_or_check].set_index("claim")
