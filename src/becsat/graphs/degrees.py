"""Many graphs of one formula, each kept only as a small summary of its degrees."""

from typing import NamedTuple

import numpy as np

from becsat.errors import BecsatError
from becsat.formulas.cnf import Formula
from becsat.formulas.index import index_formula
from becsat.graphs.attachment import Links, connectivity
from becsat.graphs.growth import Growth, grow, new_growth
from becsat.graphs.model import Model, Rules
from becsat.plumbing.compiled.jit import kernel, signed, step


class DegreeSummaries(NamedTuple):
    """One entry for each graph."""

    links: np.ndarray
    winner_links: np.ndarray
    winner_is_fittest: np.ndarray  # that is, on the lowest energy level
    non_winner_mean: np.ndarray
    non_winner_std: np.ndarray

    @property
    def fraction_winner(self) -> np.ndarray:
        return self.winner_links / self.links


def summarize_graphs(
    formula: Formula, model: Model, seed: int, graphs: int, first: int = 0
) -> DegreeSummaries:
    """Grow and summarize `graphs` graphs of `seed`, numbered from `first`."""
    index = index_formula(formula)
    rules = model.rules(formula.variables)
    nodes = len(index.origins)
    if nodes < 2:
        raise BecsatError(f"a link needs two clauses that are not empty; the formula has {nodes}")
    summaries = DegreeSummaries(
        *(np.empty(graphs, dtype=kind) for kind in (np.int32, np.int32, bool, float, float))
    )
    _summarize(new_growth(index, rules), seed, first, summaries)
    return summaries


@step
def find_winner(links: Links, rules: Rules) -> tuple[int, int]:
    """Give the node with most links, and their number. Ties go to higher k, then to age."""
    winner = most = 0
    for node in range(len(links.incoming)):
        count = signed(links.incoming[node] + links.outgoing[node])
        if count > most or (
            count == most and connectivity(links, rules, node) > connectivity(links, rules, winner)
        ):
            winner, most = node, count
    return winner, most


@step
def _non_winner_moments(links: Links, rules: Rules, winner: int) -> tuple[float, float]:
    total = squares = 0.0
    for node in range(len(links.incoming)):
        if node != winner:
            # Measured from θ, the leaves of a star add exactly nothing.
            excess = connectivity(links, rules, node) - rules.theta
            total += excess
            squares += excess * excess
    others = len(links.incoming) - 1
    mean = total / others
    return rules.theta + mean, np.sqrt(max(squares / others - mean * mean, 0.0))


@kernel
def _summarize(growth: Growth, seed: int, first: int, out: DegreeSummaries) -> None:
    links = growth.links
    rules = growth.rules
    final = growth.fitness.final
    top_fitness = 0
    for fitness in final:  # with `final.max()`, loading this kernel would import SciPy
        top_fitness = max(top_fitness, signed(fitness))
    for row in range(len(out.links)):
        out.links[row] = grow(growth, seed, first + row)
        winner, out.winner_links[row] = find_winner(links, rules)
        out.winner_is_fittest[row] = final[growth.arrivals.clause_of[winner]] == top_fitness
        out.non_winner_mean[row], out.non_winner_std[row] = _non_winner_moments(
            links, rules, winner
        )
