"""The list of unsatisfied clauses. Its length is the energy, which the solvers carry."""

from typing import NamedTuple

import numpy as np

from becsat.plumbing.compiled.jit import signed, step, unsigned
from becsat.plumbing.compiled.splitmix import scale

# The entries of a run's tally.
ENERGY, FLIPS, CYCLES = range(3)


class Unsatisfied(NamedTuple):
    clauses: np.ndarray
    place_of: np.ndarray  # by clause


def new_unsatisfied(clauses: int) -> Unsatisfied:
    return Unsatisfied(np.zeros(clauses, dtype=np.uint32), np.zeros(clauses, dtype=np.uint32))


def new_tally() -> np.ndarray:
    return np.zeros(3, dtype=np.int64)


@step
def add_clause(unsatisfied: Unsatisfied, energy: int, clause: int) -> int:
    unsatisfied.clauses[unsigned(energy)], unsatisfied.place_of[clause] = clause, energy
    return energy + 1


@step
def remove_clause(unsatisfied: Unsatisfied, energy: int, clause: int) -> int:
    last, gap = unsatisfied.clauses[unsigned(energy - 1)], unsatisfied.place_of[clause]
    unsatisfied.clauses[gap], unsatisfied.place_of[last] = last, gap
    return energy - 1


@step
def uniform_clause(unsatisfied: Unsatisfied, energy: int, drawn_half: int) -> int:
    return signed(unsatisfied.clauses[scale(drawn_half, energy)])
