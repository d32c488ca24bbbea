"""The drop and the kink that the bend test fits. The Snakefile reads this, so it imports little.

Every α here is rescaled, so that the threshold lies where that of 3-SAT does.
"""

import numpy as np

from becsat.published import SAT_THRESHOLD

NEEDED_RANGE = (
    "the test for a bend needs a sweep from about half the threshold to twice it, with ten "
    "points or more in that range"
)
_FITTED_FROM = 2  # below it, the steep start has nothing to do with the threshold
_ROUNDING = 0.2  # at finite n, a transition is about this wide in α
_FITTED_NUMBERS = 6


def sharp_terms(alphas: np.ndarray) -> np.ndarray:
    """Give a column for a drop of 1, and one for a rise of 1 in the slope."""
    past = alphas - SAT_THRESHOLD
    return np.column_stack([past <= 0, np.maximum(past, 0)])


def rounded_terms(alphas: np.ndarray) -> np.ndarray:
    """Give the same two columns, as a finite n would round them."""
    u = (alphas - SAT_THRESHOLD) / _ROUNDING
    return np.column_stack([(1 - np.tanh(u / 2)) / 2, _ROUNDING * np.logaddexp(0, u)])


def term_weights(alphas: np.ndarray) -> np.ndarray:
    """Give a row for each rounded term: the weights that fit it, beside a cubic in ln α."""
    is_fitted = alphas >= _FITTED_FROM
    fitted = alphas[is_fitted]
    terms = np.column_stack([rounded_terms(fitted), np.vander(np.log(fitted), 4)])
    weights = np.zeros((2, len(alphas)))
    weights[:, is_fitted] = np.linalg.pinv(terms)[:2]
    return weights


def can_measure_bend(alphas: np.ndarray) -> bool:
    """A sharp drop and a sharp kink must each read as half to twice their size, and no more."""
    if np.sum(alphas >= _FITTED_FROM) <= _FITTED_NUMBERS:
        return False
    readings = term_weights(alphas) @ sharp_terms(alphas)
    return bool(readings.diagonal().min() > 0.5 and np.abs(readings).max() < 2)
