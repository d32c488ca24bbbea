"""Many tiny samples of a known truth: a wrong verdict must stay rare."""

import itertools

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.gains import gains_table
from becsat.analysis.ground_truth import satisfiable_share
from becsat.analysis.intervals import area_under_curve, mean_of
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import TOO_FEW
from becsat.solvers.table import PUBLIC, SHUFFLED
from tests.claims.made_up import NONE, graph_data, peaked

TRIALS = 60
MOST_WRONG = 0.1  # the intervals allow 0.025


def tiny_sweep(generator, formulas, **draws):
    places = itertools.product([50], np.arange(1, 21) / 2, range(formulas))
    table = pd.DataFrame(places, columns=["n", "alpha", "index"]).assign(k=3)
    values = {name: draw(generator, table["alpha"]) for name, draw in draws.items()}
    return graph_data(table.assign(**values), bootstrap=40)


def by_chance(chance):
    return lambda generator, alphas: 1.0 * (generator.random(len(alphas)) < chance)


def noisy(curve, noise):
    return lambda generator, alphas: curve(alphas, 50) + generator.normal(0, noise, len(alphas))


def rarely_condensed(generator, formulas):
    table = tiny_sweep(generator, formulas, bec=by_chance(0.05), lowest=by_chance(0.8)).sweep
    return graph_data(table.assign(bec_on_lowest_level=table["bec"] * table["lowest"]))


def mostly_tied(generator, formulas):
    """In one formula of ten, LC satisfies a clause more: far more than the paper's gain."""
    rows = itertools.product(range(3 * formulas), (*PUBLIC, SHUFFLED), ["full"])
    table = pd.DataFrame(rows, columns=["name", "solver", "length"])
    is_ahead = (table["solver"] == "lc-chainsat") & (generator.random(len(table)) < 0.1)
    table = table.assign(k=3, n=25, m=100, index=0, flips=9, solved=False, satisfied=90 + is_ahead)
    return graph_data(gains=gains_table(table, NONE, NONE, NONE, 1))


def sweep_of(**draws):
    return lambda generator, formulas: tiny_sweep(generator, formulas, **draws)


# By claim: how to draw a sample, and the verdict that would be wrong.
TRUTHS = {
    "bec-below-3": (sweep_of(bec=by_chance(0.52)), "not reproduced"),
    "fgr-above-5": (sweep_of(fit_get_rich=by_chance(0.48)), "reproduced"),
    "winner-takes-all": (sweep_of(fraction_winner=by_chance(0.9)), "reproduced"),
    "leaves-equal": (sweep_of(non_winner_std=by_chance(0.1)), "reproduced"),
    "bec-rises": (sweep_of(bec=by_chance(0.05)), "reproduced"),
    "locus": (sweep_of(fraction_winner=noisy(peaked(4.3, 7, 15), 0.2)), "not reproduced"),
    "bend": (sweep_of(fraction_winner=noisy(lambda a, n: 0.5 + 0 * a, 0.1)), "reproduced"),
    "winner-lowest-energy": (rarely_condensed, "reproduced"),
    "lc-3sat": (mostly_tied, "not reproduced"),
    "order-matters": (mostly_tied, "not reproduced"),
}


@pytest.mark.parametrize("formulas", [2, 4])
@pytest.mark.parametrize("name", TRUTHS)
def test_a_tiny_sample_is_seldom_wrong_and_never_certain(name, formulas):
    draw, wrong = TRUTHS[name]
    generator = np.random.default_rng(1)
    samples = [CLAIMS[name].measure(draw(generator, formulas)) for _ in range(TRIALS)]
    assert not [
        part for parts in samples for part in parts if part.estimate.low == part.estimate.high
    ]
    reasons = {part.missing for parts in samples for part in parts}
    assert reasons & {"", TOO_FEW}, "nothing was measured"
    assert np.mean([any(p.verdict == wrong for p in parts) for parts in samples]) <= MOST_WRONG


@pytest.mark.parametrize("size", [2, 3, 5])
@pytest.mark.parametrize("levels", [1, 2, 1000])
def test_a_tiny_auc_covers_chance(size, levels):
    samples = np.random.default_rng(1).integers(levels, size=(300, 2, size))
    areas = [area_under_curve(*sample) for sample in samples]
    assert np.mean([low < 0.5 < high for _, low, high in areas]) >= 1 - MOST_WRONG


def test_a_large_sample_without_spread_still_decides():
    evidence = tiny_sweep(np.random.default_rng(1), 1000, fraction_winner=by_chance(1))
    assert [part.verdict for part in CLAIMS["winner-takes-all"].measure(evidence)] == ["reproduced"]
    assert mean_of(np.full(1000, 0.1)).high == pytest.approx(0.1037, abs=0.0001)


def test_an_unknown_label_is_neither_kind():
    value, low, high = satisfiable_share(pd.Series(["SAT"] + ["unknown"] * 9))
    assert (np.isnan(value), low < 0.01, high) == (True, True, 1)
