"""Joining the blocks of labels and of solver runs into tables."""

from collections.abc import Sequence

import pandas as pd

from becsat.plumbing.storage.artifacts import read_block, read_table
from becsat.plumbing.storage.files import PathLike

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


def block_rows(blocks: Sequence[PathLike]) -> pd.DataFrame:
    """Stack the rows of some blocks. A column with several entries in a row holds arrays."""
    tables = [
        pd.DataFrame({name: list(v) if v.ndim > 1 else v for name, v in read_block(path).items()})
        for path in blocks
    ]
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame()


def read_rows(files: str | list[str]) -> pd.DataFrame:
    """Read one input of a rule: a table, a block, or a list of blocks."""
    if isinstance(files, list):
        return block_rows(files)
    return block_rows([files]) if files.endswith(".npz") else read_table(files)


def collect_rows(blocks: Sequence[PathLike]) -> pd.DataFrame:
    """Put the rows in one order, however they were cut into blocks."""
    return block_rows(blocks).sort_values(_ORDER, kind="stable")


def collect_runs(runs: Sequence[PathLike], labels: Sequence[PathLike]) -> pd.DataFrame:
    """Give a row for each solver run, with its formula's label."""
    if not runs:
        return pd.DataFrame(columns=[*_RUN_COLUMNS, "label"])
    return collect_rows(runs)[_RUN_COLUMNS].merge(
        collect_rows(labels)[["name", "label"]], on="name"
    )
