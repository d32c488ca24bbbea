"""Polynomial fits, their second derivatives, and where those peak."""

import numpy as np
import pandas as pd
from numpy.polynomial import chebyshev

_CURVE_POINTS = 99
_SEARCH_POINTS = 2001


class Fits:
    """Least-squares polynomials through one or many sets of values at the same `alphas`.

    Chebyshev polynomials on [-1, 1] keep the problem well conditioned; powers of α would not.
    """

    def __init__(self, alphas: np.ndarray, values: np.ndarray, degree: int) -> None:
        self.first, self.last = alphas.min(), alphas.max()
        self.coefficients = chebyshev.chebfit(self._scaled(alphas), np.atleast_2d(values).T, degree)

    def _scaled(self, alphas: np.ndarray) -> np.ndarray:
        return 2 * (alphas - self.first) / (self.last - self.first) - 1

    def at(self, alphas: np.ndarray, derivative: int = 0) -> np.ndarray:
        """Give a row for each set of values."""
        series = chebyshev.chebder(self.coefficients, derivative, scl=2 / (self.last - self.first))
        return series.T @ chebyshev.chebvander(self._scaled(alphas), len(series) - 1).T

    def peaks(self) -> np.ndarray:
        """Give, for each set, the α of the second derivative's local maxima inside the range.

        A row is filled up with infinity, and has at least one.
        """
        grid = np.linspace(self.first, self.last, _SEARCH_POINTS)
        slope = self.at(grid, derivative=3)
        rises = slope > 0
        # On data with no curvature, what is left of the derivative is rounding error.
        rises[np.abs(slope[:, ::20]).max(axis=1) < 1e-10] = False
        rows, turns = np.divmod(np.flatnonzero(rises[:, :-1] > rises[:, 1:]), len(grid) - 1)
        ranks = np.arange(len(rows)) - np.searchsorted(rows, rows)
        peaks = np.full((len(slope), ranks.max(initial=-1) + 2), np.inf)
        peaks[rows, ranks] = (grid[turns] + grid[turns + 1]) / 2
        return peaks


def fit_points(points: pd.DataFrame, degree: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Fit each measure for each n. Give the curves, and the peaks of their second derivatives."""
    curves: list[pd.DataFrame] = []
    peaks: list[pd.DataFrame] = []
    for (measure, n), group in points.groupby(["measure", "n"]):
        fits = Fits(group["alpha"].to_numpy(), group["mean"].to_numpy(), degree)
        grid = np.linspace(fits.first, fits.last, _CURVE_POINTS)
        for tables, alphas in ((curves, grid), (peaks, fits.peaks()[0, :-1])):
            values = {"fit": fits.at(alphas)[0], "second_derivative": fits.at(alphas, 2)[0]}
            tables.append(pd.DataFrame({"measure": measure, "n": n, "alpha": alphas} | values))
    return pd.concat(curves), pd.concat(peaks)


def troughs_of(curves: pd.DataFrame) -> pd.DataFrame:
    """Give the points of these curves at which the second derivative has a local minimum."""
    own = curves["second_derivative"].round(10)  # less is rounding error
    by_curve = own.groupby([curves["measure"], curves["n"]])
    return curves[(own < by_curve.shift(1)) & (own < by_curve.shift(-1))]
