"""One of the abstract's four theses, and the words in which a run answers it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import pandas as pd

from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, Claim
from becsat.wording import listed


def in_words(parts: str) -> str:
    """A conclusion is read before any symbol is explained."""
    symbol, _, values = parts.partition(" = ")
    units = {"n": "variables", "α": f"clause{'s' * (values != '1')} per variable"}
    return f"{values} {units[symbol]}" if symbol in units else parts


@dataclass(frozen=True, eq=False)
class Judged:
    """A run's verdicts, as a conclusion reads them."""

    parts: pd.DataFrame
    replication: pd.DataFrame

    def worst(self, claim: str) -> Any:
        return self.parts[(self.parts["id"] == claim) & self.parts["decides"]].iloc[0]

    def where(self, claim: str, verdict: str) -> str:
        """List the parts of a claim that have a verdict."""
        own = self.parts[self.parts["id"] == claim]
        return listed(own.loc[own["verdict"] == verdict, "part"])

    def choose(self, claim: str, holds: str, fails: str, undecided: str) -> str:
        verdict = self.worst(claim)["verdict"]
        return {REPRODUCED: holds, NOT_REPRODUCED: fails}.get(verdict, undecided)


@dataclass(frozen=True, kw_only=True)
class Thesis:
    id: str
    question: str
    paper_says: str
    claims: tuple[Claim, ...]
    rests_on: tuple[str, ...]  # the claims that decide it; the others are detail, or follow
    conclude: Callable[[Judged], list[str]]  # the clauses of one sentence
    holds_in_part: Callable[[Judged], bool] = lambda _: False

    def answer(self, judged: Judged) -> str:
        verdicts = {judged.worst(claim)["verdict"] for claim in self.rests_on}
        if verdicts == {REPRODUCED}:
            return "yes"
        if REPRODUCED in verdicts or self.holds_in_part(judged):
            return "in part"
        if verdicts == {NOT_REPRODUCED}:
            return "no"
        return "not shown" if NOT_REPRODUCED in verdicts else "undecided"

    def sentence(self, judged: Judged) -> str:
        text = "; ".join(filter(None, self.conclude(judged)))
        return f"{text[0].upper()}{text[1:]}."
