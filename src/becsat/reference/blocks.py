"""Comparing a run's blocks with those of the committed reference run."""

import json
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

import pandas as pd

from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.jobs.notes import RESULT, tell
from becsat.plumbing.storage.artifacts import (
    exact_digest,
    provenance,
    read_block,
    read_metadata,
    write_table,
)
from becsat.plumbing.storage.files import Files, PathLike

IDENTICAL, DIFFERENT, NOT_COMPARABLE = STATUSES = ("identical", "different", "not comparable")


def block_digests(blocks: Iterable[PathLike]) -> pd.DataFrame:
    """Give each block's name under `results/`, a hash of its parameters, and one of its results."""
    rows = []
    for path in blocks:
        metadata = read_metadata(path)
        parameters = json.dumps([metadata["parameters"], metadata["block"]], sort_keys=True)
        name = "/".join(Path(path).with_suffix("").parts[-3:])
        columns = read_block(path)
        solvers = " ".join(dict.fromkeys(columns["solver"].tolist())) if "solver" in columns else ""
        hashed = sha256(parameters.encode()).hexdigest()[:16]
        rows.append((name, hashed, exact_digest(columns), solvers))
    return pd.DataFrame(sorted(set(rows)), columns=["block", "parameters", "digest", "solvers"])


def compare_blocks(
    blocks: Iterable[PathLike], reference: PathLike = REFERENCE_FOLDER / "blocks.csv"
) -> pd.DataFrame:
    """A block is comparable when the reference has one of the same name, parameters and solvers."""
    expected = pd.read_csv(reference, dtype=str, keep_default_na=False)
    expected = expected.rename(columns={"digest": "reference_digest"})
    table = block_digests(blocks).merge(expected, how="left")
    table["status"] = DIFFERENT
    table.loc[table["digest"] == table["reference_digest"], "status"] = IDENTICAL
    table.loc[table["reference_digest"].isna(), "status"] = NOT_COMPARABLE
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
