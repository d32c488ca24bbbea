"""The solver runs of a block."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from becsat.compiled.seeds import derive_seed
from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.solvers.contest import Contest, value_for_width
from becsat.solvers.solver import Solver
from becsat.stages.instances import Instance, as_columns, unpack_instances
from becsat.stages.json_keys import with_numeric_keys
from becsat.stages.random_instances import random_instances
from becsat.stages.tasks import FreshTask, SampleTask, SolverTask, Solving
from becsat.storage.artifacts import Metadata, provenance, read_block, write_block


def solver_names(task: Solving) -> list[str]:
    return list(dict.fromkeys(solver["name"] for solver in task["full"] + task["short"]))


def solver_provenance(
    task: Solving, block: Mapping[str, Any], sources: Iterable[str] = (), **settings: Any
) -> Metadata:
    """Record a task's settings under their config keys, and the solvers that it runs."""
    limits = {f"solvers.{key}": value for key, value in task["limits"].items()}
    parameters = {"seed": task["seed"], "model": task["model"]} | limits | settings
    return provenance(parameters, sources, block) | {"solvers": solver_names(task)}


def new_contest(formula: Formula, seed: int, task: Solving) -> Contest:
    limits = with_numeric_keys(task["limits"])
    return Contest(formula, seed, Model(**task["model"]), limits["p1"], limits["p2"])


def run_solver(contest: Contest, solver: Solver, cycles: int, task: Solving) -> dict[str, int]:
    """Give a solver the CPU time of `cycles` cycles of ChainSAT, times its own factor."""
    factor = solver.cycle_factor
    if solver.search == "probsat":
        shares = with_numeric_keys(task["limits"]["probsat_flips_per_cycle"])
        factor *= value_for_width(shares, contest.formula)
    limit = max(1, round(cycles * factor))
    outcome = contest.run(solver, limit)
    counts = {name: getattr(outcome, name) for name in ("solved", "satisfied", "flips", "cycles")}
    return {"limit": limit} | counts


def solver_rows(instances: Iterable[Instance], task: Solving) -> Iterator[dict[str, Any]]:
    """For each formula, give a row for each full run, then for each short one."""
    limits = task["limits"]
    runs = [(Solver(**solver), "full", limits["cycles"]) for solver in task["full"]]
    runs += [(Solver(**solver), "short", limits["short_cycles"]) for solver in task["short"]]
    for instance in instances:
        seed = derive_seed(task["seed"], "solvers", instance.name)
        contest = new_contest(instance.formula, seed, task)
        for solver, length, cycles in runs:
            run = {"seed": seed, "solver": solver.name, "length": length}
            yield instance.identity() | run | run_solver(contest, solver, cycles, task)


def run_solvers(task: SolverTask, sources: list[str], targets: list[str]) -> None:
    rows = [*solver_rows(unpack_instances(read_block(sources[0])), task)]
    write_block(targets[0], as_columns(rows), solver_provenance(task, task["block"], sources))


def replicate_runs(task: FreshTask, _: list[str], targets: list[str]) -> None:
    """Draw fresh formulas, too many to store."""
    rows = [*solver_rows(random_instances(task["seed"], task["block"]), task)]
    block = {**task["block"], "solvers": solver_names(task)}
    write_block(targets[0], as_columns(rows), solver_provenance(task, block))


def run_on_sample(task: SampleTask, _: list[str], targets: list[str]) -> None:
    """Run further solvers on the formulas of other blocks."""
    rows = [*solver_rows(random_instances(task["seed"], *task["blocks"]), task)]
    write_block(targets[0], as_columns(rows), solver_provenance(task, {"parts": task["blocks"]}))
