"""The SAT and UNSAT labels of a block."""

from becsat.solvers.answers import SAT
from becsat.solvers.labels import label_formula
from becsat.stages.instances import as_columns, unpack_instances
from becsat.stages.tasks import LabelTask
from becsat.storage.artifacts import provenance, read_block, write_block


def label_formulas(task: LabelTask, sources: list[str], targets: list[str]) -> None:
    """A checked solution among the runs, if they are a source, settles a formula."""
    instances, *runs = map(read_block, sources)
    solved = {name for run in runs for name in run["name"][run["solved"]].tolist()}
    rows = []
    for instance in unpack_instances(instances):
        is_solved = instance.name in solved
        label = SAT if is_solved else label_formula(instance.formula, task["conflicts"])
        rows.append(instance.identity() | {"label": label})
    metadata = provenance({task["budget_key"]: task["conflicts"]}, sources, task["block"])
    write_block(targets[0], as_columns(rows), metadata)
