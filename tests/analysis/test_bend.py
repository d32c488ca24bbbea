"""Trying to fool the test for a drop or a kink."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from becsat.analysis.bend import (
    SMALLEST_BEND,
    WITH_A_BEND,
    bend_of,
    curve_through,
    head_start_curve,
)
from becsat.analysis.bend_terms import can_measure_bend
from becsat.claims.verdicts import Part, Region

ALPHAS = np.arange(1, 51) / 5
PAST = ALPHAS - 4.256
SMOOTH = 0.5 + 0.1 / ALPHAS
SPREAD = 0.003  # with ten formulas, the means are about as sure as the reference's


def drawn(means, generator, spread=SPREAD, alphas=ALPHAS):
    table = pd.DataFrame({"k": 3, "n": 1, "alpha": alphas.repeat(10), "label": "SAT"})
    table["fraction_winner"] = generator.normal(means.repeat(10), spread)
    return curve_through(table, table.assign(m=table["alpha"]), 4.256)


def verdicts(means, spread=SPREAD):
    generator = np.random.default_rng(1)
    sizes = (bend_of(drawn(means, generator, spread)).size() for _ in range(20))
    return {Part("", size, Region(above=SMALLEST_BEND)).verdict for size in sizes}


@pytest.mark.parametrize(
    "means",
    [
        pytest.param(expit(-PAST / 0.15), id="the share satisfiable"),
        pytest.param(SMOOTH - 0.05 * (PAST > 0), id="a drop"),
        pytest.param(SMOOTH + 0.05 * expit(PAST / 0.2), id="a rounded rise"),
        pytest.param(SMOOTH + 0.05 * np.maximum(PAST, 0), id="a kink up"),
        pytest.param(SMOOTH - 0.05 * np.maximum(PAST, 0), id="a kink down"),
        pytest.param(0.5 + 0.1 * np.sqrt(np.maximum(-PAST, 0)), id="an order parameter"),
        pytest.param(0.5 + 0.3 * np.maximum(1 - (ALPHAS / 4.256) ** 1.5, 0), id="a Bose gas"),
    ],
)
def test_it_says_yes_to(means):
    assert verdicts(means) == {"reproduced"}


@pytest.mark.parametrize(
    "means",
    [
        pytest.param(1 / ALPHAS, id="1/α"),
        pytest.param(head_start_curve(ALPHAS, 0.33), id="the head start"),
        pytest.param(0.5 + 0.002 * (ALPHAS - 3) ** 2, id="a U"),
        pytest.param(0.5 + 0.4 * np.exp(-ALPHAS / 2), id="an exponential"),
        pytest.param(0.9 - 0.04 * ALPHAS, id="a steep line"),
        pytest.param(SMOOTH - 0.2 * (ALPHAS > 1.5), id="a drop far below the threshold"),
    ],
)
def test_it_says_no_to(means):
    assert verdicts(means) == {"not reproduced"}


def test_a_noisy_curve_leaves_it_open():
    assert verdicts(SMOOTH, 10 * SPREAD) == {"inconclusive"}


@pytest.mark.parametrize(
    ("first", "last", "is_measured"),
    [
        (2, 10, True),
        (2, 6, True),
        (3, 10, True),
        (3, 6, False),
        (3.4, 5.2, False),
        (3.8, 4.8, False),
        (0.2, 4.4, False),
        (0.2, 1.8, False),
        (4.4, 10, False),
    ],
)
def test_a_drop_reads_about_its_size_or_gets_no_number(first, last, is_measured):
    kept = (first <= ALPHAS) & (last >= ALPHAS)
    means = (SMOOTH - 0.05 * (PAST > 0))[kept]
    size = bend_of(drawn(means, np.random.default_rng(1), alphas=ALPHAS[kept])).size().value
    assert 0.025 < size < 0.1 if is_measured else np.isnan(size)


@pytest.mark.parametrize("points", range(10, 40))
def test_the_range_that_the_test_asks_for_is_enough(points):
    assert can_measure_bend(4.256 * np.linspace(0.5, 2, points))


def test_with_ten_formulas_a_point_six_intervals_hold_together():
    generator, flat = np.random.default_rng(1), np.full(50, 0.5)
    sizes = np.array([bend_of(drawn(flat, generator, 0.03)).size() for _ in range(3 * 200)])
    assert (sizes[:, 1] == 0).reshape(-1, 3).all(axis=1).mean() > 0.92


def test_a_true_kink_does_not_cancel_the_planted_one():
    kinked = drawn(SMOOTH + 0.05 * np.maximum(PAST, 0), np.random.default_rng(1))
    planted = bend_of(WITH_A_BEND["downward kink"](kinked))
    assert planted.kink.value == pytest.approx(-0.05, abs=0.01)
