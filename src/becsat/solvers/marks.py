"""The ordered picks of LC- and NLC-ChainSAT: take the heaviest unmarked candidate, and mark it.

Clauses are numbered from the heaviest down, so the heaviest candidate is the lowest one.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex, places_of
from becsat.plumbing.compiled.intrinsics import bit_of, lowest_bit, word_of
from becsat.plumbing.compiled.jit import signed, step, unsigned
from becsat.solvers.breaks import first_member_outside
from becsat.solvers.search import Search, is_unsatisfied, true_occurrence
from becsat.solvers.unsatisfied import ENERGY

# Five levels of 64-bit words index 64**5 clauses, which is past the size limit.
_LEVELS = 5


class Marks(NamedTuple):
    ordered: bool  # false for plain ChainSAT, which marks nothing
    linked: bool  # LC: a pick of either kind marks the clause for both
    as_unsatisfied: np.ndarray  # by clause
    # Slots, laid out like `Search.breaks`. A variable's two literals share its slots, so the
    # positive literals have one row and the negated ones another.
    as_broken: np.ndarray
    # Every unmarked unsatisfied clause, and some that no longer are. It is a bit set with
    # summary levels above it, so its lowest member is found without a scan. Word 0 is the top.
    queue: np.ndarray
    level_starts: np.ndarray


def new_marks(index: ClauseIndex, search: Search, ordered: bool, linked: bool) -> Marks:
    clauses = len(index.origins)
    members = search.unsatisfied.clauses[: search.tally[ENERGY] if ordered else 0].astype(np.int64)
    sizes = [(clauses >> 6 * height) + 1 for height in range(_LEVELS, 0, -1)]
    level_starts = np.cumsum([0, *sizes])
    queue = np.zeros(level_starts[-1], dtype=np.int64)
    for start in level_starts[-2::-1]:
        np.bitwise_or.at(queue, start + (members >> 6), 1 << (members & 63))
        members >>= 6
    as_unsatisfied = np.zeros(clauses, dtype=bool)
    as_broken = np.zeros((2, len(search.breaks)), dtype=np.int64)
    return Marks(ordered, linked, as_unsatisfied, as_broken, queue, level_starts)


def count_marks(index: ClauseIndex, search: Search, marks: Marks) -> int:
    """Count the steered picks so far: each has left one mark, and no mark is ever cleared."""
    firsts = index.starts[:-1]
    slots = search.slots.of_place[firsts].astype(np.int64)
    as_broken = marks.as_broken[index.literals[firsts] & 1, slots >> 6] >> (slots & 63) & 1
    return int(marks.as_unsatisfied.sum() + (0 if marks.linked else as_broken.sum()))


@step
def offer_unsatisfied(marks: Marks, clause: int) -> None:
    """Note a clause that has just been broken."""
    if marks.as_unsatisfied[clause]:
        return
    member = signed(clause)
    for level in range(_LEVELS - 1, -1, -1):
        marks.queue[unsigned(marks.level_starts[level] + (member >> 6))] |= bit_of(member)
        member >>= 6


@step
def _take_lowest(marks: Marks) -> int:
    lowest = 0
    for level in range(_LEVELS):
        lowest = lowest * 64 + lowest_bit(marks.queue[unsigned(marks.level_starts[level] + lowest)])
    member = lowest
    for level in range(_LEVELS - 1, -1, -1):
        word = unsigned(marks.level_starts[level] + (member >> 6))
        marks.queue[word] ^= bit_of(member)
        if marks.queue[word]:
            break
        member >>= 6
    return lowest


@step
def _mark_as_broken(index: ClauseIndex, search: Search, marks: Marks, clause: int) -> None:
    for place in places_of(index, clause):
        slot = signed(search.slots.of_place[place])
        marks.as_broken[index.literals[place] & 1, word_of(slot)] |= bit_of(slot)


@step
def pick_unsatisfied(index: ClauseIndex, search: Search, marks: Marks) -> int:
    """Mark and give the heaviest unmarked unsatisfied clause, or -1 if all are marked."""
    while marks.queue[0]:
        clause = _take_lowest(marks)
        if is_unsatisfied(search, clause) and not marks.as_unsatisfied[clause]:
            marks.as_unsatisfied[clause] = True
            if marks.linked:
                _mark_as_broken(index, search, marks, clause)
            return clause
    return -1


@step
def pick_broken(index: ClauseIndex, search: Search, marks: Marks, variable: int) -> int:
    """Mark the heaviest unmarked clause that only `variable` satisfies; give its j, or -1."""
    marked = marks.as_broken[search.true_literal[variable] & 1]
    j = first_member_outside(search.slots, search.breaks, marked, variable)
    if j >= 0:
        clause = index.occurrences[true_occurrence(index, search, variable, j)]
        _mark_as_broken(index, search, marks, clause)
        marks.as_unsatisfied[clause] |= marks.linked
    return j
