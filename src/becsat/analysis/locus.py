"""How firmly the data fix the peak that the paper calls the locus of condensation."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from becsat.analysis.coverage import EVERYWHERE, covers
from becsat.analysis.fits import Fits
from becsat.analysis.intervals import FEWEST_FORMULAS, percentile_interval
from becsat.analysis.statistics import samples_by
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.published import FIT_DEGREE, SAT_THRESHOLD

NEAR = 0.5  # how far in α a peak may lie from the paper's
LOWEST_DEGREE = 4  # at which a second derivative can have a peak
DEGREES = range(LOWEST_DEGREE, 11)
# The ranges of α to try: each cuts the low or the high end of the paper's (0, 10].
_RANGES = ((0, 10), (1, 10), (2, 10), (0, 9), (0, 8), (0, 7))


class Resampled(NamedTuple):
    """One n's mean fraction-winner at each α. Row 0 is the data; the others resample formulas."""

    alphas: np.ndarray
    means: np.ndarray

    def peaks(self, degree: int, low: float = 0, high: float = np.inf) -> np.ndarray:
        inside = (low <= self.alphas) & (self.alphas <= high)
        if inside.sum() <= degree:
            return np.full((len(self.means), 1), np.inf)
        return Fits(self.alphas[inside], self.means[:, inside], degree).peaks()


def resample(formulas: pd.DataFrame, resamples: int, seed: int) -> Resampled:
    alphas, samples = samples_by(formulas, "alpha", "fraction_winner")
    generator = np.random.default_rng(derive_seed(seed, "bootstrap", int(formulas["n"].iloc[0])))
    if min(map(len, samples)) < FEWEST_FORMULAS:
        resamples = 0
    means = np.empty((resamples + 1, len(alphas)))
    for column, sample in enumerate(samples):
        means[0, column] = sample.mean()
        for first in range(1, resamples + 1, 100):
            rows = means[first : first + 100, column]
            drawn = generator.integers(len(sample), size=(len(rows), len(sample)))
            rows[:] = sample.take(drawn).sum(axis=1) / len(sample)
    return Resampled(alphas, means)


def can_place_peak(alphas: np.ndarray) -> bool:
    """A fit to a shorter range is not the paper's, and has its peaks in that range or nowhere."""
    return covers(alphas, EVERYWHERE)


def nearest_peaks(peaks: np.ndarray, target: float) -> np.ndarray:
    """Give each row's peak nearest to `target`, or infinity where it has none."""
    return peaks[np.arange(len(peaks)), np.abs(peaks - target).argmin(axis=1)]


def _located(peaks: np.ndarray) -> Iterator[dict[str, float]]:
    """Give each peak of the data, with an interval from the resamples that have any peak."""
    for peak in peaks[0][np.isfinite(peaks[0])]:
        matches = nearest_peaks(peaks[1:], peak)
        found = matches[np.isfinite(matches)]
        _, low, high = percentile_interval(peak, found)
        found_in = len(found) / len(matches) if len(matches) else np.nan
        yield {"alpha": peak, "low": low, "high": high, "found_in": found_in}


def ranges_within(alphas: np.ndarray, threshold: float) -> dict[str, tuple[float, float]]:
    """Give the ranges to try, by name and scaled to the threshold; no two hold the same α."""
    scale = threshold / SAT_THRESHOLD
    by_points: dict[tuple, tuple[float, float]] = {}
    for low, high in scale * np.array(_RANGES):
        if len(inside := alphas[(low <= alphas) & (alphas <= high)]):
            # A sweep that starts as early as the paper's is named from 0, as that is.
            start = inside[0] if alphas[0] > scale else low
            by_points.setdefault(tuple(inside), (start, min(high, alphas[-1])))
    return {f"{low:.2g} to {high:.2g}": (low, high) for low, high in by_points.values()}


def peak_sensitivity(
    curves: dict[int, Resampled],
    control: dict[int, Resampled],
    ranges: dict[str, tuple[float, float]],
) -> pd.DataFrame:
    """Locate the peaks by degree, also for the control, and at the paper's degree by range of α."""
    rows = []
    for series, by_n in (("degree", curves), ("control", control)):
        for n, data in by_n.items():
            trials = [(series, str(degree), data.peaks(degree)) for degree in DEGREES]
            if series == "degree":
                trials += [
                    ("range", name, data.peaks(FIT_DEGREE, *ends)) for name, ends in ranges.items()
                ]
            for kind, setting, peaks in trials:
                rows += [
                    {"series": kind, "setting": setting, "n": n} | at for at in _located(peaks)
                ]
    return pd.DataFrame(
        rows, columns=["series", "setting", "n", "alpha", "low", "high", "found_in"]
    )
