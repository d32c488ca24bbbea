"""Each claim's rule, on made-up data that holds it, that refutes it, and that cannot tell."""

import itertools

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.gains import gains_table
from becsat.analysis.intervals import Estimate
from becsat.analysis.occupation import occupation_table
from becsat.claims import solver_measures
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import Part, Region, deciding_part, tally
from becsat.solvers.table import AGAIN, LONGER, PUBLIC, SHUFFLED, STEERED

NONE = pd.DataFrame()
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
    settings = {"fit_degree": 6, "bootstrap": 200, "seed": 1, "classes": {}}
    return Evidence(settings | {"circuit_source": "builtin", "sweep": sweep} | tables)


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
    return graph_data(by_size=formulas([100, 1000, 10000], [1.0], noise, **curve))


def labelled(gap, count):
    """Sign imbalance has a clear signal, whatever fraction-winner has."""
    noise = np.random.default_rng(1).normal(size=(2, count))
    table = pd.DataFrame({"k": 3, "n": 50, "m": 218, "index": range(count)})
    return graph_data(
        direct=table.assign(fraction_winner=noise[0] + np.resize([gap, 0], count)),
        direct_labels=table.assign(label=np.resize(["SAT", "UNSAT"], count)),
        feature_rows=table.assign(sign_imbalance=noise[1] + np.resize([1, 0], count)),
    )


def runs(
    cells=75,
    solved=lambda *_: False,
    satisfied=lambda *_: 0,
    flips=lambda *_: 0,
    k=(3, 4, 5),
    can_say_yes=True,
):
    """One instance a cell, with the same results in the full run and in the short one."""
    grid = itertools.product(k, range(cells), (*PUBLIC, SHUFFLED), ["full", "short"])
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
    # The yes wins every cell, and the no one in five.
    short = table.query("k == 3 and length == 'short' and solver == 'chainsat'")
    controls = pd.concat(
        short.assign(
            solver=solver, satisfied=short["satisfied"] + np.where(short["n"] % 5 < won, 1, -2)
        )
        for solver, won in ((LONGER, 5 if can_say_yes else 2), (AGAIN, 1))
    )
    retest = table.query("k == 4 and length == 'full' and solver in ['chainsat', 'nlc-chainsat']")
    return graph_data(uniform=table, gains=gains_table(table, NONE, controls, retest, 1))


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


def kinked(change, noise=0.002):
    def curve(alpha, n):
        return 0.5 + 0.1 / np.sqrt(alpha) + change * np.maximum(alpha - 4.256, 0)

    return lambda: graph_data(
        formulas([25, 50, 75], np.arange(1, 51) / 5, noise, fraction_winner=curve)
    )


def dissected(variant, count=100, **columns):
    """Whole graphs of 100 links, of which one variant has `columns`."""
    usual = {"n": 100, "m": 420, "links": 100, "winner_links": 50, "is_within_rho": True}
    variants = ("run", "paper's theta", "theta 1", "random first", "fittest first")
    own = {name: np.resize(values, count) for name, values in columns.items()}
    tables = [
        pd.DataFrame(usual | {"variant": v} | (own if v == variant else {}), range(count))
        for v in variants
    ]
    return lambda: graph_data(anatomy_rows=pd.concat(tables), control_graphs=pd.concat(tables))


def gas(law, graphs=50, nodes=200, plain_law=None):
    """Our graphs follow `law`, beside networks that follow the two laws exactly."""
    energies, generator = np.arange(11) / 10, np.random.default_rng(1)
    row = {"n": 100, "m": 420, "links": 1, "winner_links": 1}
    row |= {"winner_energy": 0.0, "mean_energy": 0.5}
    row |= {"band_nodes": np.full(11, nodes), "band_energy": nodes * energies}
    laws = {"run": law, "bose": bose, "bose again": bose}
    laws |= dict.fromkeys(["plain", "plain again"], plain_law or boltzmann)
    table = pd.DataFrame(
        row | {"variant": variant, "band_links": generator.poisson(nodes * own(energies))}
        for variant, own in laws.items()
        for _ in range(graphs)
    )
    return lambda: graph_data(
        anatomy_rows=table, occupation_fits=occupation_table(table, 0.33, 200, 1)
    )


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
    return lambda: graph_data(example_s1=nodes, example_s2=nodes)


def twinned(twins, of):
    rows = {"n": 50, "m": 250, "label": "UNSAT", "has_twin": np.arange(of) < twins}
    return lambda: graph_data(twin_rows=pd.DataFrame(rows))


def measured(*distances):
    return lambda: graph_data(distance_rows=pd.DataFrame({"distances": list(np.array(distances))}))


def circuits(column, solver, *families):
    """The cone encoding has these values, the first for all circuits; the other has none at all."""
    rows = [
        {"encoding": encoding, "three_cnf": True, "solver": solver, "family": family}
        | {column: value, f"{column}_low": value - 0.01, f"{column}_high": value + 0.01}
        for family, own in zip(("all", "a", "b"), families, strict=True)
        for encoding, value in (("cone", own), ("tseitin", -1))
    ]
    return lambda: graph_data(families=pd.DataFrame(rows), circuit_source="hwmcc07")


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
    return graph_data(sweep=data["sweep"].assign(bec=0.5))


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
        lambda: sweep(0.00001, fraction_winner=peaked(2.6, 5.3, 8)),
        lambda: sweep(fraction_winner=peaked(5.6, 8, 15)),
        lambda: sweep(0.3, fraction_winner=level(0.5)),
    ],
    "bend": [kinked(0.05), kinked(0), kinked(0, noise=0.5)],
    "winner-lowest-energy": [lambda: lowest(0.98), lambda: lowest(0.3), lambda: lowest(0.9, 0.1)],
    "finite-fraction": [
        lambda: growing(0, 0.01),
        lambda: growing(-0.25, 0.01),
        lambda: growing(-0.04, 0.3),
    ],
    "sat-condenses": [
        lambda: labelled(0.15, 20_000),
        lambda: labelled(0, 20_000),
        lambda: labelled(0.8, 20),
    ],
    "lc-better": BETTER,
    "nlc-better": BETTER,
    "nlc-4sat": BETTER,
    "solved-counts": [
        lambda: solving(0.92, 1000),
        lambda: solving(0.3, 75),
        lambda: solving(0.9, 20),
    ],
    **dict.fromkeys(
        ["short-runs", "lc-3sat", "more-clauses", "order-matters"],
        (lambda: winning(0.9), lambda: winning(0.1), lambda: winning(0.5)),
    ),
    "solves-more": [lambda: only(STEERED), lambda: only(["chainsat"]), lambda: only(PUBLIC)],
    "same-flips": [lambda: flipping(10, 5), lambda: flipping(200, 5), lambda: flipping(0, 400)],
    "more-flips-4sat": [lambda: flipping(10, 5), lambda: flipping(-10, 5), lambda: flipping(0, 50)],
    "short-runs-unsolved": [
        lambda: solving(0, 300),
        lambda: solving(0.5, 75),
        lambda: solving(0, 20),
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
    "late-winner": [
        dissected("run", overtook=[False, True]),
        None,
        dissected("run", overtook=[False]),
    ],
    "connected": [dissected("run"), dissected("run", is_within_rho=[True, False]), None],
    "example-classes": [regrown(0.2), regrown(0.001), regrown(0.05)],
    "s2g-isolates": [regrown(0, links=5), None, regrown(0)],
    "distance-metric": [
        measured([0, 1, 2], [1, 0, 1], [2, 1, 0]),
        measured([0, 1, 3], [1, 0, 1], [3, 1, 0]),
        None,
    ],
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
        lambda: only(PUBLIC),
    ],
}
VERDICTS = ["reproduced", "not reproduced", "inconclusive"]


@pytest.mark.parametrize("name", CASES)
def test_each_rule_gives_each_verdict_that_it_can(name):
    """An exact count is never inconclusive, and a claim that something occurs is never refuted."""
    cases = {verdict: make for verdict, make in zip(VERDICTS, CASES[name], strict=True) if make}
    assert [verdict_on(name, make()) for make in cases.values()] == [*cases]


def verdict_on(name, evidence):
    return deciding_part(CLAIMS[name].judge(evidence)[0]).verdict


@pytest.mark.parametrize(("excess", "verdict"), [(-1, "reproduced"), (1, "not reproduced")])
def test_the_counts_are_possible_below_the_ceiling(monkeypatch, excess, verdict):
    ceiling = pd.DataFrame({"k": [3], "excess": [excess]})
    monkeypatch.setattr(solver_measures, "first_moment_ceiling", lambda: ceiling)
    assert verdict_on("counts-possible", graph_data()) == verdict


@pytest.mark.parametrize(
    "name", [name for name, claim in CLAIMS.items() if claim.controls and name in CASES]
)
def test_a_claim_has_a_yes_and_a_no_and_clear_data_pass_both(name):
    _, trials = CLAIMS[name].judge(CASES[name][0]())
    outcomes = {(trial.control.expected, trial.part.verdict) for trial in trials}
    assert outcomes == {("reproduced",) * 2, ("not reproduced",) * 2}


def test_a_test_that_cannot_say_yes_says_nothing():
    losing = runs(satisfied=lambda solver, _: -(solver in STEERED), can_say_yes=False)
    parts, _ = CLAIMS["lc-better"].judge(losing)
    assert [(part.verdict, part.failed_control) for part in parts] == [
        ("inconclusive", "more-cycles"),
        ("not reproduced", ""),
        ("not reproduced", ""),
    ]
    assert verdict_on("bose-statistics", gas(boltzmann, plain_law=bose)()) == "inconclusive"


def test_no_circuits_but_the_papers_kind_decide():
    assert verdict_on("circuits-solved", graph_data()) == "inconclusive"


def test_a_claim_with_data_missing_is_not_reproduced_on_the_rest():
    table = sweep(fraction_winner=peaked(4.3, 7, 15))["sweep"]
    for partial in (table[table["n"] != 75], table.assign(k=4)):
        assert verdict_on("locus", graph_data(partial)) == "inconclusive"
    three_sat = runs(satisfied=lambda solver, _: solver in STEERED, k=[3])
    assert verdict_on("lc-better", three_sat) == "inconclusive"


def test_the_worst_part_decides_and_the_tally_counts_them():
    parts = [Part(str(v), Estimate(v, v - 0.1, v + 0.1), Region(above=1)) for v in (2, 0.5, 0.2, 1)]
    assert deciding_part(parts).name == "0.2"
    verdicts = [part.verdict for part in parts]
    assert [tally(v) for v in (verdicts, verdicts[::3], verdicts[:1])] == [
        "fails for 2 of 4",
        "holds for 1 of 2",
        "",
    ]
