"""Unsatisfiable formulas, and satisfiable ones with the same graphs."""

from itertools import count

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.formulas.dimacs import dimacs_chunks
from becsat.formulas.generator import random_formula
from becsat.formulas.twins import satisfiable_twin
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files, write_text
from becsat.solvers.labels import SAT, UNSAT, label_formula
from becsat.stages.instances import ModelValues, RandomBlock, as_columns
from becsat.stages.random_instances import random_instances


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


def find_twins(
    output: Files, seed: int, model: ModelValues, block: RandomBlock, swaps: int, conflicts: int
) -> None:
    rows = []
    pairs = []
    for instance in random_instances(seed, block):
        formula = instance.formula
        own_seed = derive_seed(seed, "graphs", instance.name)
        label = label_formula(formula, conflicts)
        twin = satisfiable_twin(formula, own_seed, swaps) if label == UNSAT else None
        if twin:
            if label_formula(twin, 10**9) != SAT:
                raise RuntimeError(f"the twin of {instance.name} is not satisfiable")
            if not _same_graphs(formula, twin, Model(**model), own_seed, block["graphs"]):
                raise RuntimeError(f"the twin of {instance.name} grows other graphs")
            pairs.append((formula, twin))
        rows.append(instance.identity() | {"label": label, "has_twin": twin is not None})

    parameters = {"seed": seed, "model": model, "twins.swaps": swaps}
    parameters["labels.conflicts_3sat"] = conflicts
    write_block(output.twins, as_columns(rows), provenance(parameters, block=block))
    unsatisfiable, satisfiable = pairs[0] if pairs else small_twins()
    write_text(output.twin_unsat, "".join(dimacs_chunks(unsatisfiable)))
    write_text(output.twin_sat, "".join(dimacs_chunks(satisfiable)))
