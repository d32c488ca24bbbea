"""The solver runs of a block."""

from collections.abc import Iterable, Mapping
from typing import Any

from becsat.artifacts import Columns
from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.seeds import derive_seed
from becsat.solvers.contest import Contest, value_for_width
from becsat.solvers.names import PAPER_SOLVERS, SHUFFLED_CONTROL, SOLVERS
from becsat.stages.instances import Instance, as_columns


def new_contest(formula: Formula, seed: int, parameters: Mapping[str, Any]) -> Contest:
    model = Model(**parameters["model"])
    return Contest(formula, seed, model, parameters["solvers.p1"], parameters["solvers.p2"])


def run_solver(
    contest: Contest, solver: str, cycles: int, parameters: Mapping[str, Any]
) -> dict[str, int]:
    """Give a solver the CPU time of `cycles` cycles of ChainSAT."""
    if solver == "probsat":
        share = value_for_width(parameters["solvers.probsat_flips_per_cycle"], contest.formula)
        cycles = max(1, round(cycles * share))
    outcome = contest.run(solver, cycles)
    counts = {name: getattr(outcome, name) for name in ("solved", "satisfied", "flips", "cycles")}
    return {"limit": cycles} | counts


def solve_block(instances: Iterable[Instance], parameters: Mapping[str, Any]) -> Columns:
    """Give a row for each run. The short runs are made only if `parameters` sizes them."""
    runs = [
        (solver, "full", parameters["solvers.cycles"]) for solver in (*SOLVERS, SHUFFLED_CONTROL)
    ]
    if "solvers.short_cycles" in parameters:
        runs += [(solver, "short", parameters["solvers.short_cycles"]) for solver in PAPER_SOLVERS]
    rows = []
    for instance in instances:
        seed = derive_seed(parameters["seed"], "solvers", instance.name)
        contest = new_contest(instance.formula, seed, parameters)
        for solver, length, cycles in runs:
            run = {"seed": seed, "solver": solver, "length": length}
            rows.append(instance.identity() | run | run_solver(contest, solver, cycles, parameters))
    return as_columns(rows)
