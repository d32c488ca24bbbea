"""The answers follow the verdicts, whatever those are, and stay short."""

import itertools
import re

import pandas as pd
import pytest
import yaml

from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS, THESES, conclusions, headline
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.reference.documents import read_numbers
from becsat.report.contents import CONTENTS
from becsat.report.exhibit import name_of

VERDICTS = YES, NO, OPEN = "reproduced", "not reproduced", "inconclusive"
CONDENSATION, BOSE, THRESHOLD, SOLVER = THESES
CONFIG = yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes())
TABLES = {"ground_truth": read_numbers(REFERENCE_FOLDER / "evidence" / "ground_truth.csv")}

PARTS = read_numbers(REFERENCE_FOLDER / "evidence" / "claim_parts.csv")


def judged(verdicts, **tables):
    """Give the reference's parts other verdicts: one for all of a claim, or one for each part."""
    parts = PARTS.assign(verdict=OPEN, decides=~PARTS["id"].duplicated())
    for claim, given in verdicts.items():
        parts.loc[parts["id"] == claim, "verdict"] = given
    return Run(TABLES | {"claim_parts": parts} | tables, CONFIG)


def text_of(thesis, run):
    return " ".join(statement.text for statement in thesis.conclude(run))


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_every_answer_is_three_short_sentences_at_most_and_each_has_its_exhibit(thesis):
    exhibits = {name_of(entry.module) for entries in CONTENTS.values() for entry in entries}
    for verdicts in itertools.product(VERDICTS, repeat=len(thesis.rests_on)):
        run = judged(dict(zip(thesis.rests_on, verdicts, strict=True)))
        statements, text = thesis.conclude(run), text_of(thesis, run)
        assert len(text.split()) <= 45, text
        assert 1 <= len(re.findall(r"\.(?: |$)", text)) == len(statements) <= 3, text
        assert not re.search(r"[αnk] =|not measured|xtrapolat|  ", text), text
        assert {statement.shown_in for statement in statements} <= exhibits
        assert headline(run, thesis.answer(run)).count(".") == 1


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_the_references_answer_is_short_and_needs_no_label_of_a_part(thesis):
    run = Run(TABLES | {"claim_parts": PARTS}, CONFIG)
    reworded = Run(TABLES | {"claim_parts": PARTS.assign(part="some part")}, CONFIG)
    assert len(text_of(thesis, run).split()) <= 45
    assert text_of(thesis, reworded) == text_of(thesis, run)


@pytest.mark.parametrize(
    ("verdicts", "answer"),
    [
        ((YES, YES, YES), "yes"),
        ((YES, NO, NO), "in part"),
        ((NO, NO, NO), "no"),
        ((NO, OPEN, OPEN), "not shown"),
        ((OPEN, OPEN, OPEN), "undecided"),
    ],
)
def test_the_answer_follows_the_deciding_claims(verdicts, answer):
    run = judged(dict(zip(CONDENSATION.rests_on, verdicts, strict=True)))
    assert CONDENSATION.answer(run) == answer


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_one_reproduced_part_of_any_deciding_claim_makes_a_thesis_hold_in_part(thesis):
    refuted = dict.fromkeys(thesis.rests_on, NO)
    assert thesis.answer(judged(refuted)) == "no"
    for claim in thesis.rests_on:
        only_the_last = [NO] * ((PARTS["id"] == claim).sum() - 1) + [YES]
        assert thesis.answer(judged(refuted | {claim: only_the_last})) == "in part"


def test_the_headline_claims_no_more_than_the_tests_show():
    text = headline(judged({"finite-fraction": YES}), "no")
    assert text.endswith(
        "on average the networks grow a lasting hub, but it does not mark the SAT threshold."
    )
    assert "lasting" not in headline(judged({"finite-fraction": [OPEN, YES, YES]}), "no")


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        (YES, "at every clause count tried"),
        (NO, "at no clause count tried"),
        ([NO, YES, YES], "at some clause counts, not at others"),
        ([NO, OPEN, YES], "at some clause counts, not at others"),
        ([OPEN, YES, YES], "at some clause counts, with others left open"),
        ([NO, OPEN, OPEN], "at no clause count that this run decides"),
        (OPEN, "cannot tell whether Bose's law"),
    ],
)
def test_boses_law_is_credited_just_where_it_holds(verdicts, expected):
    assert expected in text_of(BOSE, judged({"bose-statistics": verdicts}))


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [([NO, YES, NO], "We find a step"), ([NO, OPEN, NO], "We find no step"), (OPEN, "This run")],
)
def test_a_bend_at_any_size_is_credited(verdicts, expected):
    assert text_of(THRESHOLD, judged({"bend": verdicts})).startswith(expected)


def test_the_threshold_speaks_of_a_size_whose_labels_are_known():
    def with_unknown(sizes):
        table = TABLES["ground_truth"].copy()
        is_open = table["n"].isin(sizes) & table["unknown"].notna() & table["alpha"].between(4, 5)
        table.loc[is_open, ["unknown", "mean"]] = 5, float("nan")
        return text_of(THRESHOLD, judged({}, ground_truth=table))

    assert "With 50 variables" in with_unknown([75, 100])
    assert "variables" not in with_unknown([10, 25, 50, 75, 100])


def test_a_sweep_that_ends_just_past_the_threshold_does_not_follow_satisfiability_across_it():
    short = TABLES["ground_truth"].query("alpha < 4.5")
    assert "variables" not in text_of(THRESHOLD, judged({}, ground_truth=short))


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ({"lc-better": [NO, NO, OPEN]}, "no clear gain, though a small one is possible."),
        ({"lc-better": NO, "nlc-4sat": YES}, "a gain in some of our tests."),
        ({"lc-better": NO, "solves-more": YES}, "a gain in some of our tests."),
        ({}, "cannot tell whether steering"),
        ({"best-solver": NO}, "1 to 58 more formulas in 100 than the steered one, depending on"),
        ({"best-solver": [YES, OPEN, OPEN]}, "at some clause lengths, with others left open."),
    ],
)
def test_any_gain_of_the_steered_solver_is_credited(verdicts, expected):
    assert expected in text_of(SOLVER, judged(verdicts))


def test_the_references_answer_stands_only_beside_an_open_one_about_the_paper():
    reference = pd.DataFrame(
        {"thesis": [t.id for t in THESES], "answer": "no", "conclusion": "So."}
    )
    notices = dict.fromkeys(reference["thesis"], "") | {BOSE.id: "Not about the paper"}
    run = judged(dict.fromkeys(CONDENSATION.rests_on, YES) | dict.fromkeys(THRESHOLD.rests_on, NO))
    assert list(conclusions(run, notices, reference)["reference_answer"]) == ["", "", "", "no"]


def test_a_repeat_names_another_claim_and_decides_no_thesis():
    repeats = {name: claim.repeats for name, claim in CLAIMS.items() if claim.repeats}
    assert repeats["mean-grows"] == "fraction-falls"
    assert set(repeats.values()) <= set(CLAIMS)
    assert not set(repeats) & {name for thesis in THESES for name in thesis.rests_on}
