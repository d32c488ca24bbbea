"""Ground truth from CaDiCaL."""

import numpy as np
from pysat.solvers import Cadical195

from becsat.formulas.cnf import Formula, count_satisfied, widths_of
from becsat.solvers.answers import SAT, UNKNOWN, UNSAT


def label_formula(formula: Formula, conflicts: int) -> str:
    """Decide a formula within a budget of conflicts, which unlike time is the same everywhere."""
    if not widths_of(formula).all():
        return UNSAT
    with Cadical195(bootstrap_with=formula) as solver:
        solver.conf_budget(conflicts)
        is_satisfiable = solver.solve_limited()
        if not is_satisfiable:
            return UNKNOWN if is_satisfiable is None else UNSAT
        model = np.array(solver.get_model(), dtype=int)
    values = np.zeros(formula.variables, dtype=bool)
    values[model[model > 0] - 1] = True
    if count_satisfied(formula, values) != len(formula):
        raise RuntimeError("CaDiCaL's solution does not satisfy the formula")
    return SAT
