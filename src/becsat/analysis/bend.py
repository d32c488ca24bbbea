"""Whether a curve has a drop or a kink at the SAT threshold, and curves whose answer is known."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import scipy  # it loads `special` on first use

from becsat.analysis.coverage import BEND_FROM, as_for_3sat, spans_threshold
from becsat.analysis.intervals import (
    FEWEST_FORMULAS,
    UNMEASURED,
    Estimate,
    has_spread,
    simultaneous,
)
from becsat.graphs.model import Model
from becsat.published import LOCUS_VARIABLES, SAT_THRESHOLD

SMALLEST_BEND = 0.02  # a smaller drop, or change of slope, is no bend
PLANTED = 0.05  # the size of the controls' bends
_ROUNDING = 0.2  # at finite n, a transition is about this wide in α
_CONFIDENCE = simultaneous(2 * len(LOCUS_VARIABLES))  # a drop and a kink for each n


class Curve(NamedTuple):
    alphas: np.ndarray  # rescaled, so that the threshold lies where that of 3-SAT does
    means: np.ndarray
    errors: np.ndarray  # the standard error of each mean; 0 if its sample cannot give one


class Bend(NamedTuple):
    drop: Estimate
    kink: Estimate

    def size(self) -> Estimate:
        """Give the larger of the two in size, whatever its sign."""
        return Estimate(
            np.max([abs(term.value) for term in self]),
            np.max([(term.low, -term.high, 0) for term in self]),
            np.max([(term.high, -term.low) for term in self]),
        )


def _standard_error(sample: np.ndarray) -> float:
    if len(sample) < FEWEST_FORMULAS or not has_spread(sample):
        return 0
    return sample.std(ddof=1) / np.sqrt(len(sample))


def curve_through(alphas: np.ndarray, samples: list[np.ndarray], threshold: float) -> Curve:
    means = np.array([sample.mean() for sample in samples])
    errors = np.array([_standard_error(sample) for sample in samples])
    return Curve(as_for_3sat(alphas, threshold), means, errors)


def _rounded_terms(alphas: np.ndarray) -> np.ndarray:
    """Give a column for a drop of 1, and one for a rise of 1 in the slope."""
    u = (alphas - SAT_THRESHOLD) / _ROUNDING
    return np.column_stack([scipy.special.expit(-u), _ROUNDING * np.logaddexp(0, u)])


def bend_of(curve: Curve) -> Bend:
    """Fit a cubic in ln α, a drop and a kink, with the points weighted by their errors."""
    alphas, means, errors = (values[curve.alphas >= BEND_FROM] for values in curve)
    if not spans_threshold(alphas, SAT_THRESHOLD) or not (errors > 0).all():
        return Bend(UNMEASURED, UNMEASURED)
    terms = np.column_stack([_rounded_terms(alphas), np.vander(np.log(alphas), 4)])
    solver = np.linalg.pinv(terms / errors[:, None])[:2]
    values = solver @ (means / errors)
    margins = scipy.special.ndtri((1 + _CONFIDENCE) / 2) * np.linalg.norm(solver, axis=1)
    return Bend(*(Estimate(v, v - m, v + m) for v, m in zip(values, margins, strict=True)))


def head_start_curve(alphas: np.ndarray, theta: float) -> np.ndarray:
    """With equal fitness a node's links grow as t^(1 / (1 + θ)), from n links at t = n."""
    return np.minimum(1, alphas ** (-theta / (1 + theta)))


def _planted(drop: float, kink: float) -> Callable[[Curve], Curve]:
    """A planted bend is sharp, so that it is not just the shape that the test fits."""

    def plant(curve: Curve) -> Curve:
        # A true bend of the opposite sign would cancel the planted one, so it goes first.
        own = np.nan_to_num([term.value for term in bend_of(curve)])
        straightened = curve.means - _rounded_terms(curve.alphas) @ own
        past = curve.alphas - SAT_THRESHOLD
        return curve._replace(means=straightened - drop * (past > 0) + kink * np.maximum(past, 0))

    return plant


# Each keeps our curve's errors, so a run that is too small fails them.
WITH_A_BEND = {
    "planted drop": _planted(PLANTED, 0),
    "upward kink": _planted(0, PLANTED),
    "downward kink": _planted(0, -PLANTED),
}
WITHOUT_A_BEND: dict[str, Callable[[Curve], Curve]] = {
    "1/α": lambda curve: curve._replace(means=1 / curve.alphas),
    "head start": lambda curve: curve._replace(means=head_start_curve(curve.alphas, Model().theta)),
}
