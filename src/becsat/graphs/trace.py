"""A grown graph, told step by step for the report's player."""

from typing import Any

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.replay import history_of


def trace_of(graph: ClauseGraph, formula: Formula, model: Model) -> list[dict[str, Any]]:
    """Give what each arriving node saw and did, and each node's fitness once it was counted.

    The order of arrival, the links, Π and fitness are the kernel's. Nothing is drawn here.
    """
    clauses = formula.clauses
    history = history_of(graph, formula, model)
    fittest = 0
    steps = []
    for node, clause in enumerate(graph.clauses.tolist()):
        is_own = graph.sources == node
        fitness = history.fitness[node, : node + 1].astype(int)
        steps.append(
            {
                "clause": clause,
                "literals": clauses[clause],
                "fittest": fittest if node else None,
                "chances": history.chances[node, :node].round(4).tolist(),
                "targets": graph.targets[is_own].tolist(),
                "weights": graph.weights[is_own].round(4).tolist(),
                "fitness": fitness.tolist(),
                "energies": np.log(fitness.max() / fitness).round(3).tolist(),
            }
        )
        if fitness[fittest] < fitness.max():
            fittest = int(fitness.argmax())
    return steps
