"""Growing one graph in full, and recovering the Π behind each of its steps."""

from typing import NamedTuple

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.formulas.index import ClauseIndex, index_formula, places_of
from becsat.graphs.attachment import SOURCE, TARGET, connectivity
from becsat.graphs.degrees import find_winner
from becsat.graphs.growth import Growth, grow, new_growth
from becsat.graphs.model import Model, Rules
from becsat.graphs.network import ClauseGraph
from becsat.plumbing.compiled.intrinsics import allow_interrupt
from becsat.plumbing.compiled.jit import kernel, signed


class History(NamedTuple):
    """A row for each arriving node, and a column for each node."""

    chances: np.ndarray  # Π, as the arriving node found it
    fitness: np.ndarray  # once the arriving node was counted


def _new_history(nodes: int) -> History:
    return History(np.zeros((nodes, nodes)), np.zeros((nodes, nodes)))


def grow_graph(formula: Formula, model: Model, seed: int, graph: int = 0) -> ClauseGraph:
    """Grow the graph that `summarize_graphs` summarizes under the same seed and number."""
    growth = new_growth(index_formula(formula), model.rules(formula.variables))
    made = grow(growth, seed, graph)
    winner, connectivities, weights = _describe(growth, made, _new_history(0))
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


def history_of(graph: ClauseGraph, formula: Formula, model: Model) -> History:
    """Replay a small graph of `formula`, and keep every step."""
    index = index_formula(formula)
    clause_of = np.searchsorted(index.origins, graph.clauses).astype(np.uint32)
    ends = np.empty((len(graph.sources), 2), dtype=np.uint32)
    ends[:, SOURCE] = graph.sources
    ends[:, TARGET] = graph.targets
    history = _new_history(len(clause_of))
    _replay(index, model.rules(formula.variables), clause_of, ends, history)
    return history


@kernel
def _describe(growth: Growth, made: int, history: History) -> tuple[int, np.ndarray, np.ndarray]:
    connectivities = np.empty(len(growth.clauses.origins))
    for node in range(len(connectivities)):
        connectivities[node] = connectivity(growth.links, growth.rules, node)
    ends = growth.links.ends[:made]
    weights = _replay(growth.clauses, growth.rules, growth.arrivals.clause_of, ends, history)
    return find_winner(growth.links, growth.rules)[0], connectivities, weights


@kernel
def _replay(
    index: ClauseIndex, rules: Rules, clause_of: np.ndarray, ends: np.ndarray, history: History
) -> np.ndarray:
    """Recover each link's Π, which growing never computes, and fill `history` if it has rows.

    Its denominator Σ k·f over the nodes is Σ frequency·K over the literals, where K sums k over a
    literal's nodes. So each event changes only a few terms.
    """
    made = len(ends)
    frequency = np.zeros(len(index.occurrence_starts))
    k_of_literal = np.zeros(len(index.occurrence_starts))
    k = np.zeros(len(index.origins))
    weights = np.empty(made)
    total = np.zeros(1)  # an array, so that `raise_k` can change it

    def fitness(node: int) -> float:
        summed = 0.0
        for place in places_of(index, clause_of[node]):
            summed += frequency[index.literals[place]]
        return 1.0 if rules.constant_fitness else summed

    def chance(node: int, target: int) -> float:
        if node <= rules.forced_links:
            return 1.0 if target == 0 else 0.0
        return k[target] * fitness(target) / total[0]

    def raise_k(node: int, gain: float) -> None:
        k[node] += gain
        total[0] += gain * fitness(node)
        for place in places_of(index, clause_of[node]):
            k_of_literal[index.literals[place]] += gain

    link = 0
    for node in range(len(k)):
        allow_interrupt(node)
        is_kept = node < len(history.chances)
        if is_kept:
            for old in range(node):
                history.chances[node, old] = chance(node, old)
        first = link
        while link < made and ends[link, SOURCE] == node:
            target = signed(ends[link, TARGET])
            weights[link] = chance(node, target)
            if not rules.preferential:
                raise_k(target, 1.0)
            link += 1
        if rules.preferential:
            for own in range(first, link):
                raise_k(signed(ends[own, TARGET]), 1.0)
        for place in places_of(index, clause_of[node]):
            frequency[index.literals[place]] += 1
            total[0] += 0.0 if rules.constant_fitness else k_of_literal[index.literals[place]]
        raise_k(node, (link - first) * (rules.second_start if node == 1 else rules.theta))
        if is_kept:
            for old in range(node + 1):
                history.fitness[node, old] = fitness(old)
    return weights
