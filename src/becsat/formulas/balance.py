"""The size at which about half of the random formulas are satisfiable."""

from math import log

from becsat.published import SAT_THRESHOLDS

LOPSIDED = 0.1  # the rarer kind's share of the formulas
MAX_WIDTH = 20  # beyond it, a balanced formula has more clauses than we can hold
_LATER = 5.5  # small formulas turn unsatisfiable so many clauses after the threshold


def balanced_clauses(k: int, variables: int) -> int:
    if k == 2:  # its threshold is 1, and its transition is wide
        return round(variables + 1.5 * variables ** (2 / 3) + _LATER)
    for_large_k = 2**k * log(2) - (1 + log(2)) / 2
    return round(SAT_THRESHOLDS.get(k, for_large_k) * variables + _LATER)
