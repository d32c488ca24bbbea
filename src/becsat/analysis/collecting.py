"""Joining the blocks of labels and of solver runs into tables."""

from collections.abc import Sequence

import pandas as pd

from becsat.artifacts import read_block
from becsat.files import PathLike

_ORDER = ["k", "n", "m", "index", "name"]
_RUN_COLUMNS = [
    *_ORDER,
    "seed",
    "solver",
    "length",
    "limit",
    "solved",
    "satisfied",
    "flips",
    "cycles",
]


def collect_rows(blocks: Sequence[PathLike]) -> pd.DataFrame:
    """Put the rows in one order, however they were cut into blocks."""
    table = pd.concat([pd.DataFrame(read_block(path)) for path in blocks])
    return table.sort_values(_ORDER, kind="stable")


def collect_runs(runs: Sequence[PathLike], labels: Sequence[PathLike]) -> pd.DataFrame:
    """Give a row for each solver run, with its formula's label."""
    if not runs:
        return pd.DataFrame(columns=[*_RUN_COLUMNS, "label"])
    return collect_rows(runs)[_RUN_COLUMNS].merge(
        collect_rows(labels)[["name", "label"]], on="name"
    )
