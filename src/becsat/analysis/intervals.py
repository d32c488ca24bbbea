"""Estimates with confidence intervals. A sample too small for one gives NaN bounds."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy  # it loads `special` on first use

CONFIDENCE = 0.95
# A bootstrap, or a weighted fit, takes a sample's spread for the truth. Fewer formulas get neither.
FEWEST_FORMULAS = 10


class Estimate(NamedTuple):
    value: float
    low: float
    high: float

    def clipped(self, low: float, high: float) -> "Estimate":
        return Estimate(*np.clip(self, low, high).tolist())

    def scaled(self, factor: float) -> "Estimate":
        return Estimate(*(factor * bound for bound in self))


UNMEASURED = Estimate(np.nan, np.nan, np.nan)


def simultaneous(comparisons: int) -> float:
    """Give the confidence at which so many intervals hold together at 95 % (Bonferroni)."""
    return 1 - (1 - CONFIDENCE) / max(comparisons, 1)


def has_spread(sample: np.ndarray) -> bool:
    """Rounding does not count."""
    return bool(np.ptp(sample) > 1e-12)


def weighted_means(
    samples: Sequence[np.ndarray], weights: np.ndarray, confidence: float = CONFIDENCE
) -> Estimate:
    """Estimate Σ weight·mean over independent samples, with Welch's t interval."""
    if not len(samples) or not all(map(len, samples)):
        return UNMEASURED
    value = float(np.sum(weights * [sample.mean() for sample in samples]))
    sizes = np.array([len(sample) for sample in samples])
    if sizes.min() < 2:
        return Estimate(value, np.nan, np.nan)
    variances = weights**2 * [s.var(ddof=1) if has_spread(s) else 0 for s in samples] / sizes
    if not variances.any():
        # Equal values may hide a share of others, about 3.7 / size. Let those differ by 1.
        margin = float(-np.log((1 - confidence) / 2) * np.max(np.abs(weights) / sizes))
        return Estimate(value, value - margin, value + margin)
    freedom = 1 / np.sum((variances / variances.sum()) ** 2 / (sizes - 1))
    margin = float(scipy.special.stdtrit(freedom, (1 + confidence) / 2) * np.sqrt(variances.sum()))
    return Estimate(value, value - margin, value + margin)


def mean_of(sample: np.ndarray, confidence: float = CONFIDENCE) -> Estimate:
    return weighted_means([np.asarray(sample, dtype=float)], np.ones(1), confidence)


def slope_weights(x: np.ndarray) -> np.ndarray:
    """Give the weights with which Σ weight·y is the least-squares slope of y against x."""
    return (x - x.mean()) / np.sum((x - x.mean()) ** 2)


def share_of(hits: float, total: float, confidence: float = CONFIDENCE) -> Estimate:
    """Estimate a share, with the exact (Clopper-Pearson) interval."""
    if total == 0:
        return UNMEASURED
    tail = (1 - confidence) / 2
    low = scipy.special.betaincinv(hits, total - hits + 1, tail) if hits > 0 else 0.0
    high = scipy.special.betaincinv(hits + 1, total - hits, 1 - tail) if hits < total else 1.0
    return Estimate(hits / total, float(low), float(high))


def paired_share_difference(
    first: np.ndarray, second: np.ndarray, confidence: float = CONFIDENCE
) -> Estimate:
    """Compare yes/no outcomes on the same cases, with Agresti and Min's interval.

    Its half a count in each cell keeps a sample with no disagreement from claiming certainty.
    """
    if not len(first):
        return UNMEASURED
    gains = np.sum(first & ~second) + 0.5
    losses = np.sum(~first & second) + 0.5
    total = len(first) + 2
    spread = np.sqrt(gains + losses - (gains - losses) ** 2 / total)
    margin = scipy.special.ndtri((1 + confidence) / 2) * spread
    bounds = (gains - losses + np.array([-margin, margin])) / total
    return Estimate(float((gains - losses) / len(first)), *bounds).clipped(-1, 1)


def area_under_curve(
    positives: np.ndarray, negatives: np.ndarray, confidence: float = CONFIDENCE
) -> Estimate:
    """Estimate the chance that a positive outscores a negative, with DeLong's interval."""
    if not len(positives) or not len(negatives):
        return UNMEASURED

    def share_below(scores: np.ndarray, others: np.ndarray) -> np.ndarray:
        ordered = np.sort(others)
        below, up_to = (np.searchsorted(ordered, scores, side) for side in ("left", "right"))
        return (below + up_to) / (2 * len(others))

    placements = [share_below(positives, negatives), 1 - share_below(negatives, positives)]
    # Both placements average to the area, and its variance is the sum of their means' variances.
    doubled = weighted_means(placements, np.ones(2), confidence)
    return Estimate(*(bound - doubled.value / 2 for bound in doubled)).clipped(0, 1)


def power_for(effect: float, estimate: Estimate, confidence: float) -> float:
    """Give the chance that a sample like this one shows a true `effect` as clearly not 0."""
    critical = scipy.special.ndtri((1 + confidence) / 2)
    standard_error = (estimate.high - estimate.low) / (2 * critical)
    return (
        float(scipy.special.ndtr(abs(effect) / standard_error - critical))
        if standard_error
        else np.nan
    )


def percentile_interval(
    value: float, resampled: np.ndarray, confidence: float = CONFIDENCE
) -> Estimate:
    if not len(resampled):
        return Estimate(value, np.nan, np.nan)
    tail = (1 - confidence) / 2
    low = np.quantile(resampled, tail, method="lower")
    return Estimate(value, float(low), float(np.quantile(resampled, 1 - tail, method="higher")))
