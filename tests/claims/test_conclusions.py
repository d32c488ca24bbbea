"""The four sentences follow the verdicts, whatever those are."""

import itertools
import re

import pandas as pd
import pytest

from becsat.claims.theses import CLAIMS, THESES
from becsat.claims.thesis import Judged

VERDICTS = ["reproduced", "not reproduced", "inconclusive"]
CONDENSATION, _, _, SOLVER = THESES


def judged(verdicts, gains=()):
    """`gains` lists the solvers, each with a k, that are clearly ahead of ChainSAT."""
    parts = [
        {"id": name, "part": "n = 25", "measured": 0.5, "verdict": verdicts.get(name, VERDICTS[2])}
        for name in CLAIMS
    ]
    rows = [
        {
            "solver": solver,
            "k": k,
            "against_zero": "above" if (solver, k) in gains else "compatible",
        }
        for solver, k in itertools.product(
            ["lc-chainsat", "nlc-chainsat", "lc-shuffled"], [3, 4, 5]
        )
    ]
    replication = pd.DataFrame(rows).assign(baseline="chainsat", measure="cells")
    replication["against_paper"] = replication["k"].map({3: "below", 4: "compatible"})
    return Judged(pd.DataFrame(parts).assign(decides=True), replication)


@pytest.mark.parametrize("thesis", THESES[:3], ids=lambda thesis: thesis.id)
def test_each_combination_of_verdicts_has_its_own_sentence(thesis):
    combinations = list(itertools.product(VERDICTS, repeat=len(thesis.rests_on)))
    runs = [judged(dict(zip(thesis.rests_on, each, strict=True))) for each in combinations]
    sentences = {(thesis.answer(run), thesis.sentence(run)) for run in runs}
    assert len(sentences) == len(combinations)
    assert not any(re.search(r"[αn] =|not measured|  |; ;", sentence) for _, sentence in sentences)


@pytest.mark.parametrize(
    ("verdicts", "answer"),
    [
        ((0, 0, 0), "yes"),
        ((0, 1, 1), "in part"),
        ((1, 1, 1), "no"),
        ((1, 2, 2), "not shown"),
        ((2, 2, 2), "undecided"),
    ],
)
def test_the_answer_follows_the_deciding_claims(verdicts, answer):
    run = judged(
        {name: VERDICTS[v] for name, v in zip(CONDENSATION.rests_on, verdicts, strict=True)}
    )
    assert CONDENSATION.answer(run) == answer


def test_a_gain_for_one_k_is_said_plainly_and_so_is_the_controls():
    refuted = dict.fromkeys(SOLVER.rests_on, "not reproduced")
    assert SOLVER.answer(judged(refuted)) == "no"
    assert "the paper's gain on 3-SAT (but not wholly on 4-SAT)" in SOLVER.sentence(judged(refuted))
    alone = judged(refuted, [("nlc-chainsat", 4)])
    assert SOLVER.answer(alone) == "in part"
    assert re.search(
        "does improve .* on 4-SAT, though not clearly on 3-SAT and 5-SAT; "
        "a shuffled clause order shows no",
        SOLVER.sentence(alone),
    )
    both = judged(refuted, [("nlc-chainsat", 4), ("lc-shuffled", 4)])
    assert "a shuffled clause order improves it too on 4-SAT" in SOLVER.sentence(both)


def test_a_repeat_names_another_claim_and_decides_no_thesis():
    repeats = {name: claim.repeats for name, claim in CLAIMS.items() if claim.repeats}
    assert repeats["mean-grows"] == "fraction-falls"
    assert set(repeats.values()) <= set(CLAIMS)
    assert not set(repeats) & {name for thesis in THESES for name in thesis.rests_on}
