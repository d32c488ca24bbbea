"""Ground truth, from complete solvers. Budgets are in conflicts, which unlike time repeat."""

import numpy as np
from pysat.solvers import Cadical195, Minisat22

from becsat.formulas.cnf import Formula, count_satisfied, widths_of

SAT, UNSAT, UNKNOWN = "SAT", "UNSAT", "unknown"
# MiniSat returns to Python this often, for Ctrl-C.
_SLICE_CONFLICTS, _SLICE_PROPAGATIONS = 30_000, 2_000_000


def label_formula(formula: Formula, conflicts: int) -> str:
    """Ask CaDiCaL. Only jobs may, since interrupting it can crash the process."""
    if not widths_of(formula).all():
        return UNSAT
    with Cadical195(bootstrap_with=formula) as solver:
        solver.conf_budget(conflicts)
        is_satisfiable = solver.solve_limited()
        return _checked_label(formula, is_satisfiable, solver.get_model())


def label_random_formula(formula: Formula, conflicts: int) -> str:
    """Ask MiniSat, which is faster on small random formulas, and safe to interrupt."""
    with Minisat22(bootstrap_with=formula) as solver:
        is_satisfiable = None
        left = conflicts
        while is_satisfiable is None and left > 0:
            solver.conf_budget(min(left, _SLICE_CONFLICTS))
            solver.prop_budget(_SLICE_PROPAGATIONS)
            # Without this flag, PySAT takes Ctrl-C over, and jumps out of the solver.
            is_satisfiable = solver.solve_limited(expect_interrupt=True)
            left = conflicts - solver.accum_stats()["conflicts"]
        return _checked_label(formula, is_satisfiable, solver.get_model())


def _checked_label(formula: Formula, is_satisfiable: bool | None, solution: list[int]) -> str:
    if not is_satisfiable:
        return UNKNOWN if is_satisfiable is None else UNSAT
    literals = np.array(solution, dtype=int)
    values = np.zeros(formula.variables, dtype=bool)
    values[literals[literals > 0] - 1] = True
    if count_satisfied(formula, values) != len(formula):
        raise RuntimeError("the complete solver's solution does not satisfy the formula")
    return SAT
