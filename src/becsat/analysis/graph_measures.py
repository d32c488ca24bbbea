"""The quantities on which the claims about graphs are judged."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from becsat.analysis.intervals import (
    UNMEASURED,
    Estimate,
    simultaneous,
    slope_weights,
    weighted_means,
)
from becsat.analysis.locus import distance_to_peak, nearest_peaks, resample
from becsat.analysis.statistics import samples_by
from becsat.analysis.verdicts import Part, Region

_ASYMPTOTIC_FROM = 100  # the paper's largest n


@dataclass(frozen=True, eq=False)
class GraphData:
    """One reading's formula means: the sweep, the labelled direct test, and the growing n."""

    sweep: pd.DataFrame
    direct: pd.DataFrame
    size: pd.DataFrame
    degree: int
    resamples: int
    seed: int

    @cached_property
    def by_n(self) -> dict[int, pd.DataFrame]:
        """The paper's claims are about 3-SAT, so a sweep of another k cannot decide them."""
        return dict(list(self.sweep[self.sweep["k"] == 3].groupby("n")))


def _pooled(formulas: pd.DataFrame, measure: str, confidence: float) -> Estimate:
    samples = samples_by(formulas, "alpha", measure)[1]
    return weighted_means(samples, np.ones(len(samples)) / max(len(samples), 1), confidence)


def pooled_shares(
    data: GraphData, measure: str, region: Region, above: float = 0, below: float = np.inf
) -> list[Part]:
    """For each n, average a share over the α between `above` and `below`."""
    parts = []
    for n, formulas in data.by_n.items():
        inside = formulas[formulas["alpha"].between(above, below, inclusive="neither")]
        estimate = _pooled(inside, measure, simultaneous(len(data.by_n)))
        parts.append(Part(f"n = {n}", estimate.clipped(0, 1), region))
    return parts


def slopes(data: GraphData, measures: dict[str, str], region: Region) -> list[Part]:
    """For each n, give the least-squares slope of each measure against α."""
    parts, confidence = [], simultaneous(len(measures) * len(data.by_n))
    for measure, name in measures.items():
        for n, formulas in data.by_n.items():
            alphas, samples = samples_by(formulas, "alpha", measure)
            estimate = weighted_means(samples, slope_weights(alphas), confidence)
            parts.append(Part(f"{name}, n = {n}", estimate, region))
    return parts


def peak_distances(data: GraphData, targets: list[tuple[int, float]], region: Region) -> list[Part]:
    """For each n and α, give the distance to the second derivative's nearest local maximum."""
    parts = []
    for n, target in targets:
        if n not in data.by_n:
            parts.append(Part(f"n = {n}, not in the sweep", UNMEASURED, region))
            continue
        peaks = resample(data.by_n[n], data.resamples, data.seed).peaks(data.degree)
        nearest = nearest_peaks(peaks[:1], target)[0]
        found = f"is at {nearest:.2f}" if np.isfinite(nearest) else "does not exist"
        estimate = distance_to_peak(peaks, target, simultaneous(len(targets)))
        parts.append(Part(f"n = {n}, whose peak nearest {target:g} {found}", estimate, region))
    return parts


def lowest_level_shares(data: GraphData, region: Region) -> list[Part]:
    """For each n, give the share of condensed graphs whose winner is on the lowest level."""
    parts = []
    for n, formulas in data.by_n.items():
        condensed, estimate = formulas["bec"].mean(), UNMEASURED
        if condensed > 0:
            # A ratio of two means, linearised so that the formula stays the unit.
            ratio = formulas["bec_on_lowest_level"].mean() / condensed
            linear = ratio + (formulas["bec_on_lowest_level"] - ratio * formulas["bec"]) / condensed
            estimate = _pooled(
                formulas.assign(linear=linear), "linear", simultaneous(len(data.by_n))
            )
        parts.append(Part(f"n = {n}", estimate.clipped(0, 1), region))
    return parts


def size_exponents(size: pd.DataFrame, below: float = np.inf) -> dict[float, Estimate]:
    """For each α, estimate b in fraction-winner ~ n**b, over the large n."""
    large = size[(size["n"] >= _ASYMPTOTIC_FROM) & (size["alpha"] < below)]
    series = dict(list(large.groupby(large["alpha"].round(2))))
    exponents = dict.fromkeys(series, UNMEASURED)
    for alpha, formulas in series.items():
        sizes, samples = samples_by(formulas, "n", "fraction_winner")
        if len(sizes) > 1:
            # Each sample is linearised around its mean, so that its mean is the mean's logarithm.
            logs = [np.log(sample.mean()) + sample / sample.mean() - 1 for sample in samples]
            weights = slope_weights(np.log(sizes))
            exponents[alpha] = weighted_means(logs, weights, simultaneous(len(series)))
    return exponents
