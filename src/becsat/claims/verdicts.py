"""How an interval becomes a verdict, and the verdicts of a claim's parts become one."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf, isnan
from typing import NamedTuple

from becsat.analysis.intervals import UNMEASURED, Estimate
from becsat.claims.evidence import Evidence
from becsat.wording import number

REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED = "reproduced", "inconclusive", "not reproduced"


class Region(NamedTuple):
    """The values at which a claim holds."""

    above: float = -inf
    below: float = inf
    # Where an effect is claimed, a null result refutes only effects of some stated size.
    refuted_below: float | None = None


class Part(NamedTuple):
    name: str
    estimate: Estimate
    region: Region

    @property
    def verdict(self) -> str:
        (_, low, high), (above, below, refuted_below) = self.estimate, self.region
        if low > above and high < below:
            return REPRODUCED
        if high < (above if refuted_below is None else refuted_below) or low > below:
            return NOT_REPRODUCED
        return INCONCLUSIVE

    @property
    def rank(self) -> tuple[int, float]:
        """Higher is worse: by verdict, then by how far the value falls short."""
        value, (above, below, _) = self.estimate.value, self.region
        shortfall = (
            -inf if isnan(value) else inf if value == inf else max(above - value, value - below)
        )
        return (REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED).index(self.verdict), shortfall


@dataclass(frozen=True, kw_only=True)
class Claim:
    id: str
    claim: str
    source: str
    paper: str = ""  # the number that the paper states, if it states one
    rule: str
    measure: Callable[[Evidence], list[Part]]
    quantity: str  # what is measured, in words, with {} for the number
    digits: str = ".2f"
    shown_in: str  # the output that holds its evidence
    kind: str = "paper"  # or "ours", for a test that we devised
    repeats: str = ""  # the claim that already decides this one
    by_reading: bool = False  # it needs only the sweep, the direct test and the growing n

    def parts(self, evidence: Evidence) -> list[Part]:
        return self.measure(evidence) or [Part("no data", UNMEASURED, Region())]

    def say(self, value: float) -> str:
        return "not measured" if isnan(value) else self.quantity.format(number(value, self.digits))


def deciding_part(parts: list[Part]) -> Part:
    """A claim is only as good as its worst part, and takes that part's verdict."""
    return max(parts, key=lambda part: part.rank)
