"""Growing one graph in full, and recovering the Π behind each of its steps."""

from typing import NamedTuple

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.formulas.index import ClauseIndex, index_formula, places_of
from becsat.graphs.attachment import SOURCE, TARGET, Links, connectivity
from becsat.graphs.degrees import find_winner
from becsat.graphs.growth import grow, new_growth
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
    connectivities = np.empty(len(growth.clauses.origins))
    winner = _describe(growth.links, growth.rules, connectivities)
    arrived = growth.arrivals.clause_of[: len(connectivities)]
    ends = growth.links.ends[:made]
    return ClauseGraph(
        clauses=growth.clauses.origins[arrived].astype(int),
        fitness=growth.fitness.final[arrived].astype(int),
        connectivity=connectivities,
        sources=ends[:, SOURCE].astype(int),
        targets=ends[:, TARGET].astype(int),
        weights=_replay(growth.clauses, growth.rules, arrived, ends, _new_history(0)),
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
def _describe(links: Links, rules: Rules, connectivities: np.ndarray) -> int:
    for node in range(len(connectivities)):
        connectivities[node] = connectivity(links, rules, node)
    return find_winner(links, rules)[0]


class _Sums(NamedTuple):
    """Π's denominator Σ k·f over the nodes is Σ frequency·K over the literals.

    K sums k over a literal's nodes. So each event changes only a few terms.
    """

    frequency: np.ndarray
    k_of_literal: np.ndarray
    k: np.ndarray
    total: np.ndarray  # one entry, so that `raise_k` can change it


def _replay(
    index: ClauseIndex, rules: Rules, clause_of: np.ndarray, ends: np.ndarray, history: History
) -> np.ndarray:
    """Recover each link's Π, which growing never computes, and fill `history` if it has rows."""
    literals = len(index.occurrence_starts)
    sums = _Sums(np.zeros(literals), np.zeros(literals), np.zeros(len(clause_of)), np.zeros(1))
    weights = np.empty(len(ends))
    _weigh_links(index, rules, clause_of, ends, history, sums, weights)
    return weights


@kernel
def _weigh_links(
    index: ClauseIndex,
    rules: Rules,
    clause_of: np.ndarray,
    ends: np.ndarray,
    history: History,
    sums: _Sums,
    weights: np.ndarray,
) -> None:
    made = len(ends)
    frequency, k_of_literal, k, total = sums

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
