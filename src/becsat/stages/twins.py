"""Unsatisfiable formulas, and satisfiable ones with the same graphs."""

from itertools import count

import numpy as np

from becsat.compiled.seeds import derive_seed
from becsat.formulas.cnf import Formula
from becsat.formulas.dimacs import dimacs_chunks
from becsat.formulas.generator import random_formula
from becsat.formulas.twins import satisfiable_twin
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.solvers.answers import SAT, UNSAT
from becsat.solvers.labels import label_formula
from becsat.stages.instances import as_columns
from becsat.stages.random_instances import random_instances
from becsat.stages.tasks import TwinTask
from becsat.storage.artifacts import provenance, write_block
from becsat.storage.files import write_text


def small_twins() -> tuple[Formula, Formula]:
    """Give a pair that is small enough to watch: that of the first generator seed with one."""
    for seed in count(1):
        formula = random_formula(3, 6, 24, seed)
        if label_formula(formula, 10**6) == UNSAT and (twin := satisfiable_twin(formula, 1, 50)):
            break
    assert twin is not None
    return formula, twin


def _same_graphs(one: Formula, other: Formula, model: Model, seed: int, graphs: int) -> bool:
    """Compare node for node and link for link, with every fitness and probability."""
    for number in range(graphs):
        own, others = (vars(grow_graph(f, model, seed, number)) for f in (one, other))
        if not all(np.array_equal(own[part], others[part]) for part in own):
            return False
    return True


def find_twins(task: TwinTask, _: list[str], targets: list[str]) -> None:
    """The targets are the block, then the two files of its first pair."""
    model, block, rows, pairs = Model(**task["model"]), task["block"], [], []
    for instance in random_instances(task["seed"], block):
        formula, seed = instance.formula, derive_seed(task["seed"], "graphs", instance.name)
        label = label_formula(formula, task["conflicts"])
        twin = satisfiable_twin(formula, seed, task["swaps"]) if label == UNSAT else None
        if twin:
            if label_formula(twin, 10**9) != SAT:
                raise RuntimeError(f"the twin of {instance.name} is not satisfiable")
            if not _same_graphs(formula, twin, model, seed, block["graphs"]):
                raise RuntimeError(f"the twin of {instance.name} grows other graphs")
            pairs.append((formula, twin))
        rows.append(instance.identity() | {"label": label, "has_twin": twin is not None})

    parameters = {"seed": task["seed"], "model": task["model"], "twins.swaps": task["swaps"]}
    parameters["labels.conflicts_3sat"] = task["conflicts"]
    write_block(targets[0], as_columns(rows), provenance(parameters, block=block))
    for target, formula in zip(targets[1:], pairs[0] if pairs else small_twins(), strict=True):
        write_text(target, "".join(dimacs_chunks(formula)))
