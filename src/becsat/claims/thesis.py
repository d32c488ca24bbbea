"""One of the abstract's four theses, and how a run answers it."""

from collections.abc import Callable
from dataclasses import dataclass

from becsat.claims.claim import Claim
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED


@dataclass(frozen=True, kw_only=True)
class Thesis:
    id: str
    question: str
    paper_says: str
    claims: tuple[Claim, ...]
    rests_on: tuple[str, ...]  # the claims that decide it; the others are detail, or follow
    conclude: Callable[[Run], list[str]]  # three short sentences at most, and 50 words
    holds_in_part: Callable[[Run], bool] = lambda _: False

    def answer(self, run: Run) -> str:
        verdicts = {run.verdict(claim) for claim in self.rests_on}
        if verdicts == {REPRODUCED}:
            return "yes"
        if REPRODUCED in verdicts or self.holds_in_part(run):
            return "in part"
        if verdicts == {NOT_REPRODUCED}:
            return "no"
        return "not shown" if NOT_REPRODUCED in verdicts else "undecided"
