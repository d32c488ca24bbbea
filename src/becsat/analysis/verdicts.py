"""How an interval becomes a verdict, and the verdicts of a claim's parts become one."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf, isnan
from typing import Generic, NamedTuple, TypeVar

from becsat.analysis.intervals import UNMEASURED, Estimate

REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED = "reproduced", "inconclusive", "not reproduced"

Data = TypeVar("Data")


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
    def shortfall(self) -> float:
        value = self.estimate.value
        if isnan(value):
            return -inf
        return inf if value == inf else max(self.region.above - value, value - self.region.below)


@dataclass(frozen=True)
class Claim(Generic[Data]):
    id: str
    claim: str
    source: str
    paper: str
    rule: str
    figure: str  # the output that shows its evidence
    measure: Callable[[Data], list[Part]]

    def parts(self, data: Data) -> list[Part]:
        return self.measure(data) or [Part("no data", UNMEASURED, Region())]


def deciding_part(parts: list[Part]) -> Part:
    """A claim is only as good as its worst part, and takes that part's verdict."""
    badness = (REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED).index
    return max(parts, key=lambda part: (badness(part.verdict), part.shortfall))
