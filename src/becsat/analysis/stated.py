"""Each number that the paper states about its phase diagram, read off any such curves."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.locus import NEAR, Resampled, nearest_peaks
from becsat.graphs.phases import Classes

_ALL = 0.995  # a mean that prints as 1.00


class _Stated(NamedTuple):
    statement: str
    paper: str
    n: int
    read: Callable[[Resampled], float]  # infinity where the curve has no such place
    low: float  # the values that agree
    high: float


def _plateau_height(curve: Resampled) -> float:
    start = curve.means[0, curve.alphas < published.WINNER_TAKES_ALL_BELOW]
    return start.mean() if len(start) else np.nan


def _plateau_end(curve: Resampled) -> float:
    has_all = curve.alphas[np.logical_and.accumulate(curve.means[0] > _ALL)]
    return has_all[-1] if len(has_all) else np.inf


def _end_of_bec(curve: Resampled) -> float:
    """Give the first α at which the mean has fallen below the bound of BEC."""
    is_below = curve.means[0] < Classes().partial_bec
    return curve.alphas[is_below.argmax()] if is_below.any() and not is_below[0] else np.inf


def _peak(near: float, degree: int, curve: Resampled) -> float:
    return nearest_peaks(curve.peaks(degree), near)[0]


def _statements(degree: int) -> list[_Stated]:
    peaks = [(100, alpha) for alpha in published.CURVATURE_AT_100]
    peaks += [(n, published.SAT_THRESHOLD) for n in published.LOCUS_VARIABLES]
    return [
        _Stated("Winner's share below α = 1.1", "1", 100, _plateau_height, 0.99, 1),
        _Stated("The last α with all links", "1 to 1.1", 100, _plateau_end, 1, 1.1),
        _Stated("The α at which BEC ends", "3 to 5", 100, _end_of_bec, 3, 5),
        *(
            _Stated(
                "The fit's nearest peak",
                f"{alpha:g}",
                n,
                partial(_peak, alpha, degree),
                alpha - NEAR,
                alpha + NEAR,
            )
            for n, alpha in peaks
        ),
    ]


def beside_the_paper(curves: Mapping[str, pd.DataFrame], degree: int) -> pd.DataFrame:
    """`curves` have `n`, `alpha` and `mean`. Give a column for each, and one for its agreement."""
    rows = []
    for stated in _statements(degree):
        row: dict = {"statement": f"{stated.statement}, n = {stated.n}", "paper": stated.paper}
        for name, table in curves.items():
            own = table[table["n"] == stated.n]
            curve = Resampled(own["alpha"].to_numpy(), own["mean"].to_numpy()[None, :])
            value = stated.read(curve) if len(own) else np.nan
            row |= {name: value, f"{name}_matches": bool(stated.low <= value <= stated.high)}
        rows.append(row)
    return pd.DataFrame(rows).astype({f"{name}_matches": "boolean" for name in curves})
