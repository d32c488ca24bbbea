"""Each claim's rule, on made-up data that holds it, that refutes it, and that cannot tell."""

import itertools

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.ceiling import first_moment_ceiling
from becsat.analysis.gains import gains_table
from becsat.analysis.intervals import Estimate
from becsat.analysis.occupation import occupation_table
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import Part, Region, deciding_part
from becsat.solvers.names import SHUFFLED_CONTROL, SOLVERS

STEERED = ("lc-chainsat", "nlc-chainsat")
ALPHAS = np.arange(1, 21) / 2


def formulas(sizes, alphas, noise, **curves):
    """The noise comes in pairs that cancel, so it widens the intervals and moves no mean."""
    table = pd.DataFrame(
        itertools.product(sizes, alphas, range(20)), columns=["n", "alpha", "index"]
    )
    offsets = np.outer(np.random.default_rng(1).normal(0, noise, len(table) // 2), [1, -1]).ravel()
    for measure, curve in curves.items():
        table[measure] = curve(table["alpha"], table["n"]) + offsets
    return table.assign(k=3)


def graph_data(sweep=None, **tables):
    return Evidence(degree=6, resamples=200, seed=1, sweep=sweep, **tables)


def sweep(noise=0.001, **curves):
    return graph_data(sweep=formulas([10, 25, 50, 75, 100], ALPHAS, noise, **curves))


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


def runs(
    cells=75, solved=lambda *_: False, satisfied=lambda *_: 0, flips=lambda *_: 0, k=(3, 4, 5)
):
    """One instance a cell, with the same results in the full run and in the short one."""
    grid = itertools.product(k, range(cells), (*SOLVERS, SHUFFLED_CONTROL), ["full", "short"])
    table = pd.DataFrame(grid, columns=["k", "n", "solver", "length"])
    cases = list(zip(table["solver"], table["n"], strict=True))
    table = table.assign(
        name=table["k"] * 10**6 + table["n"],
        index=0,
        m=100,
        flips=[1000 + flips(*case) for case in cases],
        solved=[solved(*case) for case in cases],
        satisfied=[90 + satisfied(*case) for case in cases],
    )
    return graph_data(uniform=table, replication=gains_table(table, pd.DataFrame(), 1))


def flipping(extra, noise):
    return runs(flips=lambda solver, cell: (extra + noise * (-1) ** cell) * (solver in STEERED))


def bent(measure, left, right, noise=0.001, knee=4.256):
    def curve(alpha, n):
        return 0.5 + np.where(alpha < knee, left, right) * (alpha - knee)

    return lambda: sweep(noise, **{measure: curve})


def rates(measure, sign):
    return [
        bent(measure, sign * a, sign * a, noise)
        for a, noise in ((0.02, 0.001), (-0.02, 0.001), (0, 0.1))
    ]


def knees(measure, sign, knee=4.256):
    cases = ((0.05, 0.01, 0.001), (-0.01, -0.05, 0.001), (0.02, 0.02, 0.1))
    return [bent(measure, sign * a, sign * b, noise, knee) for a, b, noise in cases]


def curving(second_derivative, noise=0.00001):
    curve = np.polynomial.Polynomial(second_derivative).integ(2)
    return lambda: sweep(noise, fraction_winner=lambda alpha, n: curve(alpha) / 1000)


def dissected(variant, count=100, **columns):
    """Whole graphs of 100 links, of which one variant has `columns`."""
    usual = {"n": 100, "m": 420, "links": 100, "winner_links": 50, "is_within_rho": True}
    variants = ("run", "paper's theta", "theta 1", "random first", "fittest first")
    own = {name: np.resize(values, count) for name, values in columns.items()}
    tables = [
        pd.DataFrame(usual | {"variant": v} | (own if v == variant else {}), range(count))
        for v in variants
    ]
    return lambda: graph_data(anatomy=pd.concat(tables))


def gas(law, graphs=50, nodes=200):
    energies, generator = np.arange(11) / 10, np.random.default_rng(1)
    row = {"n": 100, "m": 420, "variant": "run", "links": 1, "winner_links": 1}
    row |= {"winner_energy": 0.0, "mean_energy": 0.5}
    row |= {"band_nodes": np.full(11, nodes), "band_energy": nodes * energies}
    table = pd.DataFrame(
        [row | {"band_links": generator.poisson(nodes * law(energies))} for _ in range(graphs)]
    )
    return lambda: graph_data(anatomy=table, occupation=occupation_table(table, 0.33, 200, 1))


def bose(energies):
    return 0.33 / np.expm1(energies + 0.2)


def boltzmann(energies):
    return 0.8 * np.exp(-energies)


def regrown(condensed, count=1000, links=9):
    table = {"figure": "S1", "m": 10, "links": links}
    table["fraction_winner"] = np.where(np.arange(count) < condensed * count, 0.8, 0.3)
    return lambda: graph_data(regrown=pd.DataFrame(table))


def levels(level_of):
    nodes = pd.DataFrame({"panel": 0, "item": "node", "clause": range(20)})
    nodes["level"] = nodes["clause"].map(level_of)
    return lambda: graph_data(examples={"S1": nodes, "S2": nodes})


def twinned(twins, of):
    return lambda: graph_data(twins=pd.DataFrame([{"n": 50, "twins": twins, "unsatisfiable": of}]))


def circuits(column, solver, *families):
    """The cone encoding has these values, the first for all circuits; the other has none at all."""
    rows = [
        {"encoding": encoding, "three_cnf": True, "solver": solver, "family": family}
        | {column: value, f"{column}_low": value - 0.01, f"{column}_high": value + 0.01}
        for family, own in zip(("all", "a", "b"), families, strict=True)
        for encoding, value in (("cone", own), ("tseitin", -1))
    ]
    return lambda: graph_data(circuits=pd.DataFrame(rows), circuit_source="hwmcc07")


def winning(share):
    return runs(
        satisfied=lambda solver, cell: (cell < 75 * share) * 2 - 1 if solver in STEERED else 0
    )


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
    # A hump at each α, one in the middle, and a straight line in noise.
    "curvature-100": [
        curving(np.polynomial.polynomial.polyfromroots([0.5, 5.3, 5.3, 10])),
        curving(np.polynomial.polynomial.polyfromroots([2.6, 8])),
        curving([0], noise=0.3),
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
    **dict.fromkeys(
        ["short-runs", "lc-3sat", "more-clauses", "order-matters"],
        (lambda: winning(0.9), lambda: winning(0.1), lambda: winning(0.5)),
    ),
    "solves-more": [lambda: only(STEERED), lambda: only(["chainsat"]), lambda: only(SOLVERS)],
    "same-flips": [lambda: flipping(10, 5), lambda: flipping(200, 5), lambda: flipping(0, 400)],
    "more-flips-4sat": [lambda: flipping(10, 5), lambda: flipping(-10, 5), lambda: flipping(0, 50)],
    "short-runs-unsolved": [
        lambda: solving(0, 300),
        lambda: solving(0.5, 75),
        lambda: solving(0, 20),
    ],
    "counts-possible": [
        lambda: graph_data(ceiling=first_moment_ceiling().assign(excess=-1)),
        lambda: graph_data(ceiling=first_moment_ceiling()),
        None,
    ],
    "circuits-solved": [
        circuits("share", "chainsat", *s) for s in ((0.95,) * 3, (0.5, 0.8, 0.4), (0.5, 1, 0.4))
    ],
    "circuits-lc": [
        circuits("satisfied_gain", "lc-chainsat", *g) for g in ((1,) * 3, (0,) * 3, (0, 1, 0))
    ],
    "bec-rises": rates("bec", -1),
    "full-bec-rises": rates("full_bec", -1),
    "mean-grows": rates("non_winner_mean", 1),
    "hubs-grow": rates("non_winner_std", 1),
    "drop-at-50": rates("fraction_winner", -1),
    "full-bec-common": shares("full_bec", 0.3, 0.01, 0.1),
    "always-bec-at-1": shares("bec", 0.999, 0.5, 0.99),
    "leaves-equal": shares("non_winner_std", 0.001, 1, 0.05),
    "bec-below-threshold": shares("fraction_winner", 0.9, 0.6, 0.75),
    "fraction-steeper": knees("fraction_winner", -1),
    "bec-levels-off": knees("bec", -1, knee=3),
    "deviation-steeper": knees("non_winner_std", 1),
    "mean-steeper": knees("non_winner_mean", 1),
    "theta-condenses": [
        dissected("paper's theta", winner_links=w) for w in ([60, 70], [30, 40], [40, 60])
    ],
    "fittest-first": [
        dissected("fittest first", winner_links=[80, 50]),
        dissected("random first", winner_links=[80, 50]),
        dissected("run"),
    ],
    "first-mover": [dissected("run", early_links=e) for e in ([70, 80], [2, 4], [5, 15])],
    "late-winner": [dissected("run", winner=[0, 5]), None, dissected("run", winner=[0, 1])],
    "connected": [dissected("run"), dissected("run", is_within_rho=[True, False]), None],
    "example-classes": [regrown(0.2), regrown(0.001), regrown(0.05)],
    "s2g-isolates": [regrown(0, links=5), None, regrown(0)],
    "distance-metric": [graph_data, None, None],
    "bose-statistics": [
        gas(bose),
        gas(boltzmann),
        gas(lambda e: (bose(e) + boltzmann(e)) / 2, 5, 10),
    ],
    "fitness-attracts": [gas(boltzmann), gas(np.exp), gas(np.ones_like)],
    "degenerate-levels": [levels(lambda clause: 1), levels(lambda clause: clause == 8), None],
    "graphs-decide": [twinned(0, 200), twinned(150, 200), twinned(0, 5)],
    "best-solver": [
        lambda: only(["nlc-chainsat"]),
        lambda: only(["probsat"]),
        lambda: only(SOLVERS),
    ],
}
VERDICTS = ["reproduced", "not reproduced", "inconclusive"]


@pytest.mark.parametrize("name", CASES)
def test_each_rule_gives_each_verdict_that_it_can(name):
    """An exact count is never inconclusive, and a claim that something occurs is never refuted."""
    cases = {verdict: make for verdict, make in zip(VERDICTS, CASES[name], strict=True) if make}
    assert [deciding_part(CLAIMS[name].parts(make())).verdict for make in cases.values()] == [
        *cases
    ]


def test_no_circuits_but_the_papers_kind_decide():
    assert deciding_part(CLAIMS["circuits-solved"].parts(graph_data())).verdict == "inconclusive"


def test_a_claim_with_data_missing_is_not_reproduced_on_the_rest():
    data = sweep(fraction_winner=peaked(4.3, 7, 15))
    for partial in (data.sweep[data.sweep["n"] != 75], data.sweep.assign(k=4)):
        assert deciding_part(CLAIMS["locus"].parts(graph_data(partial))).verdict == "inconclusive"
    three_sat = runs(satisfied=lambda solver, _: solver in STEERED, k=[3])
    assert deciding_part(CLAIMS["lc-better"].parts(three_sat)).verdict == "inconclusive"


def test_the_worst_part_decides():
    parts = [Part(str(v), Estimate(v, v - 0.1, v + 0.1), Region(above=1)) for v in (2, 0.5, 0.2, 1)]
    assert deciding_part(parts).name == "0.2"
