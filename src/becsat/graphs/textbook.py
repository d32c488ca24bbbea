"""Networks whose statistics are known, as controls. Each node keeps one fitness from its birth.

With Π ∝ k·f, this is Bianconi and Barabási's network, for which Bose statistics were derived.
With Π ∝ f, or with another power of f, they do not hold.
"""

import numpy as np

from becsat.graphs.attachment import (
    SOURCE,
    TARGET,
    Links,
    connect,
    connect_once,
    connectivity,
    new_links,
    node_by_connectivity,
)
from becsat.graphs.degrees import find_winner
from becsat.graphs.model import Model, Rules
from becsat.graphs.network import ClauseGraph
from becsat.plumbing.compiled.jit import kernel
from becsat.plumbing.compiled.seeds import derive_seed, random_words
from becsat.plumbing.compiled.splitmix import Stream, draw_below, draw_halves, draw_unit, new_stream


def shuffle_of(nodes: int, seed: int) -> np.ndarray:
    return np.argsort(random_words(derive_seed(seed, "shuffle"), nodes), kind="stable")


def textbook_graph(
    like: ClauseGraph, model: Model, seed: int, has_preference: bool = True, power: float = 1
) -> ClauseGraph:
    """Grow a network on the shuffled final fitnesses of `like`, with the model's θ and ρ."""
    nodes = len(like.clauses)
    shuffle = shuffle_of(nodes, seed)
    rules = model.rules(1)
    if not rules.preferential:
        rules = rules._replace(preferential=True, rho=1)  # S2G makes one link a node on average
    links = new_links(nodes, rules)
    fitness = like.fitness[shuffle]
    connectivities = np.empty(nodes)
    appeal = fitness.astype(float) ** power
    made, winner = _grow(links, rules, appeal, has_preference, new_stream(seed), connectivities)
    return ClauseGraph(
        clauses=like.clauses[shuffle],
        fitness=fitness,
        connectivity=connectivities,
        sources=links.ends[:made, SOURCE].astype(int),
        targets=links.ends[:made, TARGET].astype(int),
        weights=np.full(made, np.nan),  # nothing asks for a control's Π
        winner=winner,
    )


@kernel
def _grow(
    links: Links,
    rules: Rules,
    appeal: np.ndarray,
    has_preference: bool,
    stream: Stream,
    connectivities: np.ndarray,
) -> tuple[int, int]:
    made = connect(links, 0, 1, 0)
    top_appeal = appeal[0]
    for node in range(2, len(appeal)):
        top_appeal = max(top_appeal, appeal[node - 1])
        before = made
        for _ in range(rules.rho):
            while True:
                if has_preference:
                    target = node_by_connectivity(links, before, rules, draw_halves(stream))
                else:
                    target = draw_below(stream, node)
                if draw_unit(stream) * top_appeal < appeal[target]:
                    break
            made = connect_once(links, before, made, node, target)
    for node in range(len(appeal)):
        connectivities[node] = connectivity(links, rules, node)
    return made, find_winner(links, rules)[0]
