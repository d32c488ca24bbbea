"""The clause order that steers LC- and NLC-ChainSAT."""

import numpy as np

from becsat.compiled.seeds import derive_seed, random_words
from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph


def energy_order(formula: Formula, model: Model, seed: int) -> np.ndarray:
    """List the clauses heaviest first: lowest energy, then highest connectivity, then at random."""
    graph = grow_graph(formula, model, derive_seed(seed, "graph"))
    lots = random_words(derive_seed(seed, "ties"), len(graph.clauses))
    # The integer fitness orders like the energy, without rounding.
    return graph.clauses[np.lexsort((lots, -graph.connectivity, -graph.fitness))]


def shuffled_order(formula: Formula, seed: int) -> np.ndarray:
    """The control: an order that knows nothing about the formula."""
    return np.argsort(random_words(derive_seed(seed, "shuffle"), len(formula)), kind="stable")
