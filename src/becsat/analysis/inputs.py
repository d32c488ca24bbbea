"""The table of the user's own files."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.intervals import mean_of, weighted_means
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import Columns, read_block
from becsat.plumbing.storage.files import PathLike
from becsat.solvers.table import PUBLIC

_SOLVER_COLUMNS = {
    f"{solver.replace('-', '_')}_{measure}": (solver, measure)
    for solver in PUBLIC
    for measure in ("solved", "satisfied", "flips")
}
_COLUMNS = {
    **dict.fromkeys(["file", "error", "warning"], "string"),
    **dict.fromkeys(["variables", "clauses", "graphs"], "Int64"),
    **dict.fromkeys(["alpha", "fraction_winner", "low", "high"], "float"),
    "phase": "string",
    **dict.fromkeys(["random_fraction_winner", "random_low", "random_high"], "float"),
    "versus_random": "string",
    **dict.fromkeys(["difference", "difference_low", "difference_high"], "float"),
    **{name: "boolean" if name.endswith("solved") else "Int64" for name in _SOLVER_COLUMNS},
}


def inputs_table(blocks: Sequence[PathLike], classes: Classes) -> pd.DataFrame:
    rows = [_row(read_block(path), classes) for path in blocks]
    return pd.DataFrame(rows, columns=list(_COLUMNS)).astype(_COLUMNS)


def _row(results: Columns, classes: Classes) -> dict[str, Any]:
    row = {name: value.item() for name, value in results.items() if value.ndim == 0}
    if "error" in row:
        return row
    row["alpha"] = row["clauses"] / row["variables"] if row["variables"] else np.nan
    for name, (solver, measure) in _SOLVER_COLUMNS.items():
        if solver in results["solver"]:
            row[name] = results[measure][results["solver"] == solver].item()
    if "links" in results:
        own, random = (results[f"{p}winner_links"] / results[f"{p}links"] for p in ("", "random_"))
        for prefix, sample in (("", own), ("random_", random)):
            names = (prefix + name for name in ("fraction_winner", "low", "high"))
            row |= dict(zip(names, mean_of(sample).clipped(0, 1), strict=True))
        difference, low, high = weighted_means([own, random], np.array([1, -1])).clipped(-1, 1)
        row |= {"difference": difference, "difference_low": low, "difference_high": high}
        versus = "higher" if low > 0 else "lower" if high < 0 else "no clear difference"
        row |= {"graphs": len(own), "phase": classes.phase(own.mean()), "versus_random": versus}
    return row
