"""Where the curves of two sizes cross."""

from collections.abc import Iterator
from itertools import combinations, pairwise

import numpy as np
import pandas as pd

from becsat.analysis.intervals import Estimate


def _crossings_of(one: pd.DataFrame, other: pd.DataFrame) -> Iterator[Estimate]:
    """A crossing lies between two α at which the intervals are apart, in opposite order."""
    alphas = one["alpha"].to_numpy()
    mean, low, high = (np.interp(alphas, other["alpha"], other[c]) for c in ("mean", "low", "high"))
    is_above, is_below = one["low"].to_numpy() > high, one["high"].to_numpy() < low
    gaps = one["mean"].to_numpy() - mean
    for first, last in pairwise(np.flatnonzero(is_above | is_below)):
        if is_above[first] != is_above[last]:
            slope, start = np.polyfit(alphas[first : last + 1], gaps[first : last + 1], 1)
            ends = alphas[first], alphas[last]
            yield Estimate(-start / slope, *ends).clipped(*ends)


def crossings(points: pd.DataFrame) -> pd.DataFrame:
    """`points` are those of one measure."""
    rows = [
        (n, other_n, *place)
        for (n, one), (other_n, other) in combinations(points.groupby("n"), 2)
        for place in _crossings_of(one, other)
    ]
    return pd.DataFrame(rows, columns=["n", "other_n", "alpha", "low", "high"], dtype=float)
