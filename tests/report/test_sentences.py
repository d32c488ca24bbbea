"""An exhibit's words follow its numbers, and say what they speak of."""

from dataclasses import replace

import pytest
import yaml

from becsat.claims.run import Run
from becsat.exhibits import head_start
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.reference.documents import read_numbers
from becsat.report.story import story_of

RUN = Run(
    {path.stem: read_numbers(path) for path in REFERENCE_FOLDER.rglob("*.csv")},
    yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes()),
    "hwmcc07",
)
MISSES = "the paper's polynomial misses the threshold"


def with_tables(**tables):
    return replace(RUN, tables={**RUN.tables, **tables})


@pytest.mark.parametrize(
    ("others", "at_threshold", "expected"),
    [
        (True, [False, False, False], ("comes closer", f"Even there, {MISSES}.")),
        (True, [True, False, False], ("comes closer", f"Even there, {MISSES} at some sizes.")),
        (True, [True, True, True], ("comes closer", "")),
        (False, [False, False, False], ("comes no closer", f"There, {MISSES}.")),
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
