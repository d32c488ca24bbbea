"""The solvers on a block of circuits, in each encoding but the run's own."""

from dataclasses import replace
from itertools import product
from typing import Any

from becsat.formulas.options import ENCODINGS, ReadOptions
from becsat.plumbing.storage.artifacts import write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.circuits import circuit_instances
from becsat.stages.instances import CircuitBlock, as_columns
from becsat.stages.solvers import Solving, solver_provenance, solver_rows


def solve_encodings(
    input: Files,
    output: Files,
    block: CircuitBlock,
    paths: dict[str, str],
    encoding: dict[str, Any],
    solving: Solving,
) -> None:
    main = ReadOptions(**encoding)
    every = (replace(main, encoding=e, three_cnf=p) for e, p in product(ENCODINGS, (True, False)))
    others = [other for other in every if other != main]
    rows = []
    for instance, options in circuit_instances(input, block, paths, others):
        form = {"name": instance.name, "encoding": options.encoding, "three_cnf": options.three_cnf}
        with_own_seeds = replace(instance, name="/".join(map(str, form.values())))
        rows += [run | form for run in solver_rows([with_own_seeds], solving)]
    write_block(output.runs, as_columns(rows), solver_provenance(solving, block, encoding=encoding))
