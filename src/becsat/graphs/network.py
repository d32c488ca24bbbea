"""One whole graph: its links and their weights, its energy levels and its particles."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.plumbing.interrupts import interrupt_put_off

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd


@dataclass(frozen=True, eq=False)
class ClauseGraph:
    """Nodes are numbered by arrival, and links by the time they were made."""

    clauses: np.ndarray  # by node: the clause's number in the formula, from 0
    fitness: np.ndarray
    connectivity: np.ndarray
    sources: np.ndarray  # by link
    targets: np.ndarray
    weights: np.ndarray  # the Π with which the link was made
    winner: int | None  # None when there is no link

    @property
    def particles(self) -> np.ndarray:
        """A node has one particle for each of its links."""
        ends = np.concatenate([self.sources, self.targets])
        return np.bincount(ends, minlength=len(self.clauses))

    @property
    def energies(self) -> np.ndarray:
        """-T·ln(f / f_max), at T = 1."""
        return np.log(self.fitness.max(initial=1) / self.fitness)

    @property
    def levels(self) -> np.ndarray:
        """Each node's energy level, from 0 for the lowest."""
        return np.unique(-self.fitness, return_inverse=True)[1]

    @property
    def fraction_winner(self) -> float | None:
        return None if self.winner is None else int(self.particles[self.winner]) / len(self.sources)


def _node_columns(graph: ClauseGraph, formula: Formula) -> dict[str, list]:
    clauses = formula.clauses
    return {
        "arrival": list(range(len(graph.clauses))),
        "literals": [" ".join(map(str, clauses[clause])) for clause in graph.clauses],
        "fitness": graph.fitness.tolist(),
        "energy": graph.energies.tolist(),
        "level": graph.levels.tolist(),
        "connectivity": graph.connectivity.tolist(),
        "particles": graph.particles.tolist(),
    }


def to_networkx(graph: ClauseGraph, formula: Formula) -> "nx.DiGraph":
    """Name each node by its clause's number; a link points from the newer node to the older."""
    with interrupt_put_off():
        import networkx as nx  # the solvers use this module, and need not wait for the import

    names = graph.clauses
    columns = _node_columns(graph, formula)
    network = nx.DiGraph()
    for name, *values in zip(names.tolist(), *columns.values(), strict=True):
        network.add_node(name, **dict(zip(columns, values, strict=True)))
    ends = names[graph.sources].tolist(), names[graph.targets].tolist()
    network.add_weighted_edges_from(zip(*ends, graph.weights.tolist(), strict=True))
    if graph.winner is not None:
        network.graph.update(winner=int(names[graph.winner]), fraction_winner=graph.fraction_winner)
    return network


def graph_table(graph: ClauseGraph, formula: Formula) -> "pd.DataFrame":
    """Give a row for each node, then one for each link from its `clause` to its `target`."""
    import pandas as pd

    names = graph.clauses
    nodes = pd.DataFrame({"item": "node", "clause": names} | _node_columns(graph, formula))
    nodes["literals"] = "(" + nodes["literals"] + ")"  # a leading minus would upset spreadsheets
    nodes["is_winner"] = nodes["arrival"] == graph.winner
    links = {
        "clause": names[graph.sources],
        "target": names[graph.targets],
        "weight": graph.weights,
    }
    table = pd.concat([nodes, pd.DataFrame({"item": "link"} | links)], ignore_index=True)
    counts = dict.fromkeys(("arrival", "fitness", "level", "particles", "target"), "Int64")
    return table.astype(counts | {"is_winner": "boolean"})
