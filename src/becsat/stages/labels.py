"""The SAT and UNSAT labels of a block."""

from collections.abc import Iterable

from becsat.artifacts import Columns
from becsat.solvers.labels import label_formula
from becsat.solvers.names import SAT
from becsat.stages.instances import Instance, as_columns


def label_block(
    instances: Iterable[Instance], conflicts: int, runs: Columns | None = None
) -> Columns:
    """A checked solution among `runs` settles a formula; CaDiCaL gets the rest."""
    solved = set(runs["name"][runs["solved"]].tolist()) if runs else set()
    rows = []
    for instance in instances:
        label = SAT if instance.name in solved else label_formula(instance.formula, conflicts)
        rows.append(instance.identity() | {"label": label})
    return as_columns(rows)
