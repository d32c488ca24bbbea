"""How many picks of LC and NLC have been steered, at rising numbers of cycles."""

from becsat.compiled.seeds import derive_seed
from becsat.solvers.solver import Solver
from becsat.solvers.unsatisfied import CYCLES
from becsat.stages.instances import as_columns
from becsat.stages.random_instances import random_instances
from becsat.stages.solvers import new_contest, solver_provenance
from becsat.stages.tasks import SampleTask
from becsat.storage.artifacts import write_block


def watch_marks(task: SampleTask, _: list[str], targets: list[str]) -> None:
    limit = task["limits"]["cycles"]
    rows = []
    stops = sorted({min(digit * 10**power, limit) for power in range(16) for digit in (1, 2, 5)})
    for instance in random_instances(task["seed"], *task["blocks"]):
        seed = derive_seed(task["seed"], "solvers", instance.name)
        contest = new_contest(instance.formula, seed, task)
        for solver in task["full"]:
            run = contest.prepare(Solver(**solver))
            for stop in stops:
                run.advance(stop)
                counts = {"cycles": int(run.tally[CYCLES]), "steered": run.steered_picks()}
                pause = {"solver": solver["name"], "limit": stop}
                rows.append(instance.identity() | pause | counts)
    metadata = solver_provenance(task, {"parts": task["blocks"]})
    write_block(targets[0], as_columns(rows), metadata)
