"""Trying to fool the two tests under another model, with made-up graphs."""

import numpy as np
import pandas as pd
import pytest

from becsat.claims.other_models import formula_shares, judge_model

THRESHOLD = 4.256


def graphs_of(formulas, shares, noise, graphs, random):
    drawn = shares[:, None] + noise * random.standard_normal((len(shares), graphs))
    return formula_shares(formulas.assign(winner_links=list(drawn), links=list(drawn * 0 + 1)))


def judged(seed, drop=0.0, signal=0.0, spread=0.004, noise=0.1, graphs=30):
    """`spread` is what the formula adds to the share; `signal` is how much tracks its label."""
    random = np.random.default_rng(seed)
    points = [(3, 25, m, index) for m in range(5, 251, 5) for index in range(200)]
    sweep = pd.DataFrame(points, columns=["k", "n", "m", "index"])
    alpha = (sweep["m"] / 25).to_numpy()
    is_satisfiable = alpha < THRESHOLD + 0.3 * random.standard_normal(len(sweep))
    direct = pd.DataFrame({"k": 3, "n": 50, "m": 218, "index": range(20_000)})
    is_yes = random.random(len(direct)) < 0.5
    imbalance = 0.78 * is_yes + random.standard_normal(len(direct))  # an AUC of 0.71
    own = signal * imbalance + (1 - signal) * random.standard_normal(len(direct))
    rows = judge_model(
        seed=seed,
        sweep_k=3,
        sat_threshold={3: THRESHOLD},
        sweep=graphs_of(sweep, 0.5 + drop * is_satisfiable, noise, graphs, random),
        direct=graphs_of(direct, 0.5 + spread * own, noise, graphs, random),
        sweep_labels=sweep.assign(label=np.where(is_satisfiable, "SAT", "UNSAT")),
        direct_labels=direct.assign(label=np.where(is_yes, "SAT", "UNSAT")),
        feature_rows=direct.assign(sign_imbalance=imbalance),
    )
    return {row["test"]: row for row in rows}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("case", "bend", "direct"),
    [
        ({}, "not reproduced", "not reproduced"),
        ({"drop": 0.05}, "reproduced", "not reproduced"),
        ({"drop": -0.05, "signal": 1}, "reproduced", "reproduced"),
        ({"signal": 1}, "not reproduced", "reproduced"),
    ],
    ids=str,
)
def test_each_test_says_yes_and_no(seed, case, bend, direct):
    rows = judged(seed, **case)
    assert (rows["bend"]["verdict"], rows["sat-condenses"]["verdict"]) == (bend, direct)


@pytest.mark.parametrize("seed", range(3))
def test_the_control_reads_what_a_real_signal_would(seed):
    row = judged(seed, signal=1, spread=0.006)["sat-condenses"]
    assert row["noisy_signal"] == pytest.approx(row["measured"], abs=0.02)
    assert 0.55 < row["measured"] < 0.6


def test_a_signal_that_the_noise_hides_gets_no_no():
    """Its interval lies below 0.52, so without the control each would be refuted."""
    rows = [judged(seed, signal=1, noise=0.3, graphs=3)["sat-condenses"] for seed in range(8)]
    assert sum(row["high"] < 0.52 for row in rows) >= 6
    assert [row["verdict"] for row in rows].count("not reproduced") == 0
