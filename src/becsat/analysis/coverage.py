"""Whether a sweep has the α that a test needs. The Snakefile reads this, so it imports little."""

import numpy as np

from becsat.published import HIGHEST_ALPHA, SAT_THRESHOLD, WINNER_TAKES_ALL_BELOW

Window = tuple[float, float]  # of α, without its ends

EVERYWHERE = (0, np.inf)
PLATEAU = (0, WINNER_TAKES_ALL_BELOW)
BEND_FROM = 2  # as for 3-SAT; below it, the steep start has nothing to do with the threshold
FEWEST_A_SIDE = 3


def covers(alphas: np.ndarray, window: Window) -> bool:
    """A sweep speaks for a range of the paper's α if it spans half of that or more."""
    low, high = window[0], min(window[1], HIGHEST_ALPHA)
    if not len(alphas):
        return False
    return round(min(alphas.max(), high) - max(alphas.min(), low) - (high - low) / 2, 6) >= 0


def as_for_3sat(alphas: np.ndarray, threshold: float) -> np.ndarray:
    """Rescale α, so that the threshold lies where that of 3-SAT does."""
    return alphas * (SAT_THRESHOLD / threshold)


def spans_threshold(alphas: np.ndarray, threshold: float) -> bool:
    """Say if the test for a bend has its points on both sides."""
    scaled = as_for_3sat(alphas, threshold)
    below = np.sum((scaled >= BEND_FROM) & (scaled < SAT_THRESHOLD))
    return bool(min(below, np.sum(scaled > SAT_THRESHOLD)) >= FEWEST_A_SIDE)
