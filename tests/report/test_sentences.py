"""An exhibit's words follow its numbers, and say what they speak of."""

import re
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import yaml

from becsat.analysis.crossings import crossings
from becsat.claims.evidence import LARGER
from becsat.claims.ledger import ledger
from becsat.claims.run import Run
from becsat.exhibits import (
    best_solver,
    figure1,
    figure4,
    figure5,
    finite_size,
    head_start,
    locus,
    readings,
    scan,
)
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.reference.documents import read_numbers
from becsat.report.story import story_of, templates

RUN = Run(
    {path.stem: read_numbers(path) for path in REFERENCE_FOLDER.rglob("*.csv")},
    yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes()),
    "hwmcc07",
)


def with_tables(**tables):
    return replace(RUN, tables={**RUN.tables, **tables})


@pytest.mark.parametrize(("matches", "expected"), [(True, "closer"), (False, "no closer")])
def test_the_head_start_comes_closer_just_where_it_does(matches, expected):
    run = with_tables(
        head_start=RUN["head_start"].assign(control_matches=matches, model_matches=False)
    )
    assert head_start.first_screen(run) == f"comes {expected}"
    assert head_start.find(run).startswith(f"The control comes {expected}.")


def test_the_troughs_are_named_and_said_to_be_shared_just_where_they_are():
    text = figure5.find(RUN)
    assert re.search(r"troughs.* near 3\.\d and 8\.\d.* Every n drawn has these", text)
    apart = RUN["figure5"].query("series != 'local minimum' or n != 25")
    assert "Every n" not in figure5.find(with_tables(figure5=apart))


def test_the_lasting_hub_comes_with_its_spread_and_no_extrapolated_number():
    table = RUN["finite_size"]
    text = finite_size.find(RUN)
    assert text.startswith("On average")
    assert "the middle 80 % of graphs have" in text
    assert "grows with α, from 50\xa0% at α = 1 to 77\xa0% at α = 10." in text
    assert finite_size.find(with_tables(finite_size=table[table["measure"] != "limit"])) == text


def story_with(**tables):
    answers = RUN["conclusions"].astype(object).fillna("")
    worded = {"claims": RUN["claims"].fillna({"remark": ""}), "conclusions": answers}
    return story_of(with_tables(**worded | tables))


def lines_on(controls):
    sections = story_with(controls=controls)["evidence"].values()
    return {item.name: item.controls for items in sections for item in items}


def test_a_control_that_was_not_run_is_not_said_to_pass():
    lines = lines_on(RUN["controls"].query("control not in ['head-start', 'planted-limit']"))
    assert lines["finite_size"] == ["The test rightly rejects equal fitness."]


def test_a_reader_is_not_told_that_an_answer_is_not_shown():
    answers = RUN["conclusions"].assign(answer="not shown", reference_answer="")
    assert {own["answer"] for own in story_with(conclusions=answers)["theses"]} == {"no sign of it"}


def test_the_findings_have_every_table_that_the_page_has():
    story = story_with() | {"paths": {name: name for name in RUN.tables}}
    text = templates().get_template("findings.md").render(story, findings="")
    sections = dict(part.split('"', 1) for part in text.split('<a id="')[1:])
    for name in ("readings", "further_measures", "sign_tests", "solver_arms", "circuits"):
        assert "\n|---|" in sections[name], name
    assert "Badge" not in text


def ledger_of(run):
    return ledger(run, defaultdict(str)).set_index("id")


def test_fit_get_rich_has_the_runs_own_bound_and_its_failure_in_larger_formulas():
    failure = {"claim": "fgr-above-5", "under": LARGER, "verdict": "not reproduced"}
    checks = pd.DataFrame([failure | {"part": "n = 500", "measured": 0.25}])
    run = replace(with_tables(checks=checks), config=RUN.config | {"classes": {"partial_bec": 0.6}})
    row = ledger_of(run).loc["fgr-above-5"]
    assert re.search(r"under 60\s% of the links.* for n = 500, 25.0\s% of graphs", row["remark"])
    assert "quarters" not in row["claim"]


def test_what_was_not_compared_with_equal_fitness_is_left_empty():
    holds = ledger_of(RUN)["holds_with_formula_ignored"]
    assert holds[["fgr-above-5", "finite-fraction"]].tolist() == [True, False]
    assert pd.isna(holds["same-flips"])
    checks = RUN["checks"].query("under != 'control: constant fitness'")
    holds = ledger_of(with_tables(checks=checks))["holds_with_formula_ignored"]
    assert holds[["fgr-above-5", "finite-fraction"]].isna().all()


def test_probsats_lead_is_given_for_the_decided_widths_with_what_p1_does():
    assert "from 44 to 9 on 4-SAT and from 56 to 36 on 5-SAT" in best_solver.find(RUN)
    parts = RUN["claim_parts"].copy()
    parts.loc[parts["k"] > 3, "verdict"] = "inconclusive"
    parts["decides"] = ~parts["id"].duplicated()
    text = best_solver.find(with_tables(claim_parts=parts))
    assert "lead is 1 on 3-SAT; it is open on 4-SAT and 5-SAT." in text


def test_theta_does_not_apply_to_s2g():
    run = replace(RUN, config=RUN.config | {"model": {"algorithm": "s2g", "theta": 0.33}})
    assert all("does not apply" in module.find(run) for module in (scan, figure1))


@pytest.mark.parametrize("outcome", ["as expected", "inconclusive", "reproduced"])
def test_a_line_on_controls_names_its_test_wherever_there_are_several(outcome):
    trials = RUN["controls"]
    verdicts = trials["expected"] if outcome == "as expected" else outcome
    lines = lines_on(trials.assign(verdict=verdicts))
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
    drawn = RUN["locus"].query("series == 'range'")["alpha"]
    assert f"lie at {drawn.min():.1f} to {drawn.max():.1f}." in locus.find(RUN)
    one = RUN["locus"].query("series != 'range' or setting == '0 to 10'")
    assert "ranges of α" not in locus.find(with_tables(locus=one))
    assert scan.find(with_tables(scan=RUN["scan"].query("value == 1"))).startswith("Nothing")


@pytest.mark.parametrize(
    ("shift", "margin", "expected"),
    [
        (0, 0.002, "cross at α = 4.0."),
        (0.5, 0.002, "cross at α = 5.5 to 6.5."),
        (-0.5, 0.002, "cross at α = 1.5 to 2.5."),
        (0.5, 1, None),
    ],
)
def test_crossings_on_one_side_of_the_threshold_are_only_listed(shift, margin, expected):
    points = pd.DataFrame(
        {"n": n, "alpha": alpha, "mean": 0.05 * n * (alpha - 4 - shift * n)}
        for n in (1, 2, 3)
        for alpha in np.arange(1, 50) / 5
    )
    found = crossings(points.assign(low=points["mean"] - margin, high=points["mean"] + margin))
    table = pd.concat([RUN["figure4"].query("series == 'point'"), found.assign(series="crossing")])
    text = figure4.find(with_tables(figure4=table))
    assert expected in text if expected else "cross" not in text


def test_our_crossings_pass_the_threshold():
    expected = "move on, from α = 5.8 for n = 10 and 25 to 2.3 for 75 and 100."
    assert figure4.find(RUN).endswith(expected)
