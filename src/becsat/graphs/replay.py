"""Growing one graph in full, with the weight of each link."""

import numpy as np

from becsat.compiled.jit import kernel, signed
from becsat.formulas.cnf import Formula
from becsat.formulas.index import index_formula, places_of
from becsat.graphs.attachment import SOURCE, TARGET, connectivity
from becsat.graphs.degrees import find_winner
from becsat.graphs.growth import Growth, grow, new_growth
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph


def grow_graph(formula: Formula, model: Model, seed: int, graph: int = 0) -> ClauseGraph:
    """Grow the graph that `summarize_graphs` summarizes under the same seed and number."""
    growth = new_growth(index_formula(formula), model.rules(formula.variables))
    made = grow(growth, seed, graph)
    winner, connectivities, weights = _describe(growth, made)
    arrived = growth.arrivals.clause_of[: len(connectivities)]
    return ClauseGraph(
        clauses=growth.clauses.origins[arrived].astype(int),
        fitness=growth.fitness.final[arrived].astype(int),
        connectivity=connectivities,
        sources=growth.links.ends[:made, SOURCE].astype(int),
        targets=growth.links.ends[:made, TARGET].astype(int),
        weights=weights,
        winner=winner if made else None,
    )


@kernel
def _describe(growth: Growth, made: int) -> tuple[int, np.ndarray, np.ndarray]:
    connectivities = np.empty(len(growth.clauses.origins))
    for node in range(len(connectivities)):
        connectivities[node] = connectivity(growth.links, growth.rules, node)
    return find_winner(growth.links, growth.rules)[0], connectivities, _replay_weights(growth, made)


@kernel
def _replay_weights(growth: Growth, made: int) -> np.ndarray:
    """Recover each link's Π, which growing never computes.

    Its denominator Σ k·f over the nodes is Σ frequency·K over the literals, where K sums k over a
    literal's nodes. So each event changes only a few terms.
    """
    index, rules, ends = growth.clauses, growth.rules, growth.links.ends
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
