"""The solver runs of a block."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from becsat.compiled.seeds import derive_seed
from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.solvers.contest import Contest, value_for_width
from becsat.solvers.names import PAPER_SOLVERS, SHUFFLED_CONTROL, SOLVERS
from becsat.stages.instances import Instance, as_columns, unpack_instances
from becsat.stages.random_instances import random_instances
from becsat.stages.tasks import FreshTask, SolverTask, Solving
from becsat.storage.artifacts import provenance, read_block, write_block


def _by_k(values: Mapping[str, float]) -> dict[int, float]:
    return {int(k): value for k, value in values.items()}


def recorded(task: Solving) -> dict[str, Any]:
    """Give a task's settings under their config keys."""
    limits = {f"solvers.{key}": value for key, value in task["limits"].items()}
    return {"seed": task["seed"], "model": task["model"]} | limits


def new_contest(formula: Formula, seed: int, task: Solving) -> Contest:
    limits = task["limits"]
    return Contest(formula, seed, Model(**task["model"]), _by_k(limits["p1"]), _by_k(limits["p2"]))


def run_solver(contest: Contest, solver: str, cycles: int, task: Solving) -> dict[str, int]:
    """Give a solver the CPU time of `cycles` cycles of ChainSAT."""
    if solver == "probsat":
        shares = _by_k(task["limits"]["probsat_flips_per_cycle"])
        cycles = max(1, round(cycles * value_for_width(shares, contest.formula)))
    outcome = contest.run(solver, cycles)
    counts = {name: getattr(outcome, name) for name in ("solved", "satisfied", "flips", "cycles")}
    return {"limit": cycles} | counts


def solver_rows(
    instance: Instance, task: Solving, full: Sequence[str], short: Sequence[str] = ()
) -> Iterator[dict[str, Any]]:
    """Give a row for each of the solvers that get the full limit, then for the short runs."""
    seed, limits = derive_seed(task["seed"], "solvers", instance.name), task["limits"]
    contest = new_contest(instance.formula, seed, task)
    runs = [(solver, "full", limits["cycles"]) for solver in full]
    runs += [(solver, "short", limits["short_cycles"]) for solver in short]
    for solver, length, cycles in runs:
        run = {"seed": seed, "solver": solver, "length": length}
        yield instance.identity() | run | run_solver(contest, solver, cycles, task)


def run_solvers(task: SolverTask, sources: list[str], targets: list[str]) -> None:
    short = PAPER_SOLVERS if "short_cycles" in task["limits"] else ()
    rows = [
        row
        for instance in unpack_instances(read_block(sources[0]))
        for row in solver_rows(instance, task, (*SOLVERS, SHUFFLED_CONTROL), short)
    ]
    write_block(targets[0], as_columns(rows), provenance(recorded(task), sources, task["block"]))


def replicate_runs(task: FreshTask, _: list[str], targets: list[str]) -> None:
    """Draw fresh formulas, too many to store, and give each either full runs or short ones."""
    block, solvers = task["block"], task["solvers"]
    full, short = ([], solvers) if block["sample"] == "short" else (solvers, [])
    rows = [
        row
        for instance in random_instances(task["seed"], block)
        for row in solver_rows(instance, task, full, short)
    ]
    metadata = provenance(recorded(task), block={**block, "solvers": solvers})
    write_block(targets[0], as_columns(rows), metadata)
