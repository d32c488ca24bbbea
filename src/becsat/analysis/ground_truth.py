"""Fraction-winner beside the truth: whether each formula is satisfiable."""

import pandas as pd

from becsat.analysis.intervals import Estimate, area_under_curve, share_of
from becsat.solvers.names import SAT, UNKNOWN, UNSAT


def with_labels(formulas: pd.DataFrame, labels: pd.DataFrame) -> pd.DataFrame:
    identity = ["k", "n", "m", "index"]
    return formulas.merge(labels[[*identity, "label"]], on=identity)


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


def twin_shares(formulas: pd.DataFrame) -> pd.DataFrame:
    """Give, at each α, the share of unsatisfiable formulas for which a twin was found."""
    rows = []
    for (n, m), point in formulas.groupby(["n", "m"]):
        counts = int(point["has_twin"].sum()), int((point["label"] == UNSAT).sum())
        rows.append((n, m / n, len(point), *counts[::-1], *share_of(*counts)))
    columns = ["n", "alpha", "formulas", "unsatisfiable", "twins", "mean", "low", "high"]
    return pd.DataFrame(rows, columns=columns)


def separation(labelled: pd.DataFrame) -> Estimate:
    """Give the AUC: the chance that a SAT formula outscores an UNSAT one in fraction-winner."""
    scores = (labelled.loc[labelled["label"] == label, "fraction_winner"] for label in (SAT, UNSAT))
    satisfiable, unsatisfiable = (score.to_numpy() for score in scores)
    return area_under_curve(satisfiable, unsatisfiable)
