"""A formula as the kernels read it: clauses as sets of literals, with occurrence lists."""

from typing import NamedTuple

import numpy as np

from becsat.formulas.cnf import Formula, literals_of, starts_of
from becsat.plumbing.compiled.intrinsics import allow_interrupt
from becsat.plumbing.compiled.jit import kernel, signed, step, unsigned


class ClauseIndex(NamedTuple):
    """Variable v (from 0) has the literals 2v and, negated, 2v + 1."""

    literals: np.ndarray
    starts: np.ndarray
    occurrences: np.ndarray  # the clauses of each literal, in rising order
    occurrence_starts: np.ndarray
    occurrence_places: np.ndarray  # where in `literals` each occurrence is
    origins: np.ndarray  # each clause's number in the formula


def index_formula(
    formula: Formula, order: np.ndarray | None = None, keep_tautologies: bool = True
) -> ClauseIndex:
    """Index the clauses in `order`, leaving out empty clauses and repeats of a literal."""
    order = np.arange(len(formula)) if order is None else order.astype(np.int64)
    dimacs = literals_of(formula)
    literals = np.empty(len(dimacs), dtype=np.uint32)
    starts = np.zeros(len(order) + 1, dtype=np.uint32)
    origins = np.empty(len(order), dtype=np.uint32)
    last_clause = np.full(2 * formula.variables, -1, dtype=np.int32)
    clauses = _list_clauses(
        dimacs, starts_of(formula), order, keep_tautologies, last_clause, literals, starts, origins
    )
    total = int(starts[clauses])
    index = ClauseIndex(
        literals=literals[:total],
        starts=starts[: clauses + 1],
        occurrences=np.empty(total, dtype=np.uint32),
        occurrence_starts=np.zeros(2 * formula.variables + 1, dtype=np.uint32),
        occurrence_places=np.empty(total, dtype=np.uint32),
        origins=origins[:clauses],
    )
    _list_occurrences(index)
    return index


def true_literals(values: np.ndarray) -> np.ndarray:
    """Give each variable's true literal under an assignment."""
    return (2 * np.arange(len(values)) + ~values).astype(np.uint32)


def values_of(true_literal: np.ndarray) -> np.ndarray:
    return true_literal % 2 == 0


@step
def places_of(index: ClauseIndex, clause: int) -> range:
    """Give the places of a clause in `index.literals`."""
    return range(unsigned(index.starts[clause]), unsigned(index.starts[clause + 1]))


@step
def occurrences_of(index: ClauseIndex, literal: int) -> range:
    """Give the places of a literal's clauses in `index.occurrences`."""
    starts = index.occurrence_starts
    return range(unsigned(starts[literal]), unsigned(starts[literal + 1]))


@kernel
def _list_clauses(
    dimacs: np.ndarray,
    dimacs_starts: np.ndarray,
    order: np.ndarray,
    keep_tautologies: bool,
    last_clause: np.ndarray,
    literals: np.ndarray,
    starts: np.ndarray,
    origins: np.ndarray,
) -> int:
    clauses = 0
    for origin in order:
        allow_interrupt(origin)
        stop = start = signed(starts[clauses])
        is_tautology = False
        for place in range(dimacs_starts[origin], dimacs_starts[origin + 1]):
            literal = 2 * (abs(signed(dimacs[place])) - 1) + (dimacs[place] < 0)
            is_tautology |= last_clause[literal ^ 1] == origin
            if last_clause[literal] != origin:
                last_clause[literal] = origin
                literals[stop] = literal
                stop += 1
        if stop > start and (keep_tautologies or not is_tautology):
            origins[clauses] = origin
            clauses += 1
            starts[clauses] = stop
    return clauses


@kernel
def _list_occurrences(index: ClauseIndex) -> None:
    """A counting sort: each literal's cursor starts at its list's end and stops at its start."""
    cursors = index.occurrence_starts
    for literal in index.literals:
        cursors[literal] += 1
    for literal in range(len(cursors) - 1):
        cursors[literal + 1] += cursors[literal]
    for clause in range(len(index.origins) - 1, -1, -1):
        allow_interrupt(clause)
        for place in places_of(index, clause):
            cursors[index.literals[place]] -= 1
            index.occurrences[cursors[index.literals[place]]] = clause
            index.occurrence_places[cursors[index.literals[place]]] = place
