"""Whether a sweep has the α that a test needs. The Snakefile reads this, so it imports little."""

import numpy as np

from becsat.published import HIGHEST_ALPHA, SAT_THRESHOLD, WINNER_TAKES_ALL_BELOW

Window = tuple[float, float]  # of α, without its ends

EVERYWHERE = (0, np.inf)
PLATEAU = (0, WINNER_TAKES_ALL_BELOW)


def covers(alphas: np.ndarray, window: Window) -> bool:
    """A sweep speaks for a range of the paper's α if it comes within one step of both ends."""
    if len(alphas) < 2:
        return False
    step = np.diff(alphas).max() + 1e-6
    return bool(alphas[0] - step < window[0] and min(window[1], HIGHEST_ALPHA) < alphas[-1] + step)


def as_for_3sat(alphas: np.ndarray, threshold: float) -> np.ndarray:
    """Rescale α, so that the threshold lies where that of 3-SAT does."""
    return alphas * (SAT_THRESHOLD / threshold)
