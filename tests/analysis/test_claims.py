"""Each claim's rule, on made-up data that holds it, that refutes it, and that cannot tell."""

import itertools

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.graph_measures import GraphData
from becsat.analysis.intervals import Estimate
from becsat.analysis.ledger import CLAIMS
from becsat.analysis.verdicts import Part, Region, deciding_part
from becsat.solvers.names import SOLVERS

ALPHAS = np.arange(0.4, 10.01, 0.4)


def formulas(sizes, alphas, noise, **curves):
    """The noise comes in pairs that cancel, so it widens the intervals and moves no mean."""
    table = pd.DataFrame(
        itertools.product(sizes, alphas, range(20)), columns=["n", "alpha", "index"]
    )
    offsets = np.outer(np.random.default_rng(1).normal(0, noise, len(table) // 2), [1, -1]).ravel()
    for measure, curve in curves.items():
        table[measure] = curve(table["alpha"], table["n"]) + offsets
    return table.assign(k=3)


def graph_data(sweep=None, direct=None, size=None):
    return GraphData(sweep, direct, size, degree=6, resamples=200, seed=1)


def sweep(noise=0.001, **curves):
    return graph_data(sweep=formulas([25, 50, 75, 100], ALPHAS, noise, **curves))


def level(value):
    return lambda alpha, n: value + 0 * alpha


def slope(rate):
    return lambda alpha, n: 0.5 + rate * alpha


def peaked(*extrema):
    """A curve whose second derivative has a maximum at the first α, a minimum at the next, ..."""
    third = -np.polynomial.Polynomial.fromroots(extrema)
    return lambda alpha, n: third.integ(3)(alpha) / 1000


def growing(exponent, noise):
    curve = {"fraction_winner": lambda alpha, n: 0.8 * n**exponent}
    return graph_data(size=formulas([100, 1000, 10000], [1.0], noise, **curve))


def labelled(gap, count):
    scores = np.random.default_rng(1).normal(size=count) + np.resize([gap, 0], count)
    table = {
        "n": 50,
        "m": 218,
        "fraction_winner": scores,
        "label": np.resize(["SAT", "UNSAT"], count),
    }
    return graph_data(direct=pd.DataFrame(table))


def runs(cells=75, solved=lambda solver, cell: False, satisfied=lambda solver, cell: 0):
    """One instance a cell, with the same results in the full run and in the short one."""
    grid = itertools.product([3, 4, 5], range(cells), SOLVERS, ["full", "short"])
    table = pd.DataFrame(grid, columns=["k", "n", "solver", "length"])
    cases = list(zip(table["solver"], table["n"], strict=True))
    return table.assign(
        name=table["k"] * 10**6 + table["n"],
        m=100,
        flips=0,
        solved=[solved(*case) for case in cases],
        satisfied=[90 + satisfied(*case) for case in cases],
    )


def winning(share):
    return runs(satisfied=lambda solver, cell: (cell < 75 * share) * 2 - 1 if "lc" in solver else 0)


def solving(share, cells):
    return runs(cells, solved=lambda solver, cell: cell < share * cells)


def only(names):
    return runs(solved=lambda solver, cell: solver in names and cell % 2 == 0)


def shares(measure, holds, fails, edge):
    return [
        lambda: sweep(**{measure: level(holds)}),
        lambda: sweep(**{measure: level(fails)}),
        lambda: sweep(0.1, **{measure: level(edge)}),
    ]


def lowest(share, noise=0.001):
    data = sweep(noise, bec_on_lowest_level=level(0.5 * share))
    return graph_data(sweep=data.sweep.assign(bec=0.5))


BETTER = [lambda: winning(0.85), lambda: winning(0.3), lambda: winning(0.55)]
CASES = {
    "winner-takes-all": shares("fraction_winner", 0.999, 0.7, 0.99),
    "bec-below-3": shares("bec", 0.8, 0.2, 0.505),
    "fgr-above-5": shares("fit_get_rich", 0.8, 0.2, 0.495),
    "fraction-falls": [
        lambda: sweep(fraction_winner=slope(-0.02)),
        lambda: sweep(fraction_winner=lambda alpha, n: 0.5 + alpha * (n - 80) / 10**4),
        lambda: sweep(0.1, fraction_winner=slope(-0.0001)),
    ],
    "locus": [
        lambda: sweep(fraction_winner=peaked(4.3, 7, 15)),
        lambda: sweep(fraction_winner=peaked(5.6, 8, 15)),
        lambda: sweep(0.3, fraction_winner=peaked(4.7, 7, 15)),
    ],
    "curvature-100": [
        lambda: sweep(fraction_winner=peaked(2.6, 5, 8)),
        lambda: sweep(fraction_winner=peaked(2.6, 7, 15)),
        lambda: sweep(0.3, fraction_winner=peaked(2.6, 5, 8)),
    ],
    "hubs-grow": [
        lambda: sweep(non_winner_mean=slope(0.02), non_winner_std=slope(0.1)),
        lambda: sweep(non_winner_mean=slope(-0.02), non_winner_std=slope(0.1)),
        lambda: sweep(0.1, non_winner_mean=slope(0), non_winner_std=slope(0.1)),
    ],
    "winner-lowest-energy": [lambda: lowest(0.98), lambda: lowest(0.3), lambda: lowest(0.9, 0.1)],
    "finite-fraction": [
        lambda: growing(0, 0.01),
        lambda: growing(-0.25, 0.01),
        lambda: growing(-0.04, 0.3),
    ],
    "sat-condenses": [
        lambda: labelled(3, 400),
        lambda: labelled(0, 400),
        lambda: labelled(0.8, 20),
    ],
    "lc-better": BETTER,
    "nlc-better": BETTER,
    "solved-counts": [
        lambda: solving(0.92, 1000),
        lambda: solving(0.3, 75),
        lambda: solving(0.9, 20),
    ],
    "short-runs": [lambda: winning(0.9), lambda: winning(0.1), lambda: winning(0.5)],
    "best-solver": [
        lambda: only(["nlc-chainsat"]),
        lambda: only(["probsat"]),
        lambda: only(SOLVERS),
    ],
}
VERDICTS = ["reproduced", "not reproduced", "inconclusive"]


@pytest.mark.parametrize("verdict", VERDICTS)
@pytest.mark.parametrize("name", CLAIMS)
def test_each_rule_can_give_each_verdict(name, verdict):
    data = CASES[name][VERDICTS.index(verdict)]()
    assert deciding_part(CLAIMS[name].parts(data)).verdict == verdict


def test_a_claim_with_data_missing_is_not_reproduced_on_the_rest():
    data = sweep(fraction_winner=peaked(4.3, 7, 15))
    for partial in (data.sweep[data.sweep["n"] != 75], data.sweep.assign(k=4)):
        assert deciding_part(CLAIMS["locus"].parts(graph_data(partial))).verdict == "inconclusive"
    three_sat = winning(0.9).query("k == 3")
    assert deciding_part(CLAIMS["lc-better"].parts(three_sat)).verdict == "inconclusive"


def test_the_worst_part_decides():
    parts = [Part(str(v), Estimate(v, v - 0.1, v + 0.1), Region(above=1)) for v in (2, 0.5, 0.2, 1)]
    assert deciding_part(parts).name == "0.2"
