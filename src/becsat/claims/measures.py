"""The quantities that several claims about graphs are judged on."""

from collections.abc import Callable, Iterable

import numpy as np
import pandas as pd

from becsat.analysis.intervals import (
    UNMEASURED,
    Estimate,
    simultaneous,
    slope_weights,
    weighted_means,
)
from becsat.claims.claim import Measure
from becsat.claims.evidence import Evidence
from becsat.claims.verdicts import Part, Region

Window = tuple[float, float]  # of α, without its ends
Sizes = Iterable[int] | None  # the n that a claim names; None for every n of the run

EVERYWHERE = (0, np.inf)


def exactly(value: float) -> Estimate:
    return Estimate(value, value, value)


def _weights(alphas: np.ndarray, window: Window, slope: bool) -> np.ndarray:
    """Give the weights that make a mean or a slope over the window; NaN if it has too few α."""
    inside = (window[0] < alphas) & (alphas < window[1])
    weights = np.zeros(len(alphas))
    if inside.sum() < (2 if slope else 1):
        return weights + np.nan
    weights[inside] = slope_weights(alphas[inside]) if slope else 1 / inside.sum()
    return weights


def _for_each_n(
    measure: str,
    region: Region,
    sizes: Sizes,
    weigh: Callable[[np.ndarray, np.ndarray], np.ndarray],
    bounds: Window = (-np.inf, np.inf),
) -> Measure:
    """`weigh` turns the α and their means into the weights of the sum that is judged."""

    def parts(evidence: Evidence) -> list[Part]:
        wanted = list(sizes or evidence.by_n)
        found = []
        for n in wanted:
            alphas, samples = evidence.samples(n, measure)
            weights = weigh(alphas, np.array([sample.mean() for sample in samples]))
            estimate = UNMEASURED
            if not np.isnan(weights).any():
                estimate = weighted_means(samples, weights, simultaneous(len(wanted)))
            found.append(Part(f"n = {n}", estimate.clipped(*bounds), region))
        return found

    return parts


def mean_over(
    measure: str, window: Window, region: Region, sizes: Sizes = None, top: float = 1
) -> Measure:
    return _for_each_n(measure, region, sizes, lambda a, _: _weights(a, window, False), (0, top))


def slope_over(measure: str, window: Window, region: Region, sizes: Sizes = None) -> Measure:
    return _for_each_n(measure, region, sizes, lambda alphas, _: _weights(alphas, window, True))


def steeper(measure: str, direction: int, first: Window, second: Window) -> Measure:
    """By how much a measure rises (1) or falls (-1) faster in the first window than in the second.

    Where it goes the other way in the second, its rate there counts as 0.
    """

    def weigh(alphas: np.ndarray, means: np.ndarray) -> np.ndarray:
        one, other = (direction * _weights(alphas, window, True) for window in (first, second))
        if np.isnan(other).any() or other @ means > 0:
            return one - other
        return one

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
        return [
            Part(f"α = {m / n:g}", estimate(point, simultaneous(len(points))), region)
            for (n, m), point in points
        ]

    return parts
