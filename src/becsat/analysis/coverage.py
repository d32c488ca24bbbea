"""Whether a sweep has the α that a test needs. The Snakefile reads this, so it imports little."""

import numpy as np

from becsat.published import HIGHEST_ALPHA, SAT_THRESHOLD, WINNER_TAKES_ALL_BELOW

Window = tuple[float, float]  # of α, without its ends

EVERYWHERE = (0, np.inf)
PLATEAU = (0, WINNER_TAKES_ALL_BELOW)
_LEEWAY = 0.1  # the share of an end's α by which a sweep may miss it


def covers(alphas: np.ndarray, window: Window) -> bool:
    """A sweep speaks for a range of the paper's α if it comes close to both ends.

    Only its own ends count, so that more points never cover less. No sweep reaches α = 0, so it
    is enough to start on the paper's plateau.
    """
    if len(alphas) < 2:
        return False
    latest_start = max(window[0] * (1 + _LEEWAY), WINNER_TAKES_ALL_BELOW)
    earliest_end = min(window[1], HIGHEST_ALPHA) * (1 - _LEEWAY)
    return bool(alphas[0] < latest_start and alphas[-1] > earliest_end)


def as_for_3sat(alphas: np.ndarray, threshold: float) -> np.ndarray:
    """Rescale α, so that the threshold lies where that of 3-SAT does."""
    return alphas * (SAT_THRESHOLD / threshold)
