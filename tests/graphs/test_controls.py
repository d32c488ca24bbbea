from collections import Counter

import numpy as np
import pytest

from becsat import generate_formula, graph_statistics, published
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.textbook import textbook_graph
from becsat.stages.graph_controls import winner_overtook


def tree(targets, fitness=None, winner=0):
    nodes = np.arange(len(targets) + 1)
    return ClauseGraph(nodes, np.array(fitness), None, nodes[1:], np.array(targets), None, winner)


@pytest.mark.parametrize(
    ("has_preference", "power", "second_weight"),
    [(True, 1, 0.33), (False, 1, 1), (True, 0.5, 0.33)],
)
def test_a_textbook_network_links_in_proportion_to_its_rule(has_preference, power, second_weight):
    seen = Counter()
    for seed in range(1500):
        graph = textbook_graph(tree([0, 0], [1, 1, 4]), Model(), seed, has_preference, power)
        seen[*graph.fitness[:2], graph.targets[1]] += 1
    for first, second in ((1, 1), (1, 4), (4, 1)):
        to_first, to_second = seen[first, second, 0], seen[first, second, 1]
        expected = first**power / (first**power + second_weight * second**power)
        assert to_first / (to_first + to_second) == pytest.approx(expected, abs=0.06)


@pytest.mark.parametrize(
    ("targets", "winner", "overtook"),
    [
        ([0, 0, 0], 0, False),
        ([0, 0, 2, 2, 2], 2, False),  # the third node finds no leader
        ([0, 0, 0, 3, 3, 3], 3, True),
        ([0, 0, 0, 3, 3], 3, False),  # it only draws level
    ],
)
def test_a_late_winner_must_pass_a_leader(targets, winner, overtook):
    assert winner_overtook(tree(targets, winner=winner)) == overtook


@pytest.mark.parametrize("example", published.APPENDIX.values())
def test_the_head_start_makes_stars_of_the_appendixs_formulas(example):
    formula = generate_formula(3, example.variables, max(example.clauses))
    graphs = graph_statistics(formula, model=example.algorithm, head_start=True)
    assert set(graphs["winner_links"]) == set(graphs["links"]) == {len(formula) - 1}
