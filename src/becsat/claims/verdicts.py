"""How an interval becomes a verdict, and the verdicts of a claim's parts become one."""

from collections.abc import Sequence
from math import inf, isnan
from typing import Any, NamedTuple

from becsat.analysis.intervals import UNMEASURED, Estimate

REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED = "reproduced", "inconclusive", "not reproduced"
# Why a part may lack an interval.
NO_DATA = "this run has no data for it"
TOO_FEW = "this run has too few formulas for an interval"
TOO_NARROW = "this run's sweep does not span the range of α that it needs"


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
    failed_control: str = ""  # a control that did not come out as expected for this part
    unmeasured_since: str = NO_DATA  # it is given only if there is no value
    # Where it is measured; None if it spans several values.
    k: int | None = None
    n: int | None = None
    alpha: float | None = None

    @property
    def missing(self) -> str:
        """Say why there is no interval, if there is none."""
        if isnan(self.estimate.value):
            return self.unmeasured_since
        return TOO_FEW if isnan(self.estimate.low) else ""

    @property
    def verdict(self) -> str:
        _, low, high = self.estimate
        above, below, refuted_below = self.region
        if self.failed_control:
            return INCONCLUSIVE
        if low > above and high < below:
            return REPRODUCED
        if high < (above if refuted_below is None else refuted_below) or low > below:
            return NOT_REPRODUCED
        return INCONCLUSIVE

    @property
    def allows_smaller_effect(self) -> bool:
        """Say if only an effect of the stated size is refuted."""
        is_sized = self.region.refuted_below is not None
        return (
            is_sized and self.verdict == NOT_REPRODUCED and self.estimate.high > self.region.above
        )

    @property
    def rank(self) -> tuple[int, float]:
        """Higher is worse: by verdict, then by how far the value falls short."""
        value = self.estimate.value
        if isnan(value):
            shortfall = -inf
        elif value == inf:
            shortfall = inf
        else:
            shortfall = max(self.region.above - value, value - self.region.below)
        return (REPRODUCED, INCONCLUSIVE, NOT_REPRODUCED).index(self.verdict), shortfall


def unmeasured(name: str, reason: str = NO_DATA, **place: Any) -> Part:
    return Part(name, UNMEASURED, Region(), unmeasured_since=reason, **place)


def deciding_part(parts: list[Part]) -> Part:
    """A claim is only as good as its worst part, and takes that part's verdict."""
    return max(parts, key=lambda part: part.rank)


def tally(verdicts: Sequence[str]) -> str:
    """Count the parts behind a verdict; a single part needs no count."""
    total = len(verdicts)
    holds, fails = verdicts.count(REPRODUCED), verdicts.count(NOT_REPRODUCED)
    if total < 2:
        return ""
    if fails:
        return f"fails for {fails} of {total}"
    if holds:
        return f"holds for {holds} of {total}"
    return f"open for {total} of {total}"


def example_part(figure: str, clauses: int) -> str:
    """Name the part of a claim that is about one formula of the appendix."""
    return f"Figure {figure} with {clauses} clauses"
