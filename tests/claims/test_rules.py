"""Each claim's rule, on made-up data that holds it, that refutes it, and that cannot tell."""

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.intervals import Estimate
from becsat.claims import solver_measures
from becsat.claims.evidence import LARGER, PAST_THE_START
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import Part, Region, deciding_part, tally
from becsat.solvers.table import PUBLIC, STEERED
from tests.claims.made_up import (
    at_other_k,
    bent,
    boltzmann,
    bose,
    circuits,
    dissected,
    flipping,
    formulas,
    gas,
    graph_data,
    growing,
    kinked,
    knees,
    labelled,
    labels_of,
    level,
    levels,
    lowest,
    measured,
    only,
    peaked,
    rates,
    regrown,
    runs,
    shares,
    slope,
    solving,
    sweep,
    twinned,
    winning,
)

BETTER = [lambda: winning(0.85), lambda: winning(0.3), lambda: winning(0.55)]
CASES = {
    "winner-takes-all": shares("fraction_winner", 0.999, 0.7, 0.99),
    "bec-below-3": shares("bec", 0.8, 0.2, 0.505),
    "fgr-above-5": shares("fit_get_rich", 0.8, 0.2, 0.495),
    "no-unique-winner": shares("fraction_winner", 0.2, 0.6, 0.5),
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
    "bend-other-k": [at_other_k(0.05), at_other_k(0), at_other_k(0, noise=0.5)],
    "finite-fraction": [
        lambda: growing(0.13, 0.01),
        lambda: growing(0, 0.01),
        lambda: growing(0.13, 0.3),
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
        gas(bose, 5, 10),
    ],
    "bose-not-classical": [gas(bose), gas(boltzmann), gas(bose, 3, 3)],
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
    assert verdict_on("bose-statistics", gas(boltzmann, control_law=bose)()) == "inconclusive"


@pytest.mark.parametrize("name", ["connected", "theta-condenses", "leaves-equal"])
def test_a_claim_on_s2g_pa_does_not_apply_to_s2g(name):
    evidence = CASES[name][1]()
    evidence.model = {"algorithm": "s2g"}
    (part,), _ = CLAIMS[name].judge(evidence)
    assert (part.verdict, "does not apply" in part.missing) == ("inconclusive", True)


def test_a_cubic_has_no_peak_to_refute():
    evidence = CASES["locus"][0]()
    evidence.degree = 3
    assert verdict_on("locus", evidence) == "inconclusive"


@pytest.mark.parametrize(("share", "verdict"), [(0.8, "reproduced"), (0.2, "not reproduced")])
def test_fit_get_rich_is_checked_on_formulas_larger_than_the_sweeps(share, verdict):
    evidence = sweep(fit_get_rich=level(0.9))
    evidence.control_graphs = pd.DataFrame({"variant": []})
    evidence.by_size = formulas([100, 1000], [1, 4.2, 10], 0.001, fit_get_rich=level(share))
    parts, _ = CLAIMS["fgr-above-5"].judge(dict(evidence.by_check())[LARGER])
    assert [(part.n, part.verdict) for part in parts] == [(1000, verdict)]


def test_no_circuits_but_the_papers_kind_decide():
    assert verdict_on("circuits-solved", graph_data()) == "inconclusive"


def test_a_claim_with_data_missing_is_not_reproduced_on_the_rest():
    table = sweep(fraction_winner=peaked(4.3, 7, 15)).sweep
    for partial in (table[table["n"] != 75], table[table["alpha"].between(2.5, 6)]):
        assert verdict_on("locus", graph_data(partial)) == "inconclusive"
    three_sat = runs(satisfied=lambda solver, _: solver in STEERED, k=[3])
    assert verdict_on("lc-better", three_sat) == "inconclusive"


@pytest.mark.parametrize(
    ("limit", "power", "verdict"),
    [
        (0.1, 0.25, "reproduced"),  # it falls by more than half, as a power of n would have it
        (0.2, 0.4, "reproduced"),
        (0.9, 0.15, "reproduced"),
        (0.02, 0.25, "not reproduced"),
        (0, 0.5, "not reproduced"),
        (0, 1, "not reproduced"),
    ],
)
def test_a_share_that_levels_off_is_told_from_one_that_vanishes(limit, power, verdict):
    assert verdict_on("finite-fraction", growing(limit, 0.005, power)) == verdict


@pytest.mark.parametrize(("change", "verdict"), [(0.05, "reproduced"), (0, "not reproduced")])
def test_another_k_is_judged_at_its_own_threshold_and_not_on_the_papers_claims(change, verdict):
    table = kinked(change)().sweep
    evidence = graph_data(table.assign(k=5, alpha=table["alpha"] * 21.117 / 4.256), sweep_k=5)
    assert verdict_on("bend", evidence) == verdict
    (part,), _ = CLAIMS["fraction-falls"].judge(evidence)
    assert (part.verdict, "says this of 3-SAT" in part.missing) == ("inconclusive", True)


@pytest.mark.parametrize(
    ("turning_at", "verdict"),
    [
        (0.95, "not reproduced"),
        (1.1, "not reproduced"),
        (1.4, "inconclusive"),  # as for 2-SAT with 100 variables; that fall reads as a kink
        (1.7, "inconclusive"),
        (2.5, "inconclusive"),
    ],
)
def test_no_bend_is_no_answer_where_satisfiability_turns_far_from_the_threshold(
    turning_at, verdict
):
    table = kinked(0)().sweep
    parts, _ = CLAIMS["bend"].judge(graph_data(table, sweep_labels=labels_of(table, turning_at)))
    assert {part.verdict for part in parts} == {verdict}


@pytest.mark.parametrize(
    ("first", "last", "verdict"),
    [
        (0.5, 10, "reproduced"),
        (1, 3, "reproduced"),
        (0.5, 2.5, "inconclusive"),
        (1.5, 10, "inconclusive"),
    ],
)
def test_a_claim_on_a_range_needs_all_of_it(first, last, verdict):
    table = sweep(bec=level(0.8)).sweep
    assert (
        verdict_on("bec-below-3", graph_data(table[table["alpha"].between(first, last)])) == verdict
    )


@pytest.mark.parametrize(("claim", "rate"), [("bec-rises", -0.01), ("bec-levels-off", 0)])
def test_a_check_past_the_start_is_measured_without_the_lowest_alpha(claim, rate):
    evidence = sweep(bec=lambda alpha, n: 0.5 - 0.01 * alpha + 0.3 * (alpha <= 1))
    evidence.control_graphs, evidence.by_size = pd.DataFrame({"variant": []}), evidence.sweep
    parts, _ = CLAIMS[claim].judge(dict(evidence.by_check())[PAST_THE_START])
    assert parts[0].estimate.value == pytest.approx(rate)
    whole, _ = CLAIMS[claim].judge(evidence)
    assert whole[0].estimate.value != pytest.approx(rate, abs=0.005)


@pytest.mark.parametrize(
    ("left", "right", "measured"), [(-0.05, -0.01, 0.04), (-0.05, 0.01, 0.05), (0.01, 0.03, -0.01)]
)
def test_a_steeper_fall_is_that_on_the_left_less_any_on_the_right(left, right, measured):
    parts, _ = CLAIMS["fraction-steeper"].judge(bent("fraction_winner", left, right)())
    assert parts[0].estimate.value == pytest.approx(measured)


def test_the_worst_part_decides_and_the_tally_counts_them():
    parts = [Part(str(v), Estimate(v, v - 0.1, v + 0.1), Region(above=1)) for v in (2, 0.5, 0.2, 1)]
    assert deciding_part(parts).name == "0.2"
    verdicts = [part.verdict for part in parts]
    assert [tally(v) for v in (verdicts, verdicts[::3], verdicts[:1])] == [
        "fails for 2 of 4",
        "holds for 1 of 2",
        "",
    ]
