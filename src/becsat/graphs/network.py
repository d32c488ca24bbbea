"""One whole graph: its links and their weights, its energy levels and its particles."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from becsat.compiled.jit import kernel, signed
from becsat.formulas.cnf import Formula
from becsat.formulas.index import index_formula, places_of
from becsat.graphs.attachment import SOURCE, TARGET, connectivity
from becsat.graphs.degrees import find_winner
from becsat.graphs.growth import Growth, grow, new_growth
from becsat.graphs.model import Model

if TYPE_CHECKING:
    import networkx as nx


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


def grow_graph(formula: Formula, model: Model, seed: int, graph: int = 0) -> ClauseGraph:
    """Grow the graph that `summarize_graphs` summarizes under the same seed and number."""
    growth = new_growth(index_formula(formula), model.rules(formula.variables))
    made = grow(growth, seed, graph)
    winner, connectivities, weights = _describe(growth, made)
    arrived = growth.arrivals.clause_of[: len(connectivities)]
    return ClauseGraph(
        clauses=growth.index.origins[arrived].astype(int),
        fitness=growth.fitness.final[arrived].astype(int),
        connectivity=connectivities,
        sources=growth.links.ends[:made, SOURCE].astype(int),
        targets=growth.links.ends[:made, TARGET].astype(int),
        weights=weights,
        winner=winner if made else None,
    )


def to_networkx(graph: ClauseGraph, formula: Formula) -> "nx.DiGraph":
    """Name each node by its clause's number; a link points from the newer node to the older."""
    import networkx as nx  # the solvers use this module, and need not wait for the import

    clauses, names = formula.clauses, graph.clauses
    columns = {
        "arrival": range(len(names)),
        "literals": [" ".join(map(str, clauses[name])) for name in names],
        "fitness": graph.fitness.tolist(),
        "energy": graph.energies.tolist(),
        "level": graph.levels.tolist(),
        "connectivity": graph.connectivity.tolist(),
        "particles": graph.particles.tolist(),
    }
    network = nx.DiGraph()
    for name, *values in zip(names.tolist(), *columns.values(), strict=True):
        network.add_node(name, **dict(zip(columns, values, strict=True)))
    ends = names[graph.sources].tolist(), names[graph.targets].tolist()
    network.add_weighted_edges_from(zip(*ends, graph.weights.tolist(), strict=True))
    if graph.winner is not None:
        network.graph.update(winner=int(names[graph.winner]), fraction_winner=graph.fraction_winner)
    return network


@kernel
def _describe(growth: Growth, made: int) -> tuple[int, np.ndarray, np.ndarray]:
    connectivities = np.empty(len(growth.index.origins))
    for node in range(len(connectivities)):
        connectivities[node] = connectivity(growth.links, growth.rules, node)
    return find_winner(growth.links, growth.rules)[0], connectivities, _replay_weights(growth, made)


@kernel
def _replay_weights(growth: Growth, made: int) -> np.ndarray:
    """Recover each link's Π, which growing never computes.

    Its denominator Σ k·f over the nodes is Σ frequency·K over the literals, where K sums k over a
    literal's nodes. So each event changes only a few terms.
    """
    index, rules, ends = growth.index, growth.rules, growth.links.ends
    clause_of, literals = growth.arrivals.clause_of, len(index.occurrence_starts)
    frequency, k_of_literal = np.zeros(literals), np.zeros(literals)
    k, weights, total = np.zeros(len(index.origins)), np.ones(made), np.zeros(1)

    def fitness(node: int) -> float:
        summed = 0.0
        for place in places_of(index, clause_of[node]):
            summed += frequency[index.literals[place]]
        return 1.0 if rules.constant_fitness else summed

    def raise_k(node: int, gain: float) -> None:
        k[node] += gain
        total[0] += gain * fitness(node)
        for place in places_of(index, clause_of[node]):
            k_of_literal[index.literals[place]] += gain

    link = 0
    for node in range(len(k)):
        first = link
        while link < made and ends[link, SOURCE] == node:
            target = signed(ends[link, TARGET])
            if node > rules.forced_links:
                weights[link] = k[target] * fitness(target) / total[0]
            if not rules.preferential:
                raise_k(target, 1.0)
            link += 1
        for own in range(first, link if rules.preferential else first):
            raise_k(signed(ends[own, TARGET]), 1.0)
        for place in places_of(index, clause_of[node]):
            frequency[index.literals[place]] += 1
            total[0] += 0.0 if rules.constant_fitness else k_of_literal[index.literals[place]]
        raise_k(node, (link - first) * (rules.second_start if node == 1 else rules.theta))
    return weights
