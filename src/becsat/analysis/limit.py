"""The share of the links that the hub keeps as formulas grow."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.intervals import Estimate, simultaneous, slope_weights, weighted_means
from becsat.analysis.statistics import nearest_sizes, samples_by
from becsat.graphs.model import Model
from becsat.published import MOST_VARIABLES

LASTING = 0.05  # a smaller limit is no share
_LARGE = 10_000  # variables; still larger formulas are too costly to sample well


def with_shared_alphas(table: pd.DataFrame) -> pd.DataFrame:
    """m is whole, so m / n differs between sizes. Give each row the largest size's nearest α."""
    if table.empty:
        return table
    shared = table.loc[table["n"] == table["n"].max(), "alpha"].unique()
    nearest = np.abs(table["alpha"].to_numpy()[:, None] - shared).argmin(axis=1)
    return table.assign(alpha=shared[nearest])


def sparse_and_dense(points: pd.DataFrame) -> pd.DataFrame:
    """Give a large n's points at α near 1 and at the highest α; nothing if it lacks two such."""
    large = points[points["n"] > MOST_VARIABLES]
    own = large[large["n"].isin(nearest_sizes(large["n"], [_LARGE]))].sort_values("alpha")
    if len(own) < 2:
        return own.head(0)
    return own.iloc[[(own["alpha"].iloc[:-1] - 1).abs().argmin(), -1]]


def vanishing_share(sizes: np.ndarray, model: Mapping[str, Any]) -> np.ndarray:
    """Without condensation the winner's share is proportional to this."""
    theta = Model(**model).rules(1).theta
    return sizes ** (-theta / (1 + theta))


def _series(by_size: pd.DataFrame) -> Iterator[tuple[float, np.ndarray, list[np.ndarray], float]]:
    """Give each α that has two large sizes: those, their samples, and the confidence to take."""
    series = with_shared_alphas(by_size[by_size["n"] >= MOST_VARIABLES]).groupby("alpha")
    for alpha, formulas in series:
        sizes, samples = samples_by(formulas, "n", "fraction_winner")
        if len(sizes) > 1:
            yield alpha, sizes, samples, simultaneous(len(series))


def share_limits(by_size: pd.DataFrame, model: Mapping[str, Any]) -> dict[float, Estimate]:
    """For each α, fit a line to fraction-winner against the vanishing share, and read it at 0."""
    limits = {}
    for alpha, sizes, samples, confidence in _series(by_size):
        x = vanishing_share(sizes, model)
        weights = 1 / len(x) - x.mean() * slope_weights(x)
        limits[alpha] = weighted_means(samples, weights, confidence).clipped(0, 1)
    return limits


def size_exponents(by_size: pd.DataFrame) -> dict[float, Estimate]:
    """For each α, estimate b in fraction-winner ~ n**b."""
    exponents = {}
    for alpha, sizes, samples, confidence in _series(by_size):
        # Each sample is linearised around its mean, so that its mean is the mean's logarithm.
        logs = [np.log(sample.mean()) + sample / sample.mean() - 1 for sample in samples]
        exponents[alpha] = weighted_means(logs, slope_weights(np.log(sizes)), confidence)
    return exponents
