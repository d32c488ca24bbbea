"""Conversion to clauses of exactly three literals."""

from itertools import product

import numpy as np

from becsat.formulas.cnf import Formula, from_arrays, literals_of, owners_of
from becsat.formulas.limits import check_size


def to_three_cnf(formula: Formula) -> Formula:
    """Pad short clauses and split long ones, with fresh variables, keeping satisfiability.

    Repeats of a literal are dropped first. The new clauses stand where the old one stood.
    """
    literals, widths = _without_repeats(formula)
    starts = np.cumsum(widths) - widths
    fresh_counts = np.abs(widths - 3)
    piece_counts = np.where(widths > 3, widths - 2, 2 ** np.clip(3 - widths, 0, 3))
    variables = formula.variables + int(fresh_counts.sum())
    clauses = int(piece_counts.sum())
    check_size("as 3-CNF, the formula would have", variables, clauses)
    first_fresh = formula.variables + 1 + np.cumsum(fresh_counts) - fresh_counts
    first_row = np.cumsum(piece_counts) - piece_counts
    table = np.empty((clauses, 3), dtype=np.int32)

    # A short clause comes once with each choice of signs for its fresh variables.
    for width in range(4):
        short = np.flatnonzero(widths == width)
        own = literals[starts[short, None] + np.arange(width)]
        fresh = first_fresh[short, None] + np.arange(3 - width)
        for piece, signs in enumerate(product((1, -1), repeat=3 - width)):
            table[first_row[short] + piece] = np.hstack([own, fresh * np.array(signs, dtype=int)])

    # A long one becomes the chain (a b y1)(-y1 c y2)...(-yn d e).
    owner = np.repeat(np.arange(len(widths)), piece_counts)
    rows = np.flatnonzero(widths[owner] > 3)
    owner = owner[rows]
    piece = rows - first_row[owner]
    link = first_fresh[owner] + piece
    middle = starts[owner] + piece + 1
    table[rows, 0] = np.where(piece == 0, literals[middle - 1], 1 - link)
    table[rows, 1] = literals[middle]
    table[rows, 2] = np.where(piece == piece_counts[owner] - 1, literals[middle + 1], link)
    return from_arrays(variables, table.ravel(), np.full(clauses, 3))


def _without_repeats(formula: Formula) -> tuple[np.ndarray, np.ndarray]:
    literals = literals_of(formula)
    owners = owners_of(formula)
    keys = owners * (2 * formula.variables + 1) + literals
    firsts = np.sort(np.unique(keys, return_index=True)[1])
    return literals[firsts], np.bincount(owners[firsts], minlength=len(formula))
