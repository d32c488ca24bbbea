"""Random formulas, literal for literal those of van Gelder's `mkcnf`."""

import numpy as np

from becsat.errors import BecsatError, checked_integer
from becsat.formulas.cnf import Formula, from_arrays
from becsat.formulas.limits import MAX_CLAUSES, MAX_VARIABLES, check_size
from becsat.plumbing.compiled.intrinsics import allow_interrupt
from becsat.plumbing.compiled.jit import kernel, signed, step

MAX_GENERATOR_SEED = 2**31 - 2

# glibc's random() is r[i] = r[i - 31] + r[i - 3]. The state holds the last 32 values, then i.
_POSITION = 32
_FIRST_DRAW = 344


def generator_seed(seed: int) -> int:
    """Fold any seed into the range that `mkcnf` takes."""
    return seed % MAX_GENERATOR_SEED + 1


def random_formula(k: int, n: int, m: int, seed: int, planted: bool = False) -> Formula:
    """Draw m independent clauses, each of k distinct variables out of n with fair signs.

    A planted formula redraws a clause's signs until a hidden assignment satisfies it.
    """
    n = checked_integer("n", n, 1, MAX_VARIABLES)
    k = checked_integer("k", k, 1, MAX_VARIABLES)
    m = checked_integer("m", m, 0, MAX_CLAUSES)
    if k > n:
        raise BecsatError(f"k = {k} exceeds n = {n}: a clause needs k distinct variables")
    check_size("the formula would have", literals=k * m)
    return random_formula_of_widths(n, np.full(m, k), seed, planted)


def random_formula_of_widths(
    n: int, widths: np.ndarray, seed: int, planted: bool = False
) -> Formula:
    """Draw one clause for each of `widths`; a width past n is cut to n."""
    seed = checked_integer("seed", seed, 1, MAX_GENERATOR_SEED)
    widths = np.minimum(widths, n).astype(np.int64)
    literals = np.empty(widths.sum(), dtype=np.int32)
    state = np.empty(_POSITION + 1, dtype=np.int64)
    hidden = np.empty(n + 1, dtype=np.int8)
    last_clause = np.full(n + 1, -1, dtype=np.int32)
    _draw_clauses(n, widths, seed, bool(planted), state, hidden, last_clause, literals)
    return from_arrays(n, literals, widths)


@step
def _draw(state: np.ndarray) -> int:
    """Give the next value of glibc's random(), from 0 to 2**31 - 1."""
    position = state[_POSITION]
    value = (state[(position - 31) & 31] + state[(position - 3) & 31]) & 0xFFFFFFFF
    state[position & 31] = value
    state[_POSITION] = position + 1
    return value >> 1


@step
def _seed_stream(state: np.ndarray, seed: int) -> None:
    state[0] = seed
    for position in range(1, 31):
        state[position] = 16807 * state[position - 1] % (2**31 - 1)
    for position in range(31, 34):
        state[position & 31] = state[position - 31]
    state[_POSITION] = 34
    for _ in range(34, _FIRST_DRAW):
        _draw(state)


@step
def _draw_sign(state: np.ndarray) -> int:
    return 1 if _draw(state) < 2**30 else -1


@kernel
def _draw_clauses(
    n: int,
    widths: np.ndarray,
    seed: int,
    planted: bool,
    state: np.ndarray,
    hidden: np.ndarray,
    last_clause: np.ndarray,
    literals: np.ndarray,
) -> None:
    _seed_stream(state, seed)
    # mkcnf skips n + 1 draws; they serve as our hidden assignment.
    for variable in range(n + 1):
        hidden[variable] = _draw_sign(state)

    start = 0
    for clause in range(len(widths)):
        allow_interrupt(clause)
        stop = start + widths[clause]
        for place in range(start, stop):
            variable = (_draw(state) * n >> 31) + 1
            while last_clause[variable] == clause:
                variable = (_draw(state) * n >> 31) + 1
            last_clause[variable] = clause
            literals[place] = variable
        accepted = start == stop
        while not accepted:
            for place in range(start, stop):
                variable = abs(signed(literals[place]))
                sign = _draw_sign(state)
                literals[place] = sign * variable
                accepted |= not planted or sign == hidden[variable]
        start = stop
