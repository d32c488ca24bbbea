"""probSAT (Balint and Schöning, 2012), the modern baseline.

It flips at every step, so unlike ChainSAT it counts breaks when it needs them.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex, occurrences_of, places_of, true_literals
from becsat.plumbing.compiled.intrinsics import allow_interrupt
from becsat.plumbing.compiled.jit import kernel, signed, step, unsigned
from becsat.plumbing.compiled.splitmix import HALF_RANGE, Stream, draw_halves
from becsat.solvers.unsatisfied import (
    CYCLES,
    ENERGY,
    FLIPS,
    Unsatisfied,
    add_clause,
    new_tally,
    new_unsatisfied,
    remove_clause,
    uniform_clause,
)

_EXPONENTIAL_BASES = {4: 2.85, 5: 3.7, 6: 5.1, 7: 5.4}
# The entries of `Best.record`.
_BEST_ENERGY, _MOVED = range(2)


class Best(NamedTuple):
    """The best assignment seen."""

    true_literal: np.ndarray
    moved: np.ndarray  # a list of the variables flipped since then, so that saving is cheap
    has_moved: np.ndarray
    record: np.ndarray


class Walk(NamedTuple):
    true_literal: np.ndarray  # by variable
    true_counts: np.ndarray  # by clause
    unsatisfied: Unsatisfied
    weights: np.ndarray  # by break count; the last entry serves all larger counts
    cumulative: np.ndarray  # scratch, by position in a clause
    changed: np.ndarray  # scratch: the clauses that a flip makes or breaks
    best: Best
    tally: np.ndarray


def break_weights(k: int, longest_list: int) -> np.ndarray:
    """Weigh each break count that can occur, as far as an exponential stays above zero."""
    if k <= 3:
        weights = [(0.9 + breaks) ** -2.06 for breaks in range(longest_list + 1)]
    else:
        base = _EXPONENTIAL_BASES[min(k, 7)]
        weights = [base**-breaks for breaks in range(min(longest_list, 400) + 1)]
    # Rounding hides the last-digit differences between maths libraries.
    return np.array([float(f"{weight:.9g}") for weight in weights])


def new_walk(index: ClauseIndex, values: np.ndarray) -> Walk:
    """Start from `values`; `index` must hold no tautology."""
    variables, clauses = len(values), len(index.origins)
    widest = int(np.diff(index.starts).max(initial=0))
    moved, has_moved = np.zeros(variables + 1, dtype=np.uint32), np.zeros(variables, dtype=bool)
    walk = Walk(
        true_literal=true_literals(values),
        true_counts=np.zeros(clauses, dtype=np.uint8 if widest < 256 else np.uint32),
        unsatisfied=new_unsatisfied(clauses),
        weights=break_weights(widest, int(np.diff(index.occurrence_starts).max(initial=0))),
        cumulative=np.zeros(widest),
        changed=np.zeros(clauses + 1, dtype=np.uint32),
        best=Best(true_literals(values), moved, has_moved, np.zeros(2, dtype=np.int64)),
        tally=new_tally(),
    )
    _evaluate(index, walk)
    return walk


def best_energy(walk: Walk) -> int:
    return int(walk.best.record[_BEST_ENERGY])


@step
def _pick_variable(index: ClauseIndex, walk: Walk, clause: int, drawn_half: int) -> int:
    """Give the clause's false literal whose variable is to be flipped."""
    total, width = 0.0, 0
    for place in places_of(index, clause):
        breaks = 0
        for occurrence in occurrences_of(index, signed(index.literals[place]) ^ 1):
            breaks += walk.true_counts[index.occurrences[occurrence]] == 1
        total += walk.weights[unsigned(min(breaks, len(walk.weights) - 1))]
        walk.cumulative[unsigned(width)] = total
        width += 1
    drawn, chosen = drawn_half / HALF_RANGE * total, signed(index.starts[clause])
    for position in range(width - 1):
        chosen += walk.cumulative[position] <= drawn
    return signed(index.literals[unsigned(chosen)])


@step
def _change_counts(index: ClauseIndex, walk: Walk, literal: int, change: int) -> int:
    """List in `changed` the literal's clauses that have no other true literal, and count them."""
    found = 0
    for occurrence in occurrences_of(index, literal):
        clause = index.occurrences[occurrence]
        count = signed(walk.true_counts[clause])
        walk.true_counts[clause] = count + change
        walk.changed[unsigned(found)] = clause
        found += count == (0 if change > 0 else 1)
    return found


@step
def _make_true(index: ClauseIndex, walk: Walk, energy: int, literal: int) -> int:
    walk.true_literal[literal >> 1] = literal
    for place in range(_change_counts(index, walk, literal, 1)):
        energy = remove_clause(walk.unsatisfied, energy, walk.changed[place])
    for place in range(_change_counts(index, walk, literal ^ 1, -1)):
        energy = add_clause(walk.unsatisfied, energy, walk.changed[place])
    return energy


@step
def _remember_best(walk: Walk, energy: int, flipped: int) -> None:
    best = walk.best
    best.moved[unsigned(best.record[_MOVED])] = flipped
    best.record[_MOVED] += not best.has_moved[flipped]
    best.has_moved[flipped] = True
    if energy < best.record[_BEST_ENERGY]:
        for place in range(best.record[_MOVED]):
            variable = best.moved[place]
            best.true_literal[variable] = walk.true_literal[variable]
            best.has_moved[variable] = False
        best.record[_BEST_ENERGY], best.record[_MOVED] = energy, 0


@step
def _run(index: ClauseIndex, walk: Walk, stream: Stream, limit: int) -> None:
    energy, flips = walk.tally[ENERGY], walk.tally[FLIPS]
    while energy > 0 and flips < limit:
        flips += 1
        allow_interrupt(flips)
        for_clause, for_variable = draw_halves(stream)
        clause = uniform_clause(walk.unsatisfied, energy, for_clause)
        literal = _pick_variable(index, walk, clause, for_variable)
        energy = _make_true(index, walk, energy, literal)
        _remember_best(walk, energy, literal >> 1)
    walk.tally[ENERGY], walk.tally[FLIPS], walk.tally[CYCLES] = energy, flips, flips


@kernel
def _evaluate(index: ClauseIndex, walk: Walk) -> None:
    for literal in walk.true_literal:
        _change_counts(index, walk, literal, 1)
    for clause in range(len(walk.true_counts)):
        if walk.true_counts[clause] == 0:
            walk.tally[ENERGY] = add_clause(walk.unsatisfied, walk.tally[ENERGY], clause)
    walk.best.record[_BEST_ENERGY] = walk.tally[ENERGY]


@kernel
def run_probsat(index: ClauseIndex, walk: Walk, stream: Stream, limit: int) -> None:
    """Go on until the formula is solved or `limit` flips have been made in all."""
    _run(index, walk, stream, limit)
