"""Fraction-winner beside the truth: whether each formula is satisfiable."""

import numpy as np
import pandas as pd

from becsat.analysis.coverage import as_for_3sat, covers
from becsat.analysis.intervals import Estimate, area_under_curve, share_of
from becsat.published import SAT_THRESHOLD
from becsat.solvers.labels import SAT, UNKNOWN, UNSAT

CHANCE, SMALLEST_SIGNAL = 0.5, 0.52  # as AUC; no sample shows exactly chance
_IDENTITY = ["k", "n", "m", "index"]
_DROP = (SAT_THRESHOLD - 1.3, SAT_THRESHOLD + 1.3)  # where P(sat) falls, as for 3-SAT


def with_labels(formulas: pd.DataFrame, labels: pd.DataFrame) -> pd.DataFrame:
    return formulas.merge(labels[[*_IDENTITY, "label"]], on=_IDENTITY)


def labels_budget(k: int) -> str:
    """Name the config key that decides how many labels stay unknown."""
    return "labels.conflicts_3sat" if k <= 3 else "labels.conflicts"


def satisfiable_share(labels: pd.Series) -> Estimate:
    """Estimate P(sat). With unknown labels it has no value, only an interval that allows both."""
    satisfiable, unknown = int((labels == SAT).sum()), int((labels == UNKNOWN).sum())
    least, most = (share_of(hits, len(labels)) for hits in (satisfiable, satisfiable + unknown))
    return Estimate(np.nan if unknown else least.value, least.low, most.high)


def satisfiable_shares(labels: pd.DataFrame) -> pd.DataFrame:
    rows = [
        (n, m / n, len(group), (group == UNKNOWN).sum(), *satisfiable_share(group))
        for (n, m), group in labels.groupby(["n", "m"])["label"]
    ]
    return pd.DataFrame(rows, columns=["n", "alpha", "formulas", "unknown", "mean", "low", "high"])


def _is_near(alphas: pd.Series, threshold: float) -> np.ndarray:
    scaled = as_for_3sat(alphas.to_numpy(), threshold)
    return (_DROP[0] < scaled) & (scaled < _DROP[1])


def best_labelled_size(curves: pd.DataFrame, threshold: float) -> int:
    """Give the largest n with the fewest unknown labels near the threshold."""
    unknown = curves["unknown"].fillna(0) * _is_near(curves["alpha"], threshold)
    return unknown.groupby(curves["n"]).sum().sort_index(ascending=False).idxmin()


def across_threshold(curves: pd.DataFrame, threshold: float) -> pd.DataFrame:
    """Give P(sat) and fraction-winner by α, at one n, over P(sat)'s whole drop; or else nothing."""
    n = best_labelled_size(curves, threshold)
    own = curves[curves["n"] == n].pivot(index="alpha", columns="measure", values="mean")
    near = own[_is_near(own.index, threshold)]
    is_swept = covers(as_for_3sat(own.index.to_numpy(), threshold), _DROP)
    has_both_sides = near.index.min() < threshold < near.index.max()
    if is_swept and has_both_sides and near["satisfiable"].notna().all():
        return near.assign(n=n)
    return pd.DataFrame()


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
