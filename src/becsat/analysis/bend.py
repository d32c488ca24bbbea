"""Whether a curve bends at the SAT threshold, by a spline that assumes no shape."""

import numpy as np

from becsat.analysis.intervals import UNMEASURED, Estimate, percentile_interval
from becsat.analysis.locus import Resampled
from becsat.analysis.spline import FEWEST_POINTS, Splines
from becsat.published import SAT_THRESHOLD

PLANTED = 0.05  # the control's change of slope
# Three windows of α, each 1 wide. The middle one holds the threshold.
_EDGES = SAT_THRESHOLD + np.array([-1.5, -0.5, 0.5, 1.5])


def bend_of(curve: Resampled, confidence: float) -> Estimate:
    """Give the rise in slope across the threshold, less the mean rise in the windows beside it.

    A smooth curve gives about 0, and a kink gives its change of slope.
    """
    alphas = curve.alphas
    if len(alphas) < FEWEST_POINTS or alphas[0] > _EDGES[0] or alphas[-1] < _EDGES[-1]:
        return UNMEASURED
    slopes = Splines(np.log(alphas), curve.means).slopes(np.log(_EDGES)) / _EDGES
    before, across, after = np.diff(slopes).T
    bends = across - (before + after) / 2
    return percentile_interval(float(bends[0]), bends[1:], confidence)


def curvature_of(curve: Resampled) -> np.ndarray:
    """Give the spline's second derivative at each α. In α itself, the steep start would keep a
    spline from smoothing the rest."""
    logs = np.log(curve.alphas)
    spline = Splines(logs, curve.means[0])
    return (spline.curvatures[0] - spline.slopes(logs)[0]) / curve.alphas**2


def with_planted_bend(curve: Resampled) -> Resampled:
    kink = PLANTED * np.maximum(curve.alphas - SAT_THRESHOLD, 0)
    return Resampled(curve.alphas, curve.means + kink)


def without_any_bend(curve: Resampled) -> Resampled:
    """Give a curve that goes as 1/α, with the noise of one resample as its own."""
    noise = curve.means - curve.means[0]
    return Resampled(curve.alphas, 0.5 + 0.1 / curve.alphas + noise[1] + noise)
