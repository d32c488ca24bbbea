"""The distance between clauses, as the kernel measures it when it picks the closest."""

import numpy as np

from becsat.errors import BecsatError
from becsat.formulas.cnf import Formula
from becsat.formulas.index import ClauseIndex, index_formula
from becsat.graphs.arrival import Arrivals, count_shared, new_arrivals
from becsat.graphs.model import Model
from becsat.plumbing.compiled.jit import kernel


def clause_distances(formula: Formula, model: Model) -> np.ndarray:
    """Give the distance from each clause, as the fittest node, to each: k less what they share.

    Every clause must have the same number k of distinct literals, and at least one.
    """
    index = index_formula(formula)
    widths = np.diff(index.starts).astype(np.int64)
    if len(widths) != len(formula) or len(np.unique(widths)) > 1:
        raise BecsatError("distances need clauses of one width, and none that is empty")
    shared = np.zeros((len(formula), len(formula)), dtype=np.int64)
    _count_all(index, new_arrivals(index), model.rules(formula.variables).by_position, shared)
    return widths[:, None] - shared


@kernel
def _count_all(index: ClauseIndex, arrivals: Arrivals, by_position: bool, out: np.ndarray) -> None:
    for clause in range(len(out)):
        count_shared(index, arrivals, clause, 0, by_position)  # with no node yet, all clauses wait
        for other in range(len(out)):
            out[clause, other] = arrivals.shared[other]
            arrivals.shared[other] = 0
