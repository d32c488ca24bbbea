"""The graphs of the anatomy sample, beside ones that ignore the formula."""

from typing import Any

import numpy as np

from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.anatomy import dissect
from becsat.stages.instances import ModelValues, RandomBlock, as_columns
from becsat.stages.random_instances import random_instances


def winner_overtook(graph: ClauseGraph) -> bool:
    """Say if the winner ends ahead of the node that led, with two links or more, when it came."""
    winner = graph.winner or 0
    earlier = graph.sources < winner
    then = np.bincount(np.concatenate([graph.sources[earlier], graph.targets[earlier]]))
    if then.max(initial=0) < 2:
        return False
    at_the_end = graph.particles
    return bool(at_the_end[winner] > at_the_end[np.flatnonzero(then == then.max())].max())


def grow_controls(
    output: Files,
    seed: int,
    model: ModelValues,
    variants: dict[str, ModelValues],
    block: RandomBlock,
) -> None:
    models = {name: Model(**values) for name, values in ({"run": model} | variants).items()}
    rows: list[dict[str, Any]] = []
    for instance in random_instances(seed, block):
        own_seed = derive_seed(seed, "graphs", instance.name)
        grown = {m: grow_graph(instance.formula, m, own_seed) for m in set(models.values())}
        for name, own_model in models.items():
            graph = grown[own_model]
            found = dissect(graph, model["rho"]) | {"overtook": winner_overtook(graph)}
            rows.append(instance.identity() | {"variant": name} | found)
    parameters = {"seed": seed, "model": model, "variants": variants}
    write_block(output.graphs, as_columns(rows), provenance(parameters, block=block))
