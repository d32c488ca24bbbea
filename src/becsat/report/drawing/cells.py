"""ChainSAT beside LC in each cell of the solver grid, for Figures 7 and 8."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.comparisons import CELL
from becsat.analysis.intervals import has_spread, mean_of
from becsat.report.drawing.elements import draw_points
from becsat.report.drawing.styles import INK, styles_by_n
from becsat.solvers.table import CHAINSAT, LABELS, LC

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LOOKS: dict[str, dict[str, Any]] = {
    CHAINSAT: {"marker": "o", "linestyle": "-", "markerfacecolor": "none", "markersize": 4},
    LC: {"marker": "x", "linestyle": "--", "markersize": 3.5},
}


def cell_means(runs: pd.DataFrame, values: pd.Series) -> pd.DataFrame:
    shown = runs.assign(value=values)[(runs["length"] == "full") & runs["solver"].isin(_LOOKS)]
    rows = []
    for cell, sample in shown.groupby(["solver", *CELL])["value"]:
        mean, *bounds = mean_of(sample)
        # The interval of a few equal values would fill the panel.
        rows.append((*cell, len(sample), mean, *(bounds if has_spread(sample) else [np.nan] * 2)))
    return pd.DataFrame(rows, columns=["solver", *CELL, "instances", "mean", "low", "high"])


def draw_cells(axes: "Axes", cells: pd.DataFrame) -> None:
    for n, style in styles_by_n(cells["n"]).items():
        axes.plot([], [], color=style["color"], linewidth=3, label=f"n = {n}")
        for solver, look in _LOOKS.items():
            series = cells[(cells["n"] == n) & (cells["solver"] == solver)]
            draw_points(
                axes,
                series,
                "m",
                **style | look,
                linewidth=0.8,
                elinewidth=0.4,
                markeredgewidth=0.8,
            )
    for solver, look in _LOOKS.items():
        axes.plot([], [], color=INK, markeredgewidth=0.8, label=LABELS[solver], **look)
    axes.set_xlabel("Clauses, m")
