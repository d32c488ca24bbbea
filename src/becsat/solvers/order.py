"""The clause order that steers LC- and NLC-ChainSAT."""

from collections.abc import Iterable, Mapping, Set

import numpy as np

from becsat.errors import BecsatError, checked_integer
from becsat.formulas.cnf import Formula
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed, random_words


def energy_order(formula: Formula, model: Model, seed: int) -> np.ndarray:
    """List the clauses heaviest first: lowest energy, then highest connectivity, then at random."""
    graph = grow_graph(formula, model, derive_seed(seed, "graph"))
    lots = random_words(derive_seed(seed, "ties"), len(graph.clauses))
    # The integer fitness orders like the energy, without rounding.
    return graph.clauses[np.lexsort((lots, -graph.connectivity, -graph.fitness))]


def shuffled_order(formula: Formula, _: Model, seed: int) -> np.ndarray:
    """The control: an order that knows nothing about the formula."""
    return np.argsort(random_words(derive_seed(seed, "shuffle"), len(formula)), kind="stable")


def checked_order(order: object, clauses: int) -> np.ndarray:
    """Take a user's order, if it lists each clause once."""
    if isinstance(order, str | bytes | Mapping | Set) or not isinstance(order, Iterable):
        raise BecsatError(f"order must be a list of clause indices, not {order!r:.60}")
    indices = [checked_integer("an index in order", index, 0, clauses - 1) for index in order]
    counts = np.bincount(np.array(indices, dtype=np.int64), minlength=clauses)
    must = f"order must be a permutation of the {clauses} clause indices"
    if (counts > 1).any():
        repeated = int(np.argmax(counts > 1))
        raise BecsatError(f"{must}, but index {repeated} is there {counts[repeated]} times")
    if len(indices) < clauses:
        missing = int(np.argmin(counts))
        raise BecsatError(f"{must}, but it has only {len(indices)}; the first missing is {missing}")
    return np.array(indices, dtype=np.int64)


ORDERS = {"energy": energy_order, "shuffled": shuffled_order}
