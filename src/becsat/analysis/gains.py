"""What LC, NLC and the controls gain on ChainSAT, against zero and against the paper's Table 2."""

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.comparisons import CELL, Pairing
from becsat.analysis.intervals import share_of, simultaneous
from becsat.solvers.names import SECOND_CHAINSAT, SHUFFLED_CONTROL, STEERED_SOLVERS

# The intervals of LC and NLC at the three k hold together at 95 %, for each measure.
CONFIDENCE = simultaneous(len(published.WIDTHS) * len(STEERED_SOLVERS))
GAIN, LOSS, NEITHER = "above", "below", "compatible"
PAIRS = (
    *((solver, "chainsat") for solver in (*STEERED_SOLVERS, SHUFFLED_CONTROL, SECOND_CHAINSAT)),
    ("lc-chainsat", SHUFFLED_CONTROL),
)
_COLUMNS = [
    "measure", "k", "solver", "baseline", "sample", "instances", "wins", "ties", "losses",
    "value", "low", "high", "no_gain", "against_zero", "paper_value", "against_paper",
]  # fmt: skip


def _paper_values(k: int, solver: str, baseline: str) -> dict[str, float]:
    """Table 2's scale is not stated, so its MaxSAT and flips count only as ratios."""
    own, other = (published.TABLE_2.get((k, name)) for name in (solver, baseline))
    if own is None or other is None:
        return {}
    instances = published.RANDOM_INSTANCES + published.HARDWARE_INSTANCES * (k == 3)
    return {
        "cells": own.better_percent or np.nan,
        "solved": 100 * (own.solved - other.solved) / instances,
        "satisfied": 100 * (own.maxsat / other.maxsat - 1),
        "flips": 100 * (own.flips / other.flips - 1),
    }


def _against(table: pd.DataFrame, mark: str) -> pd.Series:
    sides = np.select(
        [table["low"] > table[mark], table["high"] < table[mark]], [GAIN, LOSS], NEITHER
    )
    return pd.Series(sides, table.index).where(table[mark].notna() & table["low"].notna())


def gains_table(uniform: pd.DataFrame, fresh: pd.DataFrame, per_cell: int) -> pd.DataFrame:
    """Fresh runs, where there are any for a k and length, replace those of Table 2's grid.

    Every value is a percentage: of the untied cells, the formulas, the clauses or the flips.
    """
    groups = {
        key: (sample, runs.assign(grid=runs["index"] // per_cell))
        for sample, table in (("Table 2", uniform), ("fresh", fresh))
        if len(table)
        for key, runs in table.groupby(["length", "k"])
    }
    rows = []
    for (length, k), (sample, runs) in sorted(groups.items()):
        for solver, baseline in PAIRS:
            if not {solver, baseline} <= set(runs["solver"].unique()):
                continue
            pairing, paper = (
                Pairing(runs, solver, baseline, length),
                _paper_values(k, solver, baseline),
            )
            case = {"k": k, "solver": solver, "baseline": baseline, "sample": sample}
            case |= {"instances": len(pairing.own), "no_gain": 0}
            found = {"short": pairing.satisfied_gain(CONFIDENCE)._asdict()}
            if length == "full":
                score = pairing.score([*CELL, "grid"])
                won = share_of(score.wins, score.wins + score.losses, CONFIDENCE).scaled(100)
                found = {
                    "cells": won._asdict() | score._asdict() | {"no_gain": 50},
                    "solved": pairing.solved_gain(CONFIDENCE)._asdict(),
                    "satisfied": found["short"],
                    "flips": pairing.extra_flips(CONFIDENCE)._asdict(),
                }
            rows += [
                case | values | {"measure": measure, "paper_value": paper.get(measure, np.nan)}
                for measure, values in found.items()
            ]
    table = pd.DataFrame(rows, columns=_COLUMNS).astype(dict.fromkeys(_COLUMNS[6:9], "Int64"))
    return table.assign(
        against_zero=_against(table, "no_gain"), against_paper=_against(table, "paper_value")
    )
