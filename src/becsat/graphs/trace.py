"""A grown graph, told step by step for the report's player."""

from collections import Counter
from typing import Any

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph


def trace_of(graph: ClauseGraph, formula: Formula, model: Model) -> list[dict[str, Any]]:
    """Give what each arriving node saw and did, and each node's fitness once it was counted.

    The order of arrival, the links and their weights are the kernel's. Nothing is drawn here.
    """
    clauses, rules = formula.clauses, model.rules(formula.variables)
    literals = [set(clauses[clause]) for clause in graph.clauses]
    frequency: Counter[int] = Counter()
    k, fitness, fittest, steps = np.zeros(len(literals)), np.zeros(0), 0, []
    for node, own in enumerate(literals):
        is_own = graph.sources == node
        is_forced = node <= rules.forced_links
        pull = (np.arange(node) == 0) * 1.0 if is_forced else k[:node] * fitness
        step = {
            "clause": int(graph.clauses[node]),
            "literals": clauses[graph.clauses[node]],
            "fittest": fittest if node else None,
            "chances": (pull / pull.sum() if node else pull).round(4).tolist(),
            "targets": graph.targets[is_own].tolist(),
            "weights": graph.weights[is_own].round(4).tolist(),
        }
        k[graph.targets[is_own]] += 1
        k[node] = is_own.sum() * (rules.second_start if node == 1 else rules.theta)
        frequency.update(own)
        sums = [sum(frequency[literal] for literal in old) for old in literals[: node + 1]]
        fitness = np.ones(node + 1, dtype=int) if model.constant_fitness else np.array(sums)
        fittest = fittest if fitness[fittest] == fitness.max() else int(fitness.argmax())
        energies = np.log(fitness.max() / fitness).round(3).tolist()
        steps.append(step | {"fitness": fitness.tolist(), "energies": energies})
    return steps
