"""The sweep's points, with their fits."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.coverage import Window, covers
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, draw_stripe, legend_above
from becsat.report.drawing.styles import GREY, PAPER_COLOUR, alpha_label, styles_by_n

if TYPE_CHECKING:
    from matplotlib.axes import Axes

BARS = "Points are means with 95 % intervals over formulas; lines are polynomial fits."


def draw_fitted(
    axes: "Axes", points: pd.DataFrame, curves: pd.DataFrame, measure: str, n: int, **style: Any
) -> pd.DataFrame:
    """Draw one series, and give its numbers."""
    own, curve = (
        table[(table["measure"] == measure) & (table["n"] == n)] for table in (points, curves)
    )
    draw_points(axes, own, "alpha", **style)
    axes.plot(curve["alpha"], curve["fit"], color=style["color"], linewidth=1.1, zorder=3)
    columns = ["measure", "n", "alpha", "mean", "low", "high", "formulas", "graphs"]
    fitted = curve[["measure", "n", "alpha", "fit"]].assign(series="fit")
    numbers = pd.concat([own[columns].assign(series="point"), fitted])
    return numbers[["series", *columns, "fit"]].astype({"formulas": "Int64", "graphs": "Int64"})


def draw_satisfiable(axes: "Axes", shares: pd.DataFrame, **style: Any) -> None:
    """Where labels are unknown there is no point, only the range that they leave open."""
    draw_points(axes, shares, "alpha", **style)
    unknown = shares[shares["unknown"] > 0]
    if len(unknown):
        look: dict[str, Any] = {"linewidth": 3, "alpha": 0.25}
        axes.vlines(unknown["alpha"], unknown["low"], unknown["high"], style["color"], **look)
        axes.plot([], [], color=GREY, label="open: some labels are unknown", **look)


def draw_papers(
    axes: "Axes",
    points: pd.DataFrame,
    window: Window,
    height: float,
    text: str,
    in_legend: bool = False,
) -> None:
    """Mark a range of α of which the paper speaks, if the sweep is of 3-SAT and spans it."""
    if k_of(points) != 3 or not covers(alphas_of(points), window):
        return
    look: dict[str, Any] = {"linewidth": 2.2, "solid_capstyle": "butt", "zorder": 2.5}
    (line,) = axes.plot(window, [height] * 2, color=PAPER_COLOUR, **look)
    label = f"The paper: {text}"
    if in_legend:
        line.set_label(label)
        return
    axes.annotate(
        label,
        (window[0], height),
        (3, 4),
        textcoords="offset points",
        color=PAPER_COLOUR,
        fontsize=8.3,
    )


def alphas_of(points: pd.DataFrame) -> np.ndarray:
    """Give those of the largest n, where rounding m moves them least."""
    return np.unique(points.loc[points["n"] == points["n"].max(), "alpha"])


def k_of(points: pd.DataFrame) -> int:
    return points["k"].iloc[0]


def threshold_of(points: pd.DataFrame, sat_threshold: dict[int, float]) -> float:
    return sat_threshold[k_of(points)]


def for_each_n(
    points: pd.DataFrame, curves: pd.DataFrame, threshold: float, measure: str, label: str
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7, 4.4))
    numbers = [
        draw_fitted(axes, points, curves, measure, n, label=f"n = {n}", **style)
        for n, style in styles_by_n(points["n"]).items()
    ]
    draw_stripe(axes, threshold)
    axes.set(xlabel=alpha_label(k_of(points)), ylabel=label)
    legend_above(figure, axes)
    return figure, pd.concat(numbers)
