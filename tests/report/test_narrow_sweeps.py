"""A figure shows no more than its run has."""

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.fits import fit_points
from becsat.exhibits import figure3, figure4, figure5, locus
from becsat.published import SAT_THRESHOLDS
from becsat.report.drawing.canvas import new_figure, themed
from becsat.report.drawing.elements import note_empty_panels
from becsat.report.drawing.styles import PAPER_COLOUR
from tests.claims.made_up import formulas, labels_of, peaked

WHOLE, NARROW, SPARSE = np.arange(1, 51) / 5, np.arange(38, 49) / 10, np.arange(1, 10) / 5


def swept(alphas):
    means = peaked(4.3, 7, 15)(alphas, 50)
    table = pd.DataFrame({"k": 3, "n": 50, "alpha": alphas, "formulas": 2, "graphs": 2})
    table = table.assign(mean=means, low=means, high=means)
    points = pd.concat(table.assign(measure=name) for name in ("fraction_winner", "bec"))
    return points, *fit_points(points, 6)


def has_red(figure):
    return any(line.get_color() == PAPER_COLOUR for axes in figure.axes for line in axes.lines)


@pytest.mark.parametrize("module", [figure3, figure4])
def test_the_data_fill_the_width_and_the_papers_ranges_need_data(module):
    with themed():
        whole, _ = module.draw(*swept(WHOLE)[:2], SAT_THRESHOLDS)
        narrow, _ = module.draw(*swept(NARROW)[:2], SAT_THRESHOLDS)
        sparse, _ = module.draw(*swept(SPARSE)[:2], SAT_THRESHOLDS)
    assert (has_red(whole), has_red(narrow)) == (True, False)
    assert narrow.axes[0].get_xlim() == pytest.approx((3.8, 4.8), abs=0.1)
    assert sparse.axes[0].get_xlim()[1] < 2


@pytest.mark.parametrize(("alphas", "is_marked"), [(WHOLE, True), (NARROW, False)])
def test_a_peak_is_marked_only_where_it_can_be_placed_and_the_legend_is_whole(alphas, is_marked):
    with themed():
        figure, numbers = figure5.draw(*swept(alphas), SAT_THRESHOLDS)
        assert figure.legends[0].get_window_extent().width < figure.bbox.width
    assert ("local maximum" in set(numbers["series"])) == has_red(figure) == is_marked


@pytest.mark.parametrize(
    ("alphas", "is_planted"), [(WHOLE, True), (SPARSE, False), (NARROW, False)]
)
def test_no_drop_is_planted_and_no_peak_drawn_in_a_short_sweep(alphas, is_planted):
    sweep = formulas([50], alphas, 0.001, fraction_winner=peaked(1, 7, 15))
    readings = sweep.assign(sample="sweep", reading="as described")
    with themed():
        _, numbers = locus.draw(sweep, labels_of(sweep), readings, {}, SAT_THRESHOLDS, 0, 1)
    planted = numbers[numbers["setting"] == "planted drop"]
    assert planted["alpha"].notna().any() == planted["bend"].notna().any() == is_planted
    assert numbers["alpha"].notna().any() == is_planted


def test_an_empty_panel_gets_a_note_and_no_other_does():
    with themed():
        figure, (empty, filled) = new_figure(1, 2, (4, 2))
        empty.axhline(1)
        empty.plot([1], [np.nan])
        filled.plot([1], [1], "o")
        note_empty_panels(figure)
    assert (len(empty.texts), len(filled.texts)) == (1, 0)
