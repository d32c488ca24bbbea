"""The solver runs of a block."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypedDict

from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import Metadata, provenance, read_block, write_block
from becsat.plumbing.storage.files import Files
from becsat.solvers.contest import Contest, value_for_width
from becsat.solvers.solver import Solver
from becsat.stages.instances import (
    CircuitBlock,
    Instance,
    ModelValues,
    RandomBlock,
    as_columns,
    unpack_instances,
)
from becsat.stages.random_instances import random_instances


class Solving(TypedDict):
    """How the solvers run."""

    seed: int
    model: ModelValues
    limits: dict[str, Any]  # keys of `solvers` in the config
    # The solvers of the full runs and of the short ones, each with the fields of a `Solver`.
    full: list[dict[str, Any]]
    short: list[dict[str, Any]]


def solver_names(solving: Solving) -> list[str]:
    return list(dict.fromkeys(solver["name"] for solver in solving["full"] + solving["short"]))


def solver_provenance(
    solving: Solving, block: Mapping[str, Any], sources: Iterable[str] = (), **settings: Any
) -> Metadata:
    """Record the settings under their config keys, and the solvers that ran."""
    limits = {f"solvers.{key}": value for key, value in solving["limits"].items()}
    parameters = {"seed": solving["seed"], "model": solving["model"]} | limits | settings
    return provenance(parameters, sources, block) | {"solvers": solver_names(solving)}


def new_contest(formula: Formula, seed: int, solving: Solving) -> Contest:
    limits = solving["limits"]
    return Contest(formula, seed, Model(**solving["model"]), limits["p1"], limits["p2"])


def run_solver(contest: Contest, solver: Solver, cycles: int, solving: Solving) -> dict[str, int]:
    """Give a solver the CPU time of `cycles` cycles of ChainSAT, times its own factor."""
    factor = solver.cycle_factor
    if solver.search == "probsat":
        shares = solving["limits"]["probsat_flips_per_cycle"]
        factor *= value_for_width(shares, contest.formula)
    limit = max(1, round(cycles * factor))
    outcome = contest.run(solver, limit)
    counts = {name: getattr(outcome, name) for name in ("solved", "satisfied", "flips", "cycles")}
    return {"limit": limit} | counts


def solver_rows(instances: Iterable[Instance], solving: Solving) -> Iterator[dict[str, Any]]:
    """For each formula, give a row for each full run, then for each short one."""
    limits = solving["limits"]
    runs = [(Solver(**solver), "full", limits["cycles"]) for solver in solving["full"]]
    runs += [(Solver(**solver), "short", limits["short_cycles"]) for solver in solving["short"]]
    for instance in instances:
        seed = derive_seed(solving["seed"], "solvers", instance.name)
        contest = new_contest(instance.formula, seed, solving)
        for solver, length, cycles in runs:
            run = {"seed": seed, "solver": solver.name, "length": length}
            yield instance.identity() | run | run_solver(contest, solver, cycles, solving)


def run_solvers(
    input: Files, output: Files, solving: Solving, block: RandomBlock | CircuitBlock
) -> None:
    rows = [*solver_rows(unpack_instances(read_block(input.instances)), solving)]
    write_block(output.runs, as_columns(rows), solver_provenance(solving, block, [input.instances]))


def replicate_runs(output: Files, solving: Solving, block: RandomBlock) -> None:
    """Draw fresh formulas, too many to store."""
    rows = [*solver_rows(random_instances(solving["seed"], block), solving)]
    metadata = solver_provenance(solving, {**block, "solvers": solver_names(solving)})
    write_block(output.runs, as_columns(rows), metadata)


def run_on_sample(output: Files, solving: Solving, blocks: list[RandomBlock]) -> None:
    """Run further solvers on the formulas of other blocks."""
    rows = [*solver_rows(random_instances(solving["seed"], *blocks), solving)]
    write_block(output.runs, as_columns(rows), solver_provenance(solving, {"parts": blocks}))
