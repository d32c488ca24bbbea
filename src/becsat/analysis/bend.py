"""Whether a curve has a drop or a kink at the SAT threshold, and curves whose answer is known."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd

from becsat.analysis.bend_terms import can_measure_bend, rounded_terms, sharp_terms, term_weights
from becsat.analysis.coverage import as_for_3sat
from becsat.analysis.intervals import Estimate, simultaneous, weighted_means
from becsat.analysis.statistics import samples_by
from becsat.graphs.model import Model
from becsat.published import LOCUS_VARIABLES
from becsat.solvers.labels import SAT

SMALLEST_BEND = 0.02  # a smaller drop, or change of slope, is no bend
PLANTED = 0.05  # the size of the controls' bends
_CONFIDENCE = simultaneous(2 * len(LOCUS_VARIABLES))  # a drop and a kink for each n


class Curve(NamedTuple):
    alphas: np.ndarray  # rescaled, so that the threshold lies where that of 3-SAT does
    means: np.ndarray
    satisfiable: np.ndarray  # the share of formulas that are known to be so
    weights: np.ndarray  # a row for the drop and one for the kink; NaN if these α give neither
    margins: np.ndarray  # half the width of their intervals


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


def curve_through(formulas: pd.DataFrame, labels: pd.DataFrame, threshold: float) -> Curve:
    """Give fraction-winner against α, for formulas of one k and n. `labels` may hold others too."""
    alphas, samples = samples_by(formulas, "alpha", "fraction_winner")
    alphas = as_for_3sat(alphas, threshold)
    means = np.array([sample.mean() for sample in samples])
    own = labels[(labels["k"] == formulas["k"].iloc[0]) & (labels["n"] == formulas["n"].iloc[0])]
    satisfiable = (own["label"] == SAT).groupby(own["m"]).mean().to_numpy()
    if not can_measure_bend(alphas):
        return Curve(alphas, means, satisfiable, np.full((2, len(means)), np.nan), np.zeros(2))
    # Weights from the samples' own spread would make a small sample's intervals too narrow.
    weights = term_weights(alphas)
    terms = [weighted_means(samples, row, _CONFIDENCE) for row in weights]
    return Curve(alphas, means, satisfiable, weights, np.array([t.high - t.value for t in terms]))


def bend_of(curve: Curve) -> Bend:
    terms = zip(curve.weights @ curve.means, curve.margins, strict=True)
    return Bend(*(Estimate(value, value - margin, value + margin) for value, margin in terms))


def head_start_curve(alphas: np.ndarray, theta: float) -> np.ndarray:
    """With equal fitness a node's links grow as t^(1 / (1 + θ)), from n links at t = n."""
    return np.minimum(1, alphas ** (-theta / (1 + theta)))


def _planted(shape: Callable[[Curve], np.ndarray]) -> Callable[[Curve], Curve]:
    def plant(curve: Curve) -> Curve:
        # A true bend of the opposite sign would cancel the planted one, so it goes first.
        own = rounded_terms(curve.alphas) @ np.nan_to_num(curve.weights @ curve.means)
        return curve._replace(means=curve.means - own + PLANTED * shape(curve))

    return plant


# Each keeps our curve's margins, so a run that is too small fails them. None has just the shape
# that the test fits.
WITH_A_BEND = {
    "planted drop": _planted(lambda curve: sharp_terms(curve.alphas)[:, 0]),
    "upward kink": _planted(lambda curve: sharp_terms(curve.alphas)[:, 1]),
    "downward kink": _planted(lambda curve: -sharp_terms(curve.alphas)[:, 1]),
    "follows P(sat)": _planted(lambda curve: curve.satisfiable),
}
WITHOUT_A_BEND: dict[str, Callable[[Curve], Curve]] = {
    "1/α": lambda curve: curve._replace(means=1 / curve.alphas),
    "head start": lambda curve: curve._replace(means=head_start_curve(curve.alphas, Model().theta)),
}
