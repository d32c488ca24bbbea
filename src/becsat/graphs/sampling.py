"""Which formulas and graphs a sample takes."""

from collections.abc import Iterable

import numpy as np

MAX_GRAPHS = 10**7
_FEWEST = 10


def clause_counts(n: int, alphas: Iterable[float]) -> tuple[int, ...]:
    """Give m = round(α·n), once for each value."""
    # Rounding twice keeps the noise of float steps from deciding a tie.
    return tuple(sorted({round(round(alpha * n, 6)) for alpha in alphas}))


def affordable_count(wanted: int, clause_budget: int, clauses: int) -> int:
    """Take fewer than `wanted` to stay within the budget, but not fewer than an interval needs."""
    return min(wanted, max(_FEWEST, clause_budget // max(clauses, 1)))


def median_position(fractions: np.ndarray) -> int:
    """Find the typical graph: the first whose fraction-winner is the (lower) median."""
    return int(np.argmax(fractions == np.sort(fractions)[(len(fractions) - 1) // 2]))
