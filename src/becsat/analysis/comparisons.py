"""Solvers compared in pairs: by cell under the paper's rule, and by instance."""

from typing import NamedTuple

import numpy as np
import pandas as pd
import scipy  # it loads `special` on first use

from becsat import published
from becsat.analysis.intervals import (
    CONFIDENCE,
    UNMEASURED,
    Estimate,
    mean_of,
    paired_share_difference,
    share_of,
    simultaneous,
)
from becsat.solvers.table import CHAINSAT, LABELS, LC, SHUFFLED

CELL = ["k", "n", "m"]


def pairs_in(runs: pd.DataFrame) -> list[tuple[str, str]]:
    """Set each solver that ran against ChainSAT, and LC against its shuffled control."""
    present = set(runs["solver"].unique())
    pairs = [(solver, CHAINSAT) for solver in LABELS if solver != CHAINSAT] + [(LC, SHUFFLED)]
    return [pair for pair in pairs if present.issuperset(pair)]


class Score(NamedTuple):
    wins: int
    ties: int
    losses: int

    def share_won(self, confidence: float = CONFIDENCE) -> Estimate:
        """In percent of the untied cells."""
        return share_of(self.wins, self.wins + self.losses, confidence).scaled(100)

    def sign_test(self) -> float:
        """Give the two-sided p-value for wins and losses being equally likely."""
        tail = scipy.special.bdtr(min(self.wins, self.losses), self.wins + self.losses, 0.5)
        return min(1.0, 2 * float(tail))


class Pairing:
    """Two solvers' runs on the same instances."""

    def __init__(
        self, runs: pd.DataFrame, solver: str, baseline: str, length: str = "full"
    ) -> None:
        has_length = runs["length"] == length
        self.own, other = (
            runs[has_length & (runs["solver"] == name)].set_index("name")
            for name in (solver, baseline)
        )
        self.other = other if other.index.equals(self.own.index) else other.loc[self.own.index]

    def score(self, cell: list[str] = CELL) -> Score:
        """Judge each cell: more solved wins, else more satisfied, else fewer flips."""
        own, other = (
            runs.groupby(cell)[["solved", "satisfied", "flips"]].sum().astype(int)
            for runs in (self.own, self.other)
        )
        ahead = own - other
        leads = zip(ahead["solved"], ahead["satisfied"], -ahead["flips"], strict=True)
        decisive = np.array([solved or satisfied or flips for solved, satisfied, flips in leads])
        return Score(
            int(np.sum(decisive > 0)), int(np.sum(decisive == 0)), int(np.sum(decisive < 0))
        )

    def solved_gain(self, confidence: float = CONFIDENCE) -> Estimate:
        """In percentage points of the instances."""
        own, other = (runs["solved"].to_numpy(dtype=bool) for runs in (self.own, self.other))
        return paired_share_difference(own, other, confidence).scaled(100)

    def satisfied_gain(self, confidence: float = CONFIDENCE) -> Estimate:
        """In percentage points of each instance's clauses."""
        gain = (self.own["satisfied"] - self.other["satisfied"]) / self.own["m"].clip(lower=1)
        return mean_of(gain.to_numpy(), confidence).scaled(100)

    def extra_flips(self, confidence: float = CONFIDENCE) -> Estimate:
        """In percent of the baseline's flips."""
        usual = self.other["flips"].mean()
        extra = (self.own["flips"] - self.other["flips"]).to_numpy()
        return mean_of(extra / usual, confidence).scaled(100) if usual else UNMEASURED


def holm(p_values: np.ndarray) -> np.ndarray:
    """Correct p-values for their number (Holm's step-down method)."""
    order = np.argsort(p_values, kind="stable")
    corrected = np.empty(len(order))
    corrected[order] = np.maximum.accumulate(p_values[order] * np.arange(len(order), 0, -1))
    return np.minimum(corrected, 1)


def published_score(percent: float) -> Score:
    """Find the counts behind a printed percentage: the most decided cells that can give it."""
    for decided in range(published.CELLS, 0, -1):
        wins = round(percent * decided / 100)
        if round(100 * wins / decided, 1) == percent:
            return Score(wins, published.CELLS - decided, decided - wins)
    raise ValueError(f"no count of {published.CELLS} cells gives {percent} %")


def sign_tests(uniform: pd.DataFrame) -> pd.DataFrame:
    """Test our cell scores, and the paper's percentages in the same way."""
    ours = [
        (k, *pair, Pairing(runs, *pair).score())
        for k, runs in uniform.groupby("k")
        for pair in pairs_in(runs)
    ]
    theirs = [
        (k, solver, CHAINSAT, published_score(row.better_percent))
        for (k, solver), row in published.TABLE_2.items()
        if row.better_percent
    ]
    tables = []
    for source, scores in (("this run", ours), ("the paper", theirs)):
        rows = [(source, *pair, *score, score.sign_test()) for *pair, score in scores]
        table = pd.DataFrame(rows, columns=["data", "k", "solver", "baseline", *Score._fields, "p"])
        tables.append(table.assign(p_holm=holm(table["p"].to_numpy())))
    return pd.concat(tables)


def paired_gains(uniform: pd.DataFrame) -> pd.DataFrame:
    """Give each pair's gain by instance; the intervals of one measure hold together at 95 %."""
    rows = []
    for measure, length, gain in (
        ("solved", "full", Pairing.solved_gain),
        ("satisfied", "full", Pairing.satisfied_gain),
        ("satisfied", "short", Pairing.satisfied_gain),
    ):
        pairs = pairs_in(uniform[uniform["length"] == length])
        confidence = simultaneous(uniform["k"].nunique() * len(pairs))
        for k, runs in uniform.groupby("k"):
            for pair in pairs:
                pairing = Pairing(runs, *pair, length)
                rows.append(
                    (measure, length, k, *pair, len(pairing.own), *gain(pairing, confidence))
                )
    columns = ["measure", "length", "k", "solver", "baseline", "instances", "gain", "low", "high"]
    return pd.DataFrame(rows, columns=columns)
