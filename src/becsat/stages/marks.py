"""How many picks of LC and NLC have been steered, at rising numbers of cycles."""

from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import write_block
from becsat.plumbing.storage.files import Files
from becsat.solvers.solver import Solver
from becsat.solvers.unsatisfied import CYCLES
from becsat.stages.instances import RandomBlock, as_columns
from becsat.stages.random_instances import random_instances
from becsat.stages.solvers import Solving, new_contest, solver_provenance


def watch_marks(output: Files, solving: Solving, blocks: list[RandomBlock]) -> None:
    limit = solving["limits"]["cycles"]
    rows = []
    stops = sorted({min(digit * 10**power, limit) for power in range(16) for digit in (1, 2, 5)})
    for instance in random_instances(solving["seed"], *blocks):
        seed = derive_seed(solving["seed"], "solvers", instance.name)
        contest = new_contest(instance.formula, seed, solving)
        for solver in solving["full"]:
            run = contest.prepare(Solver(**solver))
            for stop in stops:
                run.advance(stop)
                counts = {"cycles": int(run.tally[CYCLES]), "steered": run.steered_picks()}
                pause = {"solver": solver["name"], "limit": stop}
                rows.append(instance.identity() | pause | counts)
    metadata = solver_provenance(solving, {"parts": blocks})
    write_block(output.marks, as_columns(rows), metadata)
