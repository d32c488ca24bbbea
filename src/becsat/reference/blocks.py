"""Comparing a run's blocks with those of the committed reference run."""

import json
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.jobs.notes import RESULT, tell
from becsat.plumbing.storage.artifacts import (
    Columns,
    exact_digest,
    provenance,
    read_block,
    read_metadata,
    write_table,
)
from becsat.plumbing.storage.files import Files, PathLike

IDENTICAL, DIFFERENT, NOT_COMPARABLE = STATUSES = ("identical", "different", "not comparable")
# Of a column's length as a vector. Another processor's last digits are a million times smaller.
_TOLERANCE = 1e-9


def float_sums(columns: Columns) -> str:
    """Give two numbers for each column of floats: its length as a vector, and a weighted sum.

    No hash would do, since a logarithm's last digit may differ between processors.
    """
    sums = []
    for _, array in sorted(columns.items()):
        if array.dtype.kind == "f":
            values = np.nan_to_num(array.ravel(), nan=-1, posinf=-2, neginf=-3)
            weights = np.sin(np.arange(1, len(values) + 1))  # so that each value's place counts
            sums += [np.sqrt(np.sum(values**2)), np.sum(weights * values)]
    return " ".join(f"{value:.12g}" for value in sums)


def have_same_floats(own: str, expected: str) -> bool:
    one, other = (np.array(sums.split(), dtype=float).reshape(-1, 2) for sums in (own, expected))
    return one.shape == other.shape and bool(np.all(abs(one - other) <= _TOLERANCE * other[:, :1]))


def block_digests(blocks: Iterable[PathLike]) -> pd.DataFrame:
    """Give each block's name under `results/`, and the digests of its parameters and results."""
    rows = []
    for path in blocks:
        metadata = read_metadata(path)
        parameters = json.dumps([metadata["parameters"], metadata["block"]], sort_keys=True)
        name = "/".join(Path(path).with_suffix("").parts[-3:])
        columns = read_block(path)
        solvers = " ".join(dict.fromkeys(columns["solver"].tolist())) if "solver" in columns else ""
        hashed = sha256(parameters.encode()).hexdigest()[:16]
        rows.append((name, hashed, exact_digest(columns), solvers, float_sums(columns)))
    names = ["block", "parameters", "digest", "solvers", "floats"]
    return pd.DataFrame(sorted(set(rows)), columns=names)


def _status(row: Any) -> str:
    if pd.isna(row.reference_digest):
        return NOT_COMPARABLE
    if row.digest == row.reference_digest and have_same_floats(row.floats, row.reference_floats):
        return IDENTICAL
    return DIFFERENT


def compare_blocks(
    blocks: Iterable[PathLike], reference: PathLike = REFERENCE_FOLDER / "blocks.csv"
) -> pd.DataFrame:
    """A block is comparable when the reference has one of the same name, parameters and solvers."""
    expected = pd.read_csv(reference, dtype=str, keep_default_na=False)
    expected = expected.rename(columns={"digest": "reference_digest", "floats": "reference_floats"})
    table = block_digests(blocks).merge(expected, how="left")
    table["status"] = [_status(row) for row in table.itertuples()]
    return table


def status_counts(comparison: pd.DataFrame) -> dict[str, int]:
    return {status: int((comparison["status"] == status).sum()) for status in STATUSES}


def summarize(comparison: pd.DataFrame) -> str:
    """Sum up a comparison, or raise an error that names each block that differs."""
    counts = status_counts(comparison)
    summary = "Blocks against the reference: " + ", ".join(f"{n} {s}" for s, n in counts.items())
    if counts[DIFFERENT]:
        names = comparison.loc[comparison["status"] == DIFFERENT, "block"]
        raise BecsatError(summary + "".join(f"\n  differs: results/{name}.npz" for name in names))
    return summary if counts[IDENTICAL] else f"{summary}. Nothing was confirmed."


def record_comparison(input: Files, output: Files) -> None:
    write_table(output.comparison, compare_blocks(input.blocks), provenance({}, input.blocks))


def verify(input: Files) -> None:
    tell(RESULT, summarize(compare_blocks(input.blocks)))
