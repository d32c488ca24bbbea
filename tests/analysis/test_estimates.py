import numpy as np
import pandas as pd
import pytest
from scipy import stats

from becsat.analysis import intervals
from becsat.analysis.ceiling import first_moment_ceiling
from becsat.analysis.comparisons import Pairing, holm, published_score
from becsat.analysis.fits import Fits
from becsat.analysis.gains import paper_gain
from becsat.analysis.statistics import formula_means, point_means
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import provenance, write_block

ONE, OTHER = np.random.default_rng(1).normal([[0.5], [0]], [[1], [2]], (2, 30))


def test_a_difference_of_means_has_welchs_interval():
    estimate = intervals.weighted_means([ONE, OTHER[:12]], np.array([1, -1]))
    expected = stats.ttest_ind(ONE, OTHER[:12], equal_var=False).confidence_interval()
    assert estimate[1:] == pytest.approx(tuple(expected))


@pytest.mark.parametrize("hits", [0, 7, 20])
def test_a_share_has_the_exact_interval(hits):
    expected = stats.binomtest(hits, 20).proportion_ci()
    assert intervals.share_of(hits, 20)[1:] == pytest.approx(tuple(expected))


def test_the_auc_counts_ties_as_half_and_its_interval_covers():
    one, other = ONE.round(), OTHER.round()
    assert intervals.area_under_curve(one, other).value == pytest.approx(
        stats.mannwhitneyu(one, other).statistic / 900
    )
    samples = np.random.default_rng(2).normal(size=(500, 2, 60))
    estimates = [intervals.area_under_curve(*sample) for sample in samples]
    assert np.mean([low < 0.5 < high for _, low, high in estimates]) == pytest.approx(
        0.95, abs=0.03
    )


def test_intervals_count_formulas_and_not_graphs(tmp_path):
    winner_links = np.repeat([[5], [8], [10]], 1000, axis=1)
    columns = {
        name: np.full(3, value) for name, value in {"k": 3, "n": 5, "m": 11, "reading": 0}.items()
    }
    columns |= {"index": np.arange(3), "winner_links": winner_links, "links": winner_links * 0 + 10}
    columns |= dict.fromkeys(
        ["winner_is_fittest", "non_winner_mean", "non_winner_std"], winner_links > 5
    )
    write_block(tmp_path / "b.npz", columns, provenance({"model": {}}, block={"sample": "sweep"}))
    points = point_means(formula_means([tmp_path / "b.npz"], Classes())).set_index("measure")
    assert points.loc[["fit_get_rich", "partial_bec", "full_bec"], "mean"].tolist() == [1 / 3] * 3
    margin = stats.t.ppf(0.975, 2) * stats.sem([0.5, 0.8, 1])
    assert points.loc["fraction_winner", "low"] == pytest.approx(2.3 / 3 - margin)


def test_a_fit_finds_a_known_peak_even_far_from_the_origin():
    alphas = np.linspace(1000, 1010, 50)
    fits = Fits(alphas, (alphas - 1004) ** 2 - (alphas - 1004) ** 4 / 12, degree=12)
    assert fits.peaks()[0] == pytest.approx([1004, np.inf], abs=0.005)
    assert fits.at(np.array([1004, 1006]), derivative=2)[0] == pytest.approx([2, -2])


def test_a_flat_curve_has_no_peak():
    assert Fits(np.arange(20.0), np.ones(20), 6).peaks().tolist() == [[np.inf]]


@pytest.mark.parametrize(
    ("own", "score"),
    [
        ((True, 1, 99), (1, 0, 0)),
        ((False, 6, 99), (1, 0, 0)),
        ((False, 4, 1), (0, 0, 1)),
        ((False, 5, 9), (1, 0, 0)),
        ((False, 5, 10), (0, 1, 0)),
    ],
)
def test_performing_better_goes_by_solved_then_satisfied_then_flips(own, score):
    runs = pd.DataFrame([own, (False, 5, 10)], columns=["solved", "satisfied", "flips"])
    runs = runs.assign(name="f", k=3, n=5, m=9, length="full", solver=["new", "old"])
    assert Pairing(runs, "new", "old").score() == score


def test_the_papers_percentages_are_read_as_counts():
    assert [published_score(percent) for percent in (57.3, 60.0, 56.8)] == [
        (43, 0, 32),
        (45, 0, 30),
        (42, 1, 32),
    ]
    assert published_score(60.0).sign_test() == pytest.approx(0.105, abs=0.001)


def test_holms_correction():
    assert holm(np.array([0.04, 0.01, 0.03, 0.9])) == pytest.approx([0.09, 0.04, 0.09, 0.9])


def test_the_ceiling_agrees_with_an_independent_sum():
    assert first_moment_ceiling()["ceiling"].round().tolist() == [1834, 1856, 1907]


def test_the_power_is_the_share_of_samples_that_show_the_effect():
    wins = np.random.default_rng(1).binomial(300, 0.587, 400)
    shown = np.mean([intervals.share_of(won, 300).low > 0.5 for won in wins])
    assert intervals.power_for(0.087, intervals.share_of(150, 300), 0.95) == pytest.approx(
        shown, abs=0.05
    )


def test_the_papers_share_of_cells_has_an_interval():
    assert paper_gain("cells", 3, "lc-chainsat") == pytest.approx((56.8, 44.7, 68.2), abs=0.05)
