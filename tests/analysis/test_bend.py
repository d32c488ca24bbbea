"""Trying to fool the test for a drop or a kink."""

import numpy as np
import pytest
from scipy.special import expit

from becsat.analysis.bend import SMALLEST_BEND, WITH_A_BEND, Curve, bend_of, head_start_curve
from becsat.claims.verdicts import Part, Region

ALPHAS = np.arange(1, 51) / 5
PAST = ALPHAS - 4.256
SMOOTH = 0.5 + 0.1 / ALPHAS
ERRORS = np.full(50, 0.001)  # about those of the reference


def verdicts(means, errors=ERRORS):
    samples = means + np.random.default_rng(1).normal(0, errors, (50, len(ALPHAS)))
    sizes = (bend_of(Curve(ALPHAS, sample, errors)).size() for sample in samples)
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


def test_a_noisy_or_short_curve_leaves_it_open():
    assert verdicts(SMOOTH, 10 * ERRORS) == {"inconclusive"}
    for kept in (PAST < 0.5, PAST > -0.3):
        assert np.isnan(bend_of(Curve(ALPHAS[kept], SMOOTH[kept], ERRORS[kept])).size()).all()


def test_a_true_kink_does_not_cancel_the_planted_one():
    kinked = Curve(ALPHAS, SMOOTH + 0.05 * np.maximum(PAST, 0), ERRORS)
    assert bend_of(WITH_A_BEND["downward kink"](kinked)).kink.value == pytest.approx(
        -0.05, abs=0.01
    )
