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

VERDICTS = YES, NO, OPEN = "reproduced", "not reproduced", "inconclusive"
CONDENSATION, BOSE, THRESHOLD, SOLVER = THESES
CONFIG = yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes())
TABLES = {
    name: read_numbers(next(REFERENCE_FOLDER.rglob(f"{name}.csv")))
    for name in (
        "checks",
        "figure4",
        "finite_size",
        "ground_truth",
        "replication",
        "locus",
        "occupation",
        "solver_arms",
    )
}


PARTS = read_numbers(REFERENCE_FOLDER / "evidence" / "claim_parts.csv")


def judged(verdicts, **tables):
    """Give the reference's parts other verdicts: one for all of a claim, or one for each part."""
    parts = PARTS.assign(verdict=OPEN, decides=~PARTS["id"].duplicated())
    for claim, given in verdicts.items():
        parts.loc[parts["id"] == claim, "verdict"] = given
    parts["allows_smaller_effect"] = (parts["id"] == "nlc-4sat") & (parts["verdict"] == NO)
    return Run(TABLES | {"claim_parts": parts} | tables, CONFIG)


def text_of(thesis, run):
    return " ".join(filter(None, thesis.conclude(run)))


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_every_answer_has_three_sentences_and_sixty_five_words_at_most(thesis):
    deciding = thesis.rests_on
    for verdicts in itertools.product(VERDICTS, repeat=len(deciding)):
        run = judged(dict(zip(deciding, verdicts, strict=True)))
        text = text_of(thesis, run)
        assert len(text.split()) <= 65, text
        assert 1 <= len(re.findall(r"\.(?: |$)", text)) <= 3, text
        assert not re.search(r"[αnk] =|not measured|  ", text), text
        assert headline(run, thesis.answer(run)).count(".") == 1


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


def test_the_hubs_share_and_its_course_are_the_runs_own():
    lasting = {"finite-fraction": YES}
    text = text_of(CONDENSATION, judged(lasting))
    assert re.search(r"is 1\d\xa0% at 0.2 clauses per variable, rising to \d+\xa0% at 10", text)
    assert "falls for 10 and 25 variables, but falls and then rises for 50, 75 and 100" in text
    level = TABLES["finite_size"].assign(mean=0.2, low=0.1, high=0.3)
    assert "it is 20\xa0%." in text_of(CONDENSATION, judged(lasting, finite_size=level))
    narrow = TABLES["figure4"].query("n == 100 and 3.7 < alpha < 4.9")
    assert "from 3.8 to 4.8 clauses per variable, ours rises for 100 variables." in text_of(
        CONDENSATION, judged({}, figure4=narrow)
    )


@pytest.mark.parametrize(
    ("verdicts", "expected"),
    [
        ([YES, YES, NO, NO, OPEN], "classical one with 100 variables, but not with 1\u202f000."),
        ([YES, YES, YES, NO, NO], "classical one with 100 variables, but not with 1\u202f000."),
        ([NO, NO, YES, YES, YES], "classical one with 1\u202f000 variables, but not with 100."),
        ([YES, YES, NO, OPEN, OPEN], "classical one with 100 variables."),
        ([YES, NO, NO, NO, NO], "classical one in some cases."),
        (YES, "classical one with 100 and 1\u202f000 variables."),
        (NO, "that law nowhere clearly beats"),
    ],
)
def test_boses_law_is_credited_where_it_beats_the_classical_one_in_like_cases(verdicts, expected):
    text = text_of(BOSE, judged({"bose-not-classical": verdicts}))
    assert "At 4.2 and 10 clauses per variable" in text
    assert expected in text


@pytest.mark.parametrize(
    ("own", "others", "expected"),
    [
        (
            [NO, YES, NO],
            OPEN,
            "does step or kink there with 50 variables; 4-SAT and 5-SAT are open.",
        ),
        (
            [NO, OPEN, NO],
            [NO, OPEN],
            "25 and 75 variables, nor at 4-SAT's threshold with 25; 5-SAT",
        ),
        (NO, NO, "50 and 75 variables, nor at 4-SAT's and 5-SAT's thresholds with 25."),
        (NO, [NO, YES], "; on 5-SAT it does step or kink."),
        (OPEN, NO, "cannot tell whether that share steps or kinks there; at 4-SAT's and 5-SAT's"),
    ],
)
def test_the_threshold_names_what_bends_and_what_does_not(own, others, expected):
    assert expected in text_of(THRESHOLD, judged({"bend": own, "bend-other-k": others}))


def test_the_second_answer_names_where_boses_law_misses_and_what_puts_the_hub_lowest():
    verdicts = {"fitness-attracts": YES, "bose-statistics": [NO, YES, YES]}
    verdicts |= {"bose-not-classical": [YES, YES, NO, NO, OPEN], "winner-lowest-energy": NO}
    text = text_of(BOSE, judged(verdicts))
    assert "though its curve misses at 1 clause per variable." in text
    assert text.endswith("ours seldom does, unless growth starts from the fittest clause.")
    assert len(text.split()) <= 65
    no_reading = TABLES["checks"].head(0)
    assert text_of(BOSE, judged(verdicts, checks=no_reading)).endswith("ours seldom does.")


def test_the_threshold_speaks_of_a_size_whose_labels_are_known():
    def with_unknown(sizes):
        table = TABLES["ground_truth"].copy()
        is_open = table["n"].isin(sizes) & table["unknown"].notna() & table["alpha"].between(4, 5)
        table.loc[is_open, ["unknown", "mean"]] = 5, float("nan")
        return text_of(THRESHOLD, judged({}, ground_truth=table))

    assert with_unknown([75, 100]).startswith("With 50 variables, between")
    text = with_unknown([10, 25, 50, 75, 100])
    assert ("raise labels.conflicts_3sat" in text, "fall from" in text) == (True, False)


def test_the_retest_rules_out_only_the_papers_share_of_wins():
    verdicts = {"lc-better": [NO, NO, OPEN], "nlc-better": [NO, OPEN, OPEN]}
    fewer = "it beats plain ChainSAT less often than the paper reports"
    assert f"On 3-SAT {fewer}, and 4-SAT and 5-SAT are open." in text_of(SOLVER, judged(verdicts))
    retested = text_of(SOLVER, judged(verdicts | {"nlc-4sat": NO}))
    assert f"and 4-SAT {fewer}, and 5-SAT is open." in retested  # no small gain on 3-SAT
    on_4sat = text_of(SOLVER, judged({"lc-better": [OPEN, NO, OPEN], "nlc-4sat": NO}))
    assert f"On 4-SAT {fewer}, though a small gain there is possible" in on_4sat


def test_a_gain_by_another_measure_is_credited_and_probsats_lead_is_not_widened():
    assert "no clear gain" not in text_of(SOLVER, judged({"solves-more": YES}))
    assert text_of(SOLVER, judged({"best-solver": NO})).endswith("solves more formulas.")
    in_part = text_of(SOLVER, judged({"best-solver": [OPEN, NO, NO]}))
    assert in_part.endswith("more formulas on 4-SAT and 5-SAT.")
    mixed = text_of(SOLVER, judged({"best-solver": [YES, OPEN, NO]}))
    assert mixed.endswith("more formulas on 5-SAT, but fewer formulas on 3-SAT.")


def test_a_gain_in_the_retest_is_credited_and_so_is_the_shuffled_orders():
    verdicts = dict.fromkeys(SOLVER.rests_on, NO) | {"nlc-4sat": YES}
    no_gain = TABLES["replication"].assign(against_zero="compatible")
    assert "helps on 4-SAT. A standard" in text_of(SOLVER, judged(verdicts, replication=no_gain))
    both = judged(verdicts, replication=no_gain.assign(against_zero="above"))
    assert "A shuffled order gains too." in text_of(SOLVER, both)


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
