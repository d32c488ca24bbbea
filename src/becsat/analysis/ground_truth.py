"""Fraction-winner beside the truth: whether each formula is satisfiable."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from becsat.analysis.intervals import Estimate, area_under_curve, share_of
from becsat.solvers.labels import SAT, UNKNOWN, UNSAT

_IDENTITY = ["k", "n", "m", "index"]
_DROP_HALF_WIDTH = 1.3
SLIGHT_MOVE = 0.05  # of fraction-winner, over that range


def with_labels(formulas: pd.DataFrame, labels: pd.DataFrame) -> pd.DataFrame:
    return formulas.merge(labels[[*_IDENTITY, "label"]], on=_IDENTITY)


def satisfiable_share(labels: pd.Series) -> Estimate:
    """Estimate P(sat). An unknown label counts as UNSAT, except in the upper bound."""
    satisfiable, unknown = int((labels == SAT).sum()), int((labels == UNKNOWN).sum())
    most = share_of(satisfiable + unknown, len(labels)).high
    return share_of(satisfiable, len(labels))._replace(high=most)


def satisfiable_shares(labels: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (n, m / n, len(group), (group == UNKNOWN).sum(), *satisfiable_share(group))
        for (n, m), group in labels.groupby(["n", "m"])["label"]
    ]
    return pd.DataFrame(rows, columns=["n", "alpha", "formulas", "unknown", "mean", "low", "high"])


def near_threshold(curves: pd.DataFrame, config: Mapping[str, Any]) -> pd.DataFrame:
    """Give P(sat) and fraction-winner by α, for the largest n, over the range of P(sat)'s drop."""
    threshold = config["sat_threshold"][config["sweep"]["k"]]
    is_near = (curves["alpha"] - threshold).abs() <= _DROP_HALF_WIDTH
    near = curves[is_near & (curves["n"] == curves["n"].max())]
    return near.pivot(index="alpha", columns="measure", values="mean")


def twin_shares(formulas: pd.DataFrame) -> pd.DataFrame:
    """Give, at each α, the share of unsatisfiable formulas for which a twin was found."""
    rows = []
    for (n, m), point in formulas.groupby(["n", "m"]):
        twins = int(point["has_twin"].sum())
        unsatisfiable = int((point["label"] == UNSAT).sum())
        rows.append((n, m / n, len(point), unsatisfiable, twins, *share_of(twins, unsatisfiable)))
    columns = ["n", "alpha", "formulas", "unsatisfiable", "twins", "mean", "low", "high"]
    return pd.DataFrame(rows, columns=columns)


def separation(labelled: pd.DataFrame, feature: str = "fraction_winner") -> Estimate:
    """Give the AUC: the chance that a SAT formula outscores an UNSAT one."""
    satisfiable = labelled.loc[labelled["label"] == SAT, feature].to_numpy()
    unsatisfiable = labelled.loc[labelled["label"] == UNSAT, feature].to_numpy()
    return area_under_curve(satisfiable, unsatisfiable)


def direct_sample(
    graphs: pd.DataFrame, labels: pd.DataFrame, features: pd.DataFrame
) -> pd.DataFrame:
    """Give a row for each formula of the direct test, with its label and all its features."""
    return with_labels(graphs, labels).merge(features, on=_IDENTITY)
