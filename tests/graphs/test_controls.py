from collections import Counter

import numpy as np
import pytest

from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph
from becsat.graphs.textbook import textbook_graph
from becsat.stages.graph_controls import winner_overtook


def tree(targets, fitness=None, winner=0):
    nodes = np.arange(len(targets) + 1)
    return ClauseGraph(nodes, np.array(fitness), None, nodes[1:], np.array(targets), None, winner)


@pytest.mark.parametrize(("has_preference", "second_weight"), [(True, 0.33), (False, 1)])
def test_a_textbook_network_links_in_proportion_to_its_rule(has_preference, second_weight):
    seen = Counter()
    for seed in range(1500):
        graph = textbook_graph(tree([0, 0], [1, 1, 4]), Model(), seed, has_preference)
        seen[*graph.fitness[:2], graph.targets[1]] += 1
    for first, second in ((1, 1), (1, 4), (4, 1)):
        to_first, to_second = seen[first, second, 0], seen[first, second, 1]
        expected = first / (first + second_weight * second)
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
