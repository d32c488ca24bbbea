"""A finished run, as its sentences read it."""

import traceback
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from typing import Any

import pandas as pd

from becsat.analysis.statistics import reading_name
from becsat.claims.verdicts import NO_DATA, NOT_REPRODUCED, REPRODUCED
from becsat.errors import BecsatError
from becsat.wording import listed, sentence


class NotInRunError(BecsatError):
    """A sentence asks for a claim or an exhibit that the run lacks."""


def _not_in_run(kind: str, name: str, known: Iterable[str]) -> NotInRunError:
    *_, asker = (frame for frame in traceback.extract_stack() if frame.filename != __file__)
    hint = "".join(f"; did you mean {close}?" for close in get_close_matches(name, list(known), 1))
    return NotInRunError(
        f"{asker.filename}, line {asker.lineno}: this run has no {kind} {name}{hint}"
    )


@dataclass(frozen=True, eq=False)
class Run:
    tables: Mapping[str, pd.DataFrame]  # each exhibit's numbers and the ledger's, by output
    config: Mapping[str, Any]
    circuit_source: str = "builtin"

    def __getitem__(self, name: str) -> pd.DataFrame:
        if name not in self.tables:
            raise _not_in_run("exhibit", name, self.tables)
        return self.tables[name]

    @cached_property
    def _parts(self) -> dict[str, pd.DataFrame]:
        return dict(list(self["claim_parts"].groupby("id")))

    @cached_property
    def _worst(self) -> dict[str, dict[str, Any]]:
        deciding = self["claim_parts"][self["claim_parts"]["decides"]]
        return {row["id"]: row for row in deciding.to_dict("records")}

    @cached_property
    def _checks(self) -> dict[str, pd.DataFrame]:
        checks = self["checks"].set_index("claim")
        return defaultdict(lambda: checks.head(0), list(checks.groupby("under")))

    def parts(self, claim: str) -> pd.DataFrame:
        if claim not in self._parts:
            raise _not_in_run("claim", claim, self._parts)
        return self._parts[claim]

    def worst(self, claim: str) -> dict[str, Any]:
        """Give the part that decides a claim."""
        if claim not in self._worst:
            raise _not_in_run("claim", claim, self._worst)
        return self._worst[claim]

    def verdict(self, claim: str) -> str:
        return self.worst(claim)["verdict"]

    def where(self, claim: str, verdict: str) -> str:
        """List the parts of a claim that have a verdict."""
        parts = self.parts(claim)
        return listed(parts.loc[parts["verdict"] == verdict, "part"])

    def is_all(self, claim: str, verdict: str) -> bool:
        return bool((self.parts(claim)["verdict"] == verdict).all())

    def choose(self, claim: str, holds: str, fails: str, undecided: str) -> str:
        return {REPRODUCED: holds, NOT_REPRODUCED: fails}.get(self.verdict(claim), undecided)

    def missing(self, claim: str) -> str:
        """Say why no part of a claim has an interval; nothing if one has."""
        reasons = self.parts(claim)["missing"]
        if (reasons == "").any():
            return ""
        return next((reason for reason in reasons if reason != NO_DATA), NO_DATA)

    def explain(self, claim: str, holds: str, fails: str, undecided: str) -> str:
        """Choose a sentence. If the run lacks what the claim needs, another says what that is."""
        if reason := self.missing(claim):
            undecided += f" {sentence(reason)}"
        return self.choose(claim, holds, fails, undecided)

    @property
    def k(self) -> int:
        """That of the sweep."""
        return self.config["sweep"]["k"]

    @property
    def threshold(self) -> float:
        return self.config["sat_threshold"][self.k]

    def reading(self, **changes: Any) -> str:
        """Name the reading that differs from this run's model by `changes`."""
        return reading_name({**self.config["model"], **changes})

    def verdicts_under(self, reading_or_check: str) -> pd.DataFrame:
        """Give the verdict and tally by claim; no rows if the run lacks that reading."""
        return self._checks[reading_or_check]
