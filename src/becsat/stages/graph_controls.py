"""Beside each graph of the anatomy sample: textbook networks, and one that ignores the formula."""

from typing import Any

import numpy as np

from becsat.compiled.seeds import derive_seed
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.replay import grow_graph
from becsat.graphs.textbook import textbook_graph
from becsat.stages.anatomy import dissect
from becsat.stages.instances import as_columns
from becsat.stages.random_instances import random_instances
from becsat.stages.tasks import InstanceTask, ModelValues
from becsat.storage.artifacts import provenance, write_block


class ControlTask(InstanceTask):
    model: ModelValues
    textbooks: dict[str, bool]  # by variant: whether it has a preference for connectivity
    variants: dict[str, ModelValues]


def winner_overtook(graph: ClauseGraph) -> bool:
    """Say if the winner ends ahead of the node that led, with two links or more, when it came."""
    winner = graph.winner or 0
    earlier = graph.sources < winner
    then = np.bincount(np.concatenate([graph.sources[earlier], graph.targets[earlier]]))
    if then.max(initial=0) < 2:
        return False
    at_the_end = graph.particles
    return bool(at_the_end[winner] > at_the_end[np.flatnonzero(then == then.max())].max())


def grow_controls(task: ControlTask, _: list[str], targets: list[str]) -> None:
    model = Model(**task["model"])
    variants = {name: Model(**values) for name, values in task["variants"].items()}
    rows: list[dict[str, Any]] = []
    for instance in random_instances(task["seed"], task["block"]):
        seed = derive_seed(task["seed"], "graphs", instance.name)
        grown = {m: grow_graph(instance.formula, m, seed) for m in {model, *variants.values()}}
        graphs = {"run": grown[model]} | {name: grown[m] for name, m in variants.items()}
        for name, has_preference in task["textbooks"].items():
            graphs[name] = textbook_graph(
                grown[model], model, derive_seed(seed, name), has_preference
            )
        for name, graph in graphs.items():
            found = dissect(graph, model.rho) | {"overtook": winner_overtook(graph)}
            rows.append(instance.identity() | {"variant": name} | found)
    parameters = {"seed": task["seed"], "model": task["model"], "variants": task["variants"]}
    write_block(targets[0], as_columns(rows), provenance(parameters, block=task["block"]))
