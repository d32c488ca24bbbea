"""The shape of a curve against α, as far as its intervals show one."""

import pandas as pd

from becsat.wording import listed, span

FALLING, RISING, U_SHAPED, HUMPED = "falls", "rises", "falls and then rises", "rises and then falls"
UNCLEAR = "has no clear shape"
_SLIGHT = 0.01  # of the largest value: a turn within this is no shape, however sure


def points_of(table: pd.DataFrame, measure: str) -> pd.DataFrame:
    """Pick one measure's points from the numbers of a figure of the sweep."""
    return table[(table["series"] == "point") & (table["measure"] == measure)]


def shape_of(curve: pd.DataFrame) -> str:
    first, last = curve.iloc[0], curve.iloc[-1]
    margin = _SLIGHT * curve["mean"].max()
    if curve["high"].min() + margin < min(first["low"], last["low"]):
        return U_SHAPED
    if curve["low"].max() - margin > max(first["high"], last["high"]):
        return HUMPED
    if last["high"] < first["low"]:
        return FALLING
    return RISING if last["low"] > first["high"] else UNCLEAR


def courses(table: pd.DataFrame, measure: str, subject: str) -> str:
    """Say in a sentence how the `subject` goes with α, for each n."""
    points = points_of(table, measure)
    sizes: dict[str, list[int]] = {}
    for n, curve in points.groupby("n"):
        sizes.setdefault(shape_of(curve), []).append(int(n))
    course = "; it ".join(f"{shape} for n = {listed(own)}" for shape, own in sizes.items())
    return f"From α = {span(points['alpha'], '.3g')}, {subject} {course}."
