"""The solvers on a block of circuits, in each encoding but the run's own."""

from dataclasses import replace
from itertools import product

from becsat.formulas.options import ENCODINGS, ReadOptions
from becsat.stages.circuits import circuit_instances
from becsat.stages.instances import as_columns
from becsat.stages.solvers import solver_provenance, solver_rows
from becsat.stages.tasks import EncodingsTask
from becsat.storage.artifacts import write_block


def solve_encodings(task: EncodingsTask, _: list[str], targets: list[str]) -> None:
    main = ReadOptions(**task["encoding"])
    every = (replace(main, encoding=e, three_cnf=p) for e, p in product(ENCODINGS, (True, False)))
    rows = []
    for instance, options in circuit_instances(task, [other for other in every if other != main]):
        form = {"name": instance.name, "encoding": options.encoding, "three_cnf": options.three_cnf}
        with_own_seeds = replace(instance, name="/".join(map(str, form.values())))
        rows += [run | form for run in solver_rows([with_own_seeds], task)]
    metadata = solver_provenance(task, task["block"], encoding=task["encoding"])
    write_block(targets[0], as_columns(rows), metadata)
