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
TABLES = {path.stem: read_numbers(path) for path in REFERENCE_FOLDER.glob("evidence/*.csv")}
PARTS = TABLES["claim_parts"]


def judged(verdicts, **tables):
    """Give the reference's parts other verdicts: one for all of a claim, or one for each part."""
    parts = PARTS.assign(verdict=OPEN, decides=~PARTS["id"].duplicated())
    for claim, given in verdicts.items():
        parts.loc[parts["id"] == claim, "verdict"] = given
    return Run(TABLES | {"claim_parts": parts} | tables, CONFIG)


def text_of(thesis, run):
    return " ".join(statement.text for statement in thesis.conclude(run))


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_every_answer_is_four_short_sentences_at_most_and_each_has_its_exhibit(thesis):
    exhibits = {name_of(entry.module) for entries in CONTENTS.values() for entry in entries}
    for verdicts in itertools.product(VERDICTS, repeat=len(thesis.rests_on)):
        run = judged(dict(zip(thesis.rests_on, verdicts, strict=True)))
        statements, text = thesis.conclude(run), text_of(thesis, run)
        assert len(text.split()) <= 60, text
        assert 1 <= len(re.findall(r"\.(?: |$)", text)) == len(statements) <= 4, text
        assert not re.search(r"[αnk] =|not measured|xtrapolat|  ", text), text
        assert {statement.shown_in for statement in statements} <= exhibits
        assert headline(run, thesis.answer(run)).count(".") == 1


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_the_references_answer_is_short_and_needs_no_label_of_a_part(thesis):
    run = Run(TABLES | {"claim_parts": PARTS}, CONFIG)
    reworded = Run(TABLES | {"claim_parts": PARTS.assign(part="some part")}, CONFIG)
    assert len(text_of(thesis, run).split()) <= 60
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
        "on average the networks grow a lasting hub, but it does not mark the SAT threshold at the "
        "paper's formula sizes."
    )
    larger = judged({}, claim_parts=PARTS.assign(n=PARTS["n"] * 10))
    assert headline(larger, "no").endswith("at the sizes tested.")
    assert "lasting" not in headline(judged({"finite-fraction": [OPEN, YES, YES]}), "no")


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        (YES, "predicts links from energy at 1 to 10 clauses per variable."),
        (NO, "fails to predict links from energy at 1 to 10 clauses per variable."),
        ([NO, YES, YES], "at 4.2 and 10 clauses per variable, not 1."),
        ([NO, OPEN, YES], "at 10 clauses per variable, not 1."),
        ([YES, OPEN, YES], "at 1 and 10 clauses per variable."),
        ([NO, OPEN, OPEN], "fails to predict links from energy at 1 clause per variable."),
        (OPEN, "cannot tell whether Bose's law"),
    ],
)
def test_boses_law_is_credited_just_where_it_holds(verdicts, expected):
    assert expected in text_of(BOSE, judged({"bose-statistics": verdicts}))


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        (YES, "We find a step"),
        (NO, "We find no step"),
        ([NO, YES, NO], "has a step or kink at some sizes, not at others."),
        ([OPEN, YES, OPEN], "has a step or kink at some sizes, with others left open."),
        ([NO, OPEN, OPEN], "has no step or kink at some sizes, with others left open."),
        (OPEN, "cannot tell"),
    ],
)
def test_a_bend_or_its_lack_is_stated_just_for_the_sizes_decided(verdicts, expected):
    assert expected in THRESHOLD.conclude(judged({"bend": verdicts}))[0].text


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ([YES, YES, NO, NO, NO], "strengthen the hub with 10 and 25 variables, not 50 to 100."),
        ([NO, OPEN, NO, NO, OPEN], "do not strengthen the hub with 10, 50 and 75 variables."),
        (YES, "Fewer clauses strengthen the hub with 10 to 100 variables."),
    ],
)
def test_the_trend_is_stated_just_for_the_sizes_decided(verdicts, expected):
    assert expected in text_of(CONDENSATION, judged({"fraction-falls": verdicts}))


def test_the_reversal_is_stated_just_where_large_formulas_show_it():
    def with_sizes(table):
        return " ".join(text_of(CONDENSATION, judged({}, finite_size=table)).split())

    table = TABLES["finite_size"]
    assert (
        "10 000 variables, past the paper's 100, more clauses raise its share from 50 % to 77 %"
        in with_sizes(table)
    )
    mirrored = table.assign(mean=1 - table["mean"], low=1 - table["high"], high=1 - table["low"])
    assert "lower its share from 50 % to 23 %" in with_sizes(mirrored)
    assert "With 1 000 variables" in with_sizes(table.query("n <= 1000"))
    for silent in (table.assign(low=0, high=1), table.query("n <= 100"), table.query("alpha == 1")):
        assert "more clauses" not in with_sizes(silent)


def test_the_order_of_arrival_is_credited_just_where_random_arrival_fades():
    def is_credited(table):
        return "arrive" in text_of(CONDENSATION, judged({"finite-fraction": YES}, arrival=table))

    table = TABLES["arrival"]
    is_closest = table["arrival"] == "closest"
    level = table.assign(
        low=table["low"].where(is_closest, 0.2), high=table["high"].where(is_closest, 0.3)
    )
    assert is_credited(table)
    assert not any(map(is_credited, [level, table.assign(low=0), table.query("n == 100")]))


def test_the_fittest_start_is_named_just_where_the_run_has_it():
    refuted = {"winner-lowest-energy": NO}
    assert text_of(BOSE, judged(refuted)).endswith("makes that 96\xa0% to 100\xa0%.")
    alone = TABLES["winner_energy"].query("reading == 'as described'")
    assert "Starting" not in text_of(BOSE, judged(refuted, winner_energy=alone))


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ([NO, NO, NO, NO], "Under 2 variants of the algorithm, the share neither"),
        ([NO, OPEN, NO, NO], "Under one variant of the algorithm, the share neither"),
        ([OPEN, YES, NO, NO], "Under one variant of the algorithm, the share bends or"),
        ([NO, OPEN, OPEN, OPEN], "is open."),
    ],
)
def test_the_threshold_speaks_just_of_the_other_models_that_are_decided(verdicts, expected):
    models = ["as described"] * 2 + ["theta = 1.0"] * 2 + ["rho = 2"] * 2
    table = pd.DataFrame({"model": models, "verdict": [NO, NO, *verdicts]})
    assert expected in THRESHOLD.conclude(judged({}, other_models=table))[-1].text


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
        ({}, "cannot tell whether letting"),
        ({"lc-better": [NO, NO, OPEN], "nlc-better": [NO, OPEN, NO]}, "On 4-SAT and 5-SAT the"),
        ({"lc-better": NO, "nlc-better": [NO, OPEN, OPEN], "nlc-4sat": NO}, "On 5-SAT the"),
        ({"best-solver": NO}, "probSAT, solves more formulas."),
        ({"best-solver": [NO, OPEN, OPEN]}, "probSAT, solves more on 3-SAT."),
        ({"best-solver": [YES, OPEN, NO]}, "It beats a standard solver, probSAT, on 3-SAT."),
        ({"counts-possible": NO}, "more than could be satisfiable."),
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
