"""Trying to fool the test of Bose's law."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad

from becsat import generate_formula
from becsat.analysis.occupation import (
    LARGEST_MISFIT,
    at_own_size,
    bose_law,
    comparable,
    occupation_table,
)
from becsat.graphs.model import Model
from becsat.graphs.occupation import energy_bands
from becsat.graphs.replay import grow_graph
from becsat.graphs.textbook import textbook_graph


@pytest.mark.parametrize("exponent", [0.3, 1, 1.4])
def test_the_law_is_the_mean_over_the_nodes_ages(exponent):
    mean_growth = quad(lambda born: born**-exponent, 0.01, 1)[0] / 0.99
    assert bose_law(np.zeros(1), np.log(exponent), 0.33) == pytest.approx(0.33 * (mean_growth - 1))


@pytest.fixture(scope="module")
def ours():
    formulas = (generate_formula(3, 1000, 4200, seed=7919 * (i + 1)) for i in range(80))
    return [grow_graph(formula, Model(), seed) for seed, formula in enumerate(formulas)]


def misfit(graphs, series="misfit"):
    fixed = {"n": 1000, "m": 4200, "network": "any", "winner_energy": 0.0, "mean_energy": 0.0}
    rows = pd.DataFrame(fixed | energy_bands(graph, from_node=42) for graph in graphs)
    return occupation_table(rows, 0.33, 100, 1).set_index("series").loc[series]


def grown(ours, **rule):
    return [textbook_graph(like, Model(), 104729 * i, **rule) for i, like in enumerate(ours)]


def test_it_says_yes_to_the_textbook_network(ours):
    assert misfit(grown(ours))["high"] < LARGEST_MISFIT


@pytest.mark.parametrize(
    "rule",
    [
        pytest.param({"has_preference": False, "power": 0}, id="a uniform random tree"),
        pytest.param({"power": 0}, id="connectivity alone"),
        pytest.param({"power": -1}, id="a liking for high energy"),
        pytest.param({"power": 2}, id="the square of fitness"),
    ],
)
def test_it_says_no_to(ours, rule):
    assert misfit(grown(ours, **rule))["low"] > LARGEST_MISFIT


def test_it_says_no_to_the_right_links_at_reversed_energies(ours):
    mirrored = [
        replace(g, fitness=g.fitness.max() + g.fitness.min() - g.fitness) for g in grown(ours)
    ]
    assert misfit(mirrored)["low"] > LARGEST_MISFIT


def with_a_hub(graph):
    """Send two links in three to the winner, as in our graphs."""
    is_taken = np.arange(len(graph.targets)) % 3 > 0
    return replace(graph, targets=np.where(is_taken, graph.winner, graph.targets))


@pytest.mark.parametrize("change", [lambda graph: graph, with_a_hub], ids=["no hub", "a hub"])
def test_the_gap_tells_boses_law_from_the_classical_one(ours, change):
    bose, classical = (map(change, grown(ours, has_preference=own)) for own in (True, False))
    assert misfit(bose, "misfit gap")["high"] < 0 < misfit(classical, "misfit gap")["low"]


def test_the_classical_misfit_is_the_spread_of_the_logarithms():
    row = {"n": 100, "m": 100, "network": "any", "winner_energy": 0.0, "mean_energy": 0.0}
    energies = np.arange(4) / 10
    row |= {"band_nodes": np.ones(4), "band_energy": energies}
    row["band_links"] = 3 * np.exp(-energies + [0.2, -0.2, 0.2, -0.2])
    table = occupation_table(pd.DataFrame([row, row, row | {"n": 1000, "m": 1000}]), 0.33, 20, 1)
    assert list(table.query("series == 'classical misfit'")["value"]) == pytest.approx([0.2] * 2)
    assert (set(at_own_size(table)["n"]), set(comparable(table)["n"])) == ({100}, {1000})


def test_one_energy_cannot_be_tested(ours):
    assert np.isnan(misfit([replace(g, fitness=g.fitness * 0 + 1) for g in ours[:5]])["value"])
