"""What LC, NLC and the controls gain on ChainSAT, against zero and against the paper's Table 2."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.comparisons import CELL, Pairing, pairs_in, published_score
from becsat.analysis.intervals import CONFIDENCE, Estimate, power_for, simultaneous
from becsat.solvers.table import CHAINSAT, PROBSAT, STEERED

# The intervals of LC and NLC at the three k hold together at 95 %, for each measure.
COMPARISONS = len(published.WIDTHS) * len(STEERED)
JOINT_CONFIDENCE = simultaneous(COMPARISONS)
GAIN, LOSS, NEITHER = "above", "below", "compatible"
# Each is a percentage: of the untied cells, the formulas, the clauses or the baseline's flips.
MEASURES = {
    "cells": "cells won",
    "retest": "cells won in the retest",
    "solved": "formulas solved",
    "satisfied": "clauses satisfied",
    "short": "clauses in the short runs",
    "short cells": "cells won in the short runs",
    "flips": "flips",
}
_BY_CELL = ("cells", "short cells", "retest")
_COLUMNS = [
    "measure", "k", "solver", "baseline", "sample", "instances", "wins", "ties", "losses",
    "value", "low", "high", "no_gain", "against_zero", "paper_value", "against_paper",
    "paper_low", "paper_high", "power",
]  # fmt: skip


def paper_gain(measure: str, k: int, solver: str, baseline: str = CHAINSAT) -> Estimate:
    """Table 2's scale is not stated, so its MaxSAT and flips count only as ratios.

    Only its share of cells has an interval, from the counts that we infer.
    """
    own, other = (published.TABLE_2.get((k, name)) for name in (solver, baseline))
    if own is None or other is None:
        return Estimate(np.nan, np.nan, np.nan)
    if measure in ("cells", "retest") and own.better_percent:
        return published_score(own.better_percent).share_won()._replace(value=own.better_percent)
    gains = {
        "solved": 100 * (own.solved - other.solved) / published.instances_at(k),
        "satisfied": 100 * (own.maxsat / other.maxsat - 1),
        "flips": 100 * (own.flips / other.flips - 1),
    }
    return Estimate(gains.get(measure, np.nan), np.nan, np.nan)


def leads_over_probsat(uniform: pd.DataFrame, k: int) -> dict[str, Estimate]:
    """Give the paired gain in formulas solved, for LC and for NLC."""
    runs = uniform[uniform["k"] == k]
    return {s: Pairing(runs, s, PROBSAT).solved_gain(JOINT_CONFIDENCE) for s in STEERED}


def _rows(
    runs: pd.DataFrame, sample: str, measures: list[str], length: str, confidence: float
) -> Iterator[dict[str, Any]]:
    k = runs["k"].iloc[0]
    for solver, baseline in pairs_in(runs):
        pairing = Pairing(runs, solver, baseline, length)
        case = {"k": k, "solver": solver, "baseline": baseline, "sample": sample}
        by_instance = {
            "solved": pairing.solved_gain,
            "satisfied": pairing.satisfied_gain,
            "short": pairing.satisfied_gain,
            "flips": pairing.extra_flips,
        }
        for measure in measures:
            row = case | {"measure": measure, "instances": len(pairing.own), "no_gain": 0}
            if measure in _BY_CELL:
                score = pairing.score([*CELL, "grid"])
                estimate = score.share_won(confidence)
                row |= score._asdict() | {"no_gain": 50}
            else:
                estimate = by_instance[measure](confidence)
            paper = paper_gain(measure, k, solver, baseline)
            row |= {"paper_value": paper.value, "paper_low": paper.low, "paper_high": paper.high}
            power = power_for(paper.value - row["no_gain"], estimate, confidence)
            yield row | estimate._asdict() | {"power": power}


def _against(table: pd.DataFrame, mark: str) -> pd.Series:
    sides = np.select(
        [table["low"] > table[mark], table["high"] < table[mark]], [GAIN, LOSS], NEITHER
    )
    return pd.Series(sides, table.index).where(table[mark].notna() & table["low"].notna())


def gains_table(
    uniform: pd.DataFrame,
    fresh: pd.DataFrame,
    controls: pd.DataFrame,
    retest: pd.DataFrame,
    per_cell: int,
) -> pd.DataFrame:
    """Fresh runs, where there are any for a k and length, replace those of Table 2's grid.

    `controls` are further short runs at k = 3. probSAT has no rows, since it has no fresh runs.
    """
    groups = {
        key: (sample, runs[runs["solver"] != PROBSAT])
        for sample, table in (("Table 2", uniform), ("fresh", fresh))
        if len(table)
        for key, runs in table.groupby(["length", "k"])
    }
    rows: list[dict[str, Any]] = []
    for (length, k), (sample, runs) in sorted(groups.items()):
        measures = ["cells", "solved", "satisfied", "flips"] if length == "full" else ["short"]
        if (length, k) == ("short", 3) and len(controls):
            runs = pd.concat([runs, controls[~controls["solver"].isin(runs["solver"].unique())]])
            measures.append("short cells")
        runs = runs.assign(grid=runs["index"] // per_cell)
        rows += _rows(runs, sample, measures, length, JOINT_CONFIDENCE)
    if len(retest):
        runs = retest.assign(grid=retest["index"] // per_cell)
        rows += _rows(runs, "retest", ["retest"], "full", CONFIDENCE)
    table = pd.DataFrame(rows, columns=_COLUMNS)
    return table.astype(dict.fromkeys(["wins", "ties", "losses"], "Int64")).assign(
        against_zero=_against(table, "no_gain"), against_paper=_against(table, "paper_value")
    )
