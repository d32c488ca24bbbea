"""Cubic smoothing splines through many sets of values at once, as a bootstrap needs.

SciPy's `make_smoothing_spline` gives the same curve, but does not tell which smoothing it chose, so
the resamples could not share it.
"""

import numpy as np

FEWEST_POINTS = 5
_TRIALS = 80


class Splines:
    """All rows of `values` get the smoothing that generalised cross-validation picks for row 0."""

    def __init__(self, x: np.ndarray, values: np.ndarray) -> None:
        steps = np.diff(x)
        differences = np.diff(np.diff(np.eye(len(x)), axis=0) / steps[:, None], axis=0)
        overlap = np.diag((steps[:-1] + steps[1:]) / 3)
        overlap += np.diag(steps[1:-1] / 6, 1) + np.diag(steps[1:-1] / 6, -1)
        to_curvature = np.linalg.solve(overlap, differences)
        roughness, modes = np.linalg.eigh(differences.T @ to_curvature)
        roughness[:2] = 0  # a straight line has none

        penalties = np.geomspace(0.01 / roughness[-1], 100 / roughness[2], _TRIALS)
        kept = 1 / (1 + penalties[:, None] * roughness)
        weights = np.atleast_2d(values) @ modes
        scores = (1 - kept) ** 2 @ weights[0] ** 2 / np.sum(1 - kept, axis=1) ** 2
        self._x = x
        self.values = (weights * kept[scores.argmin()]) @ modes.T
        self.curvatures = np.pad(self.values @ to_curvature.T, ((0, 0), (1, 1)))

    def slopes(self, at: np.ndarray) -> np.ndarray:
        """Give a row of first derivatives for each set."""
        left = np.clip(np.searchsorted(self._x, at) - 1, 0, len(self._x) - 2)
        step = self._x[left + 1] - self._x[left]
        share = (at - self._x[left]) / step
        chord = (self.values[:, left + 1] - self.values[:, left]) / step
        from_left = (1 - 3 * (1 - share) ** 2) * self.curvatures[:, left]
        from_right = (3 * share**2 - 1) * self.curvatures[:, left + 1]
        return chord + step * (from_left + from_right) / 6
