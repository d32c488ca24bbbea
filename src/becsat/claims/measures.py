"""The quantities that several claims about graphs are judged on."""

from collections.abc import Callable, Iterable

import numpy as np
import pandas as pd

from becsat.analysis.coverage import Window, covers
from becsat.analysis.intervals import (
    Estimate,
    simultaneous,
    slope_weights,
    weighted_means,
)
from becsat.claims.claim import Measure
from becsat.claims.evidence import Evidence
from becsat.claims.verdicts import NO_DATA, TOO_NARROW, Part, Region, unmeasured

Sizes = Iterable[int] | None  # the n that a claim names; None for every n of the run


def exactly(value: float) -> Estimate:
    return Estimate(value, value, value)


def _weights(alphas: np.ndarray, start: float, window: Window, slope: bool) -> np.ndarray:
    """Give the weights that make a mean or a slope over the window; NaN if it has too few α."""
    inside = (max(start, window[0]) < alphas) & (alphas < window[1])
    weights = np.zeros(len(alphas))
    if inside.sum() < (2 if slope else 1) or not covers(alphas, window):
        return weights + np.nan
    weights[inside] = slope_weights(alphas[inside]) if slope else 1 / inside.sum()
    return weights


def _for_each_n(
    measure: str,
    region: Region,
    sizes: Sizes,
    weigh: Callable[[np.ndarray, float], list[np.ndarray]],
    bounds: Window = (-np.inf, np.inf),
) -> Measure:
    """`weigh` turns the α and their start into the weights of sums. The least sum is judged."""

    def parts(evidence: Evidence) -> list[Part]:
        wanted = list(sizes or evidence.by_n)
        found = []
        for n in wanted:
            alphas, samples = evidence.samples(n, measure)
            weightings = weigh(alphas, evidence.start)
            if not samples or np.isnan(weightings).any():
                found.append(unmeasured(f"n = {n}", TOO_NARROW if samples else NO_DATA, n=n))
                continue
            sums = [weighted_means(samples, own, simultaneous(len(wanted))) for own in weightings]
            least = Estimate(*np.min(sums, axis=0)).clipped(*bounds)
            found.append(Part(f"n = {n}", least, region, n=n))
        return found

    return parts


def mean_over(
    measure: str, window: Window, region: Region, sizes: Sizes = None, top: float = 1
) -> Measure:
    def weigh(alphas: np.ndarray, start: float) -> list[np.ndarray]:
        return [_weights(alphas, start, window, slope=False)]

    return _for_each_n(measure, region, sizes, weigh, (0, top))


def slope_over(measure: str, window: Window, region: Region, sizes: Sizes = None) -> Measure:
    def weigh(alphas: np.ndarray, start: float) -> list[np.ndarray]:
        return [_weights(alphas, start, window, slope=True)]

    return _for_each_n(measure, region, sizes, weigh)


def steeper(measure: str, direction: int, first: Window, second: Window) -> Measure:
    """The rate at which a measure rises (1) or falls (-1) in one window, less any in the other.

    Going the other way in the second window earns it nothing.
    """

    def weigh(alphas: np.ndarray, start: float) -> list[np.ndarray]:
        one = direction * _weights(alphas, start, first, slope=True)
        other = direction * _weights(alphas, start, second, slope=True)
        return [one, one - other]

    return _for_each_n(measure, Region(above=0), None, weigh)


def at_each_alpha(
    region: Region, estimate: Callable[[pd.DataFrame, float], Estimate], rows: str = "anatomy_rows"
) -> Measure:
    """`estimate` takes the whole graphs of one α, by formula and variant, and a confidence."""

    def parts(evidence: Evidence) -> list[Part]:
        graphs = getattr(evidence, rows).assign(
            fraction_winner=lambda table: table["winner_links"] / table["links"],
            bec=lambda table: evidence.classes.ranks(table["fraction_winner"]) > 0,
        )
        points = graphs.set_index("variant").groupby(["n", "m"])
        confidence = simultaneous(len(points))
        return [
            Part(f"α = {m / n:g}", estimate(point, confidence), region, n=n, alpha=m / n)
            for (n, m), point in points
        ]

    return parts
