"""An exhibit's words follow its numbers, and say what they speak of."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import yaml

from becsat.analysis.crossings import crossings
from becsat.claims.run import Run
from becsat.exhibits import figure4, head_start, locus, readings, scan
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.reference.documents import read_numbers
from becsat.report.story import story_of

RUN = Run(
    {path.stem: read_numbers(path) for path in REFERENCE_FOLDER.rglob("*.csv")},
    yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes()),
    "hwmcc07",
)
MISSES = "the paper's polynomial misses the threshold"
ALSO = ", but it also misses a small drop planted at the threshold in our own curves."


def with_tables(**tables):
    return replace(RUN, tables={**RUN.tables, **tables})


@pytest.mark.parametrize(
    ("others", "at_threshold", "expected"),
    [
        (True, [False, False, False], ("comes closer", f"Even there, {MISSES}{ALSO}")),
        (True, [True, False, False], ("comes closer", f"Even there, {MISSES} at some sizes{ALSO}")),
        (True, [True, True, True], ("comes closer", "")),
        (False, [False, False, False], ("comes no closer", f"There, {MISSES}{ALSO}")),
    ],
)
def test_the_head_start_misses_the_threshold_just_where_it_does(others, at_threshold, expected):
    table = RUN["head_start"].assign(control_matches=others, model_matches=False)
    table.loc[table["paper"] == "4.256", "control_matches"] = at_threshold
    run = with_tables(head_start=table)
    assert head_start.first_screen(run) == expected
    assert head_start.find(run).startswith(f"The control {expected[0]}. {expected[1]}")


@pytest.mark.parametrize("outcome", ["as expected", "inconclusive", "reproduced"])
def test_a_line_on_controls_names_its_test_wherever_there_are_several(outcome):
    trials = RUN["controls"]
    verdicts = trials["expected"] if outcome == "as expected" else outcome
    claims = RUN["claims"].fillna({"remark": ""})
    story = story_of(with_tables(claims=claims, controls=trials.assign(verdict=verdicts)))
    lines = {item.name: item.controls for items in story["evidence"].values() for item in items}
    first, second = lines["occupation"]
    assert 'test of "The networks follow Bose statistics"' in first
    assert 'test of "Bose\'s law fits the links better than the classical law"' in second
    (shared,) = lines["replication"]
    assert shared.count('"') == 6
    (alone,) = lines["direct_test"]
    assert '"' not in alone


def test_where_every_claim_is_open_no_reading_and_no_control_is_judged():
    run = with_tables(checks=RUN["checks"].assign(verdict="inconclusive"))
    for text in (readings.first_screen(run), readings.find(run), head_start.find(run)):
        assert "cannot tell" in text
        assert not any(word in text for word in ("No reading", "fails", "misses"))


def test_one_range_moves_no_peak_and_one_value_decides_nothing():
    assert "other ranges" in locus.find(RUN)
    one = RUN["locus"].query("series != 'range' or setting == '0 to 10'")
    assert "other ranges" not in locus.find(with_tables(locus=one))
    assert scan.find(with_tables(scan=RUN["scan"].query("value == 1"))).startswith("Nothing")


@pytest.mark.parametrize(
    ("shift", "margin", "expected"),
    [
        (0, 0.002, "cross at α = 4.0. This run cannot tell whether they share"),
        (0.5, 0.002, "cross at α = 5.5 to 6.5. A transition would draw these crossings"),
        (0.5, 1, None),
    ],
)
def test_curves_are_said_to_share_no_point_just_where_they_do_not(shift, margin, expected):
    points = pd.DataFrame(
        {"n": n, "alpha": alpha, "mean": 0.05 * n * (alpha - 4 - shift * n)}
        for n in (1, 2, 3)
        for alpha in np.arange(1, 50) / 5
    )
    found = crossings(points.assign(low=points["mean"] - margin, high=points["mean"] + margin))
    table = pd.concat([RUN["figure4"].query("series == 'point'"), found.assign(series="crossing")])
    text = figure4.find(with_tables(figure4=table))
    assert expected in text if expected else "cross" not in text
