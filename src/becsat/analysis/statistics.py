"""From graphs to formulas, and from formulas to the points of a curve.

The graphs of one formula are not independent, so the formula is the unit of every interval.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.intervals import (
    UNMEASURED,
    Estimate,
    mean_of,
    share_of,
    simultaneous,
)
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import read_block, read_metadata
from becsat.plumbing.storage.files import PathLike

SHARES = ("fraction_winner", "fit_get_rich", "partial_bec", "full_bec", "bec")
MEASURES = (*SHARES, "non_winner_mean", "non_winner_std")
POINT = ["reading", "sample", "k", "n", "m"]
POINT_COLUMNS = ["n", "alpha", "formulas", "mean", "low", "high"]
# The options that are no reading of the paper, and what each is called.
_CONTROLS = {
    "head_start": "head start",
    "constant_fitness": "constant fitness",
    "arrival": "random arrival",
}


def controls_in(model: Mapping[str, Any]) -> list[str]:
    return [name for key, name in _CONTROLS.items() if key in Model(**model).changes()]


def reading_name(model: Mapping[str, Any]) -> str:
    """Name a model by how it differs from the paper's, and say so if it is a control."""
    changed = Model(**model).changes().items()
    options = [f"{key.replace('_', ' ')} = {v}" for key, v in changed if key not in _CONTROLS]
    if controls := controls_in(model):
        return "control: " + ", ".join(controls + options)
    return ", ".join(options) or "as described"


def formula_means(blocks: Iterable[PathLike], classes: Classes) -> pd.DataFrame:
    """Give a row for each formula and reading, with each measure's mean over its graphs."""
    tables = []
    for path in blocks:
        columns, metadata = read_block(path), read_metadata(path)
        models = metadata["parameters"].get("readings") or [metadata["parameters"]["model"]]
        fraction = columns["winner_links"] / columns["links"]
        rank = classes.ranks(fraction)
        by_graph = {
            "fraction_winner": fraction,
            "fit_get_rich": rank == 0,
            "partial_bec": rank == 1,
            "full_bec": rank == 2,
            "bec": rank > 0,
            "bec_on_lowest_level": (rank > 0) & columns["winner_is_fittest"],
            "non_winner_mean": columns["non_winner_mean"],
            "non_winner_std": columns["non_winner_std"],
        }
        table = {
            "reading": np.array([reading_name(model) for model in models])[columns["reading"]],
            "sample": metadata["block"]["sample"],
            **{name: columns[name] for name in ("k", "n", "m", "index")},
            "graphs": fraction.shape[1],
        }
        tables.append(pd.DataFrame(table | {name: v.mean(axis=1) for name, v in by_graph.items()}))
    # One order, however the formulas were cut into blocks; the readings keep theirs.
    formulas = pd.concat(tables).sort_values(["sample", "k", "n", "m", "index"], kind="stable")
    return formulas.assign(alpha=formulas["m"] / formulas["n"])


def point_means(formulas: pd.DataFrame) -> pd.DataFrame:
    """Give a row for each point and measure, with its mean and 95 % interval."""
    rows = []
    for point, group in formulas.groupby(POINT, sort=False):
        sample = (*point, group["alpha"].iloc[0], len(group), group["graphs"].iloc[0])
        for measure in MEASURES:
            estimate = mean_of(group[measure].to_numpy())
            rows.append(
                (*sample, measure, *estimate.clipped(0, 1 if measure in SHARES else np.inf))
            )
    columns = [*POINT, "alpha", "formulas", "graphs", "measure", "mean", "low", "high"]
    return pd.DataFrame(rows, columns=columns)


def fraction_winner_of(points: pd.DataFrame) -> pd.DataFrame:
    return points[points["measure"] == "fraction_winner"]


def samples_by(formulas: pd.DataFrame, x: str, measure: str) -> tuple[np.ndarray, list[np.ndarray]]:
    """Give the distinct values of `x`, and at each the formulas' values of `measure`."""
    order = np.argsort(formulas[x].to_numpy(), kind="stable")
    values, starts = np.unique(formulas[x].to_numpy(dtype=float)[order], return_index=True)
    return values, np.split(formulas[measure].to_numpy()[order], starts[1:]) if len(order) else []


def lowest_level_shares(formulas: pd.DataFrame) -> dict[int, Estimate]:
    """For each n, estimate the share of BEC graphs whose winner is on the lowest energy level."""
    by_n = formulas.groupby("n")
    shares = {}
    for n, own in by_n:
        condensed = own["bec"].sum()
        shares[n] = UNMEASURED
        if condensed > 0:
            # A formula weighs as its BEC graphs do. So many of equal weight would say as much.
            worth = condensed**2 / (own["bec"] ** 2).sum()
            share = own["bec_on_lowest_level"].sum() / condensed
            shares[n] = share_of(share * worth, worth, simultaneous(len(by_n)))
    return shares


def nearest_sizes(available: Iterable[int], wanted: Sequence[int]) -> list[int]:
    """Give the paper's n for a figure or, where a run lacks one, the nearest that it has."""
    sizes = sorted(set(available))
    return sorted({min(sizes, key=lambda n: abs(n - target)) for target in wanted}) if sizes else []
