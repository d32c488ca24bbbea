"""The SAT and UNSAT labels of a block."""

from becsat.plumbing.storage.artifacts import provenance, read_block, write_block
from becsat.plumbing.storage.files import Files
from becsat.solvers.labels import SAT, label_formula, label_random_formula
from becsat.stages.instances import CircuitBlock, RandomBlock, as_columns, unpack_instances


def label_formulas(
    input: Files, output: Files, block: RandomBlock | CircuitBlock, labels: dict[str, int]
) -> None:
    """A checked solution among the runs settles a formula. `labels` holds one budget."""
    (conflicts,) = labels.values()
    decide = label_random_formula if "conflicts_3sat" in labels else label_formula
    solved = set()
    for runs in map(read_block, input.runs):
        solved.update(runs["name"][runs["solved"]].tolist())
    rows = []
    for instance in unpack_instances(read_block(input.instances)):
        label = SAT if instance.name in solved else decide(instance.formula, conflicts)
        rows.append(instance.identity() | {"label": label})
    budget = {f"labels.{key}": value for key, value in labels.items()}
    metadata = provenance(budget, [input.instances, *input.runs], block)
    write_block(output.labels, as_columns(rows), metadata)
