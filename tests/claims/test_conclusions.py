"""The answers follow the verdicts, whatever those are, and stay short."""

import itertools
import re

import pandas as pd
import pytest
import yaml
from becsat.claims.answers.title import headline
from becsat.claims.conclusions import conclusions

from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS, THESES
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER

VERDICTS = YES, NO, OPEN = "reproduced", "not reproduced", "inconclusive"
CONDENSATION, BOSE, THRESHOLD, SOLVER = THESES
CONFIG = yaml.safe_load((REFERENCE_FOLDER / "config.yaml").read_bytes())
TABLES = {
    name: pd.read_csv(next(REFERENCE_FOLDER.rglob(f"{name}.csv")))
    for name in ("figure4", "finite_size", "ground_truth", "replication")
}


def judged(verdicts, **tables):
    """A claim has one part, unless it is given a list of verdicts, each with its failed control."""
    rows = []
    for thesis in THESES:
        for claim in thesis.claims:
            given = verdicts.get(claim.id, OPEN)
            part = "k = 4" if thesis is SOLVER else "n = 25"
            for verdict, control in [(given, "")] if isinstance(given, str) else given:
                rows.append((claim.id, part, 0.5, verdict, control))
    parts = pd.DataFrame(rows, columns=["id", "part", "measured", "verdict", "failed_control"])
    parts["high"] = 0.6
    parts["decides"] = ~parts["id"].duplicated()
    return Run(TABLES | {"claim_parts": parts} | tables, CONFIG)


def text_of(thesis, run):
    return " ".join(filter(None, thesis.conclude(run)))


@pytest.mark.parametrize("thesis", THESES, ids=lambda thesis: thesis.id)
def test_every_answer_has_three_sentences_and_fifty_words_at_most(thesis):
    deciding = [*thesis.rests_on, "nlc-4sat"] if thesis is SOLVER else thesis.rests_on
    for verdicts in itertools.product(VERDICTS, repeat=len(deciding)):
        run = judged(dict(zip(deciding, verdicts, strict=True)))
        text = text_of(thesis, run)
        assert len(text.split()) <= 50, text
        assert 1 <= len(re.findall(r"\.(?: |$)", text)) <= 3, text
        assert not re.search(r"[αnk] =|not measured|  |;", text), text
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


def test_the_polynomial_is_blamed_only_when_the_spline_finds_no_bend():
    texts = [text_of(THRESHOLD, judged({"bend": verdict})) for verdict in VERDICTS]
    assert ["comes from its polynomial" in text for text in texts] == [False, True, False]
    assert "does bend" in texts[0]


def test_bose_statistics_hold_in_part_only_where_the_controls_leave_no_doubt():
    def answer(control):
        parts = [(OPEN, control), (YES, "")]
        return BOSE.answer(judged({"bose-statistics": parts, "winner-lowest-energy": NO}))

    assert (answer("no-preference"), answer("")) == ("in part", "not shown")


def test_a_gain_in_the_retest_is_credited_and_so_is_the_shuffled_orders():
    refuted = dict.fromkeys([*SOLVER.rests_on, "nlc-4sat"], NO)
    assert SOLVER.answer(judged(refuted)) == "no"
    no_gain = TABLES["replication"].assign(against_zero="compatible")
    gaining = judged(refuted | {"nlc-4sat": YES}, replication=no_gain)
    assert SOLVER.answer(gaining) == "in part"
    assert re.search("helps on 4-SAT. In a retest", text_of(SOLVER, gaining))
    both = judged(refuted | {"nlc-4sat": YES}, replication=no_gain.assign(against_zero="above"))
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
