"""Satisfiable twins: a formula with its literals renamed so that all-true satisfies it.

A graph sees only which clauses share a literal, never that ¬x negates x. So a formula and its twin
grow the same graphs.
"""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from becsat.formulas.cnf import Formula, from_arrays, literals_of, widths_of
from becsat.plumbing.compiled.seeds import random_words

_RESTING_SWAPS = 3  # a literal that has moved stays for so long


def satisfiable_twin(formula: Formula, seed: int, swaps: int) -> Formula | None:
    """Search for a twin of a formula whose clauses have one width. None proves nothing.

    The search swaps literals in and out of a set of n until the set touches every clause, and
    each member can be paired with an outsider that it never meets in a clause.
    """
    n = formula.variables
    signed = literals_of(formula).reshape(len(formula), -1)
    clauses = 2 * (np.abs(signed) - 1) + (signed < 0)
    holds = np.zeros((2 * n, len(clauses)), dtype=np.int8)
    holds[clauses, np.arange(len(clauses))[:, None]] = 1
    is_member = np.arange(2 * n) % 2 == 0
    moved_at = np.full(2 * n, -swaps - _RESTING_SWAPS)
    touches = holds[is_member].sum(axis=0)

    def best(candidates: np.ndarray, clauses_at_stake: np.ndarray, sign: int, swap: int) -> int:
        """Of the literals that are not resting, the one with most gain; of equals, the stalest."""
        gain = sign * np.bincount(clauses[clauses_at_stake].ravel(), minlength=2 * n)[candidates]
        is_resting = swap - moved_at[candidates] <= _RESTING_SWAPS
        return int(candidates[np.lexsort((moved_at[candidates], -gain, is_resting))[0]])

    for swap, lot in enumerate(random_words(seed, swaps).tolist()):
        untouched = np.flatnonzero(touches == 0)
        if len(untouched):
            entering = best(clauses[untouched[lot % len(untouched)]], untouched, 1, swap)
        elif (names := _pair_up(clauses, is_member)) is not None:
            return from_arrays(n, names[clauses].ravel(), widths_of(formula))
        else:
            entering = int(np.flatnonzero(~is_member)[lot % n])
        touches += holds[entering]
        leaving = best(np.flatnonzero(is_member), touches == 1, -1, swap)
        touches -= holds[leaving]
        is_member[[entering, leaving]] = (True, False)
        moved_at[[entering, leaving]] = swap
    return None


def _pair_up(clauses: np.ndarray, is_member: np.ndarray) -> np.ndarray | None:
    """Call each member x and its partner ¬x; give every literal's new name."""
    meet = np.zeros((len(is_member), len(is_member)), dtype=bool)
    meet[clauses[:, :, None], clauses[:, None, :]] = True
    members = np.flatnonzero(is_member)
    outsiders = np.flatnonzero(~is_member)
    partners = maximum_bipartite_matching(csr_array(~meet[np.ix_(members, outsiders)]), "column")
    if (partners < 0).any():
        return None
    names = np.empty(len(is_member), dtype=np.int32)
    variables = np.arange(1, len(members) + 1)
    names[members] = variables
    names[outsiders[partners]] = -variables
    return names
