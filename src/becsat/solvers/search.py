"""ChainSAT's state: an assignment, and what flipping each variable would do.

ChainSAT mostly evaluates and seldom flips, so a flip keeps every make and break up to date and
an evaluation only reads them.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex, occurrences_of, places_of, true_literals
from becsat.plumbing.compiled.intrinsics import lowest_bit, word_of
from becsat.plumbing.compiled.jit import kernel, signed, step, unsigned
from becsat.solvers.breaks import Slots, clear_members, count_members, empty_slot_set, lay_out_slots
from becsat.solvers.unsatisfied import (
    ENERGY,
    FLIPS,
    Unsatisfied,
    add_clause,
    new_tally,
    new_unsatisfied,
    remove_clause,
)

# Clause c's support is c + Σ (_ONE_TRUE + slot - c) over its true literals. So one number tells
# all that a flip needs: it is c when none is true, and _ONE_TRUE + slot when just one is.
_TRUE_SHIFT = 36
_ONE_TRUE = 1 << _TRUE_SHIFT
_SEVERAL_TRUE = 3 * _ONE_TRUE // 2


class Search(NamedTuple):
    true_literal: np.ndarray  # by variable
    makes: np.ndarray  # by variable: the number of unsatisfied clauses that hold it
    breaks: np.ndarray  # the slots whose literal is the only true one of its clause
    slots: Slots
    support: np.ndarray  # by clause
    support_of: np.ndarray  # by occurrence: what it adds to its clause's support when true
    unsatisfied: Unsatisfied
    weak: np.ndarray  # scratch for a flip
    tally: np.ndarray


def new_search(index: ClauseIndex, values: np.ndarray) -> Search:
    """Start from `values`; `index` must hold no tautology."""
    variables, clauses = len(values), len(index.origins)
    slots = lay_out_slots(index)
    slot_of_occurrence = slots.of_place[index.occurrence_places].astype(np.int64)
    search = Search(
        true_literal=true_literals(values),
        makes=np.zeros(variables, dtype=np.uint32),
        breaks=empty_slot_set(index, slots),
        slots=slots,
        support=np.arange(clauses, dtype=np.int64),
        support_of=_ONE_TRUE + slot_of_occurrence - index.occurrences,
        unsatisfied=new_unsatisfied(clauses),
        weak=np.zeros(clauses + 1, dtype=np.int64),
        tally=new_tally(),
    )
    _evaluate(index, search)
    return search


@step
def is_unsatisfied(search: Search, clause: int) -> bool:
    return search.support[clause] < _ONE_TRUE


@step
def count_breaks(search: Search, variable: int) -> int:
    return count_members(search.slots, search.breaks, variable)


@step
def true_occurrence(index: ClauseIndex, search: Search, variable: int, j: int) -> int:
    """Give the place in the occurrence lists of occurrence j of the variable's true literal."""
    return unsigned(signed(index.occurrence_starts[search.true_literal[variable]]) + j)


@step
def _toggle_break(search: Search, support: int) -> None:
    """Toggle the slot of a clause's one true literal; with none, toggle nothing."""
    search.breaks[word_of(support & _ONE_TRUE - 1)] ^= support >> _TRUE_SHIFT << (support & 63)


@step
def _change_support(index: ClauseIndex, search: Search, literal: int, sign: int) -> int:
    """Add or withdraw a literal's support, and update the other variables' breaks.

    The clauses that have no other support are listed in `weak`, and counted.
    """
    start = signed(index.occurrence_starts[literal])
    end = signed(index.occurrence_starts[literal + 1])
    unsupported = 0
    while start < end:
        stop = min(start + 64, end)
        # One bit for each clause with at most one other true literal. A branch on that would be
        # mispredicted, and a list in memory would stall the loads.
        weak = 0
        for occurrence in range(unsigned(start), unsigned(stop)):
            clause = index.occurrences[occurrence]
            before = search.support[clause]
            after = before + sign * search.support_of[occurrence]
            search.support[clause] = after
            weak += weak + (unsigned(before if sign > 0 else after) < unsigned(_SEVERAL_TRUE))
        while weak:
            occurrence = unsigned(stop - 1 - lowest_bit(weak))
            weak &= weak - 1
            from_others = search.support[index.occurrences[occurrence]]
            from_others -= search.support_of[occurrence] if sign > 0 else 0
            _toggle_break(search, from_others)
            search.weak[unsigned(unsupported)] = from_others
            unsupported += unsigned(from_others) < unsigned(_ONE_TRUE)
        start = stop
    return unsupported


@step
def _make_clause(index: ClauseIndex, search: Search, energy: int, clause: int) -> int:
    for place in places_of(index, clause):
        search.makes[index.literals[place] >> 1] -= 1
    _toggle_break(search, search.support[clause])
    return remove_clause(search.unsatisfied, energy, clause)


@step
def _break_clause(index: ClauseIndex, search: Search, energy: int, clause: int) -> int:
    for place in places_of(index, clause):
        search.makes[index.literals[place] >> 1] += 1
    return add_clause(search.unsatisfied, energy, clause)


@step
def flip(index: ClauseIndex, search: Search, energy: int, variable: int) -> tuple[int, int]:
    """Flip a variable. Return the new energy, and how many at the list's end it broke."""
    falsified = signed(search.true_literal[variable])
    search.true_literal[variable] = falsified ^ 1
    search.tally[FLIPS] += 1
    clear_members(search.slots, search.breaks, variable)
    for place in range(_change_support(index, search, falsified ^ 1, 1)):
        energy = _make_clause(index, search, energy, signed(np.uint32(search.weak[place])))
    broken = _change_support(index, search, falsified, -1)
    for place in range(broken):
        energy = _break_clause(index, search, energy, signed(np.uint32(search.weak[place])))
    return energy, broken


@kernel
def _evaluate(index: ClauseIndex, search: Search) -> None:
    for literal in search.true_literal:
        for occurrence in occurrences_of(index, literal):
            search.support[index.occurrences[occurrence]] += search.support_of[occurrence]
    for clause in range(len(search.support)):
        if is_unsatisfied(search, clause):
            search.tally[ENERGY] = _break_clause(index, search, search.tally[ENERGY], clause)
        elif search.support[clause] < _SEVERAL_TRUE:
            _toggle_break(search, search.support[clause])
