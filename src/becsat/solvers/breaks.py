"""For each variable, the set of clauses that only it satisfies, so that a flip would break them.

Occurrence j of a literal owns bit j of its variable's set: its *slot*. Variable v's first 128
slots are words 2v and 2v + 1, which is all that a random formula needs and takes no look-up.
A variable with more occurrences has further words after those of the last variable.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex
from becsat.plumbing.compiled.intrinsics import choose, count_bits, lowest_bit, nth_bit
from becsat.plumbing.compiled.jit import signed, step, unsigned

_NEAR_SLOTS = 128


class Slots(NamedTuple):
    of_place: np.ndarray  # the slot of each of `ClauseIndex.literals`
    far_words: np.ndarray  # variable v's further words are far_words[v] to far_words[v + 1]


def lay_out_slots(index: ClauseIndex) -> Slots:
    starts = index.occurrence_starts.astype(np.int64)
    lengths = np.diff(starts)
    longest = lengths.reshape(-1, 2).max(axis=1)
    extra_words = (np.maximum(longest - _NEAR_SLOTS, 0) + 63) // 64
    far_words = 2 * len(longest) + np.concatenate([[0], np.cumsum(extra_words)])
    variable = np.repeat(np.arange(len(lengths)) >> 1, lengths)
    rank = np.arange(len(variable)) - np.repeat(starts[:-1], lengths)
    first = np.where(
        rank < _NEAR_SLOTS, _NEAR_SLOTS * variable, 64 * far_words[variable] - _NEAR_SLOTS
    )
    of_place = np.empty(len(rank), dtype=np.uint32)
    of_place[index.occurrence_places] = first + rank
    return Slots(of_place, far_words.astype(np.uint32))


def empty_slot_set(index: ClauseIndex, slots: Slots) -> np.ndarray:
    # A flip also touches, without changing it, the word at an unsatisfied clause's own number.
    return np.zeros(max(slots.far_words[-1], len(index.origins) // 64 + 1), dtype=np.int64)


@step
def _far_words(slots: Slots, variable: int) -> range:
    return range(unsigned(slots.far_words[variable]), unsigned(slots.far_words[variable + 1]))


@step
def count_members(slots: Slots, words: np.ndarray, variable: int) -> int:
    count = count_bits(words[2 * variable]) + count_bits(words[2 * variable + 1])
    for word in _far_words(slots, variable):
        count += count_bits(words[word])
    return count


@step
def clear_members(slots: Slots, words: np.ndarray, variable: int) -> None:
    words[2 * variable] = words[2 * variable + 1] = 0
    for word in _far_words(slots, variable):
        words[word] = 0


@step
def nth_member(slots: Slots, words: np.ndarray, variable: int, rank: int) -> int:
    """Give the j of the variable's member number `rank`."""
    low, high = words[2 * variable], words[2 * variable + 1]
    in_low = count_bits(low)
    if rank < in_low + count_bits(high):
        is_high = rank >= in_low
        return 64 * is_high + nth_bit(
            choose(is_high, high, low), choose(is_high, rank - in_low, rank)
        )
    rank -= in_low + count_bits(high)
    word = first = signed(slots.far_words[variable])
    while rank >= count_bits(words[unsigned(word)]):
        rank -= count_bits(words[unsigned(word)])
        word += 1
    return _NEAR_SLOTS + 64 * (word - first) + nth_bit(words[word], rank)


@step
def first_member_outside(
    slots: Slots, words: np.ndarray, outside: np.ndarray, variable: int
) -> int:
    """Give the lowest j of the variable that is in `words` and not in `outside`, or -1."""
    low = words[2 * variable] & ~outside[2 * variable]
    high = words[2 * variable + 1] & ~outside[2 * variable + 1]
    if low | high:
        return lowest_bit(low) if low else 64 + lowest_bit(high)
    far = _far_words(slots, variable)
    for word in far:
        members = words[word] & ~outside[word]
        if members:
            return _NEAR_SLOTS + 64 * signed(word - far.start) + lowest_bit(members)
    return -1
