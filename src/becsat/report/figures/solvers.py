"""Figures 7 and 8, and the figure of the paired comparisons."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from becsat.analysis.comparisons import CELL, PAIRS, paired_gains
from becsat.analysis.intervals import mean_of
from becsat.report.figures.style import (
    GREY,
    INK,
    Drawn,
    draw_points,
    legend_above,
    nearest_sizes,
    new_figure,
    series_style,
    styles_by_n,
)
from becsat.solvers.names import DISPLAY_NAMES

_LOOKS: dict[str, dict[str, Any]] = {
    "chainsat": {"marker": "o", "linestyle": "-", "markerfacecolor": "none", "markersize": 4},
    "lc-chainsat": {"marker": "x", "linestyle": "--", "markersize": 3.5},
}


def _cell_means(runs: pd.DataFrame, values: pd.Series) -> pd.DataFrame:
    shown = runs.assign(value=values)[(runs["length"] == "full") & runs["solver"].isin(_LOOKS)]
    rows = [
        (*cell, len(sample), *mean_of(sample.to_numpy()))
        for cell, sample in shown.groupby(["solver", *CELL])["value"]
    ]
    return pd.DataFrame(rows, columns=["solver", *CELL, "instances", "mean", "low", "high"])


def _draw_cells(axes: Axes, cells: pd.DataFrame) -> None:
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
        axes.plot([], [], color=INK, markeredgewidth=0.8, label=DISPLAY_NAMES[solver], **look)
    axes.set_xlabel("Clauses, m")


def satisfied_share(uniform: pd.DataFrame) -> Drawn:
    cells = _cell_means(uniform, 100 * uniform["satisfied"] / uniform["m"])
    cells[["low", "high"]] = cells[["low", "high"]].clip(0, 100)
    widths = sorted(set(cells["k"]))
    figure, panels = new_figure(len(widths), 1, (7.8, 0.5 + 2.5 * len(widths)))
    for axes, k in zip(panels, widths, strict=True):
        _draw_cells(axes, cells[cells["k"] == k])
        axes.set(title=f"{k}-SAT", ylabel="Clauses satisfied (%)")
    legend_above(figure, panels[0], columns=7)
    return figure, cells


def normalised_flips(uniform: pd.DataFrame) -> Drawn:
    (k,) = nearest_sizes(uniform["k"], [5])
    runs = uniform[uniform["k"] == k]
    cells = _cell_means(runs, runs["flips"])
    cells[["mean", "low", "high"]] = cells[["mean", "low", "high"]].clip(0) / max(
        cells["mean"].max(), 1
    )
    figure, (axes,) = new_figure(1, 1, (7.8, 4))
    _draw_cells(axes, cells)
    axes.set(title=f"{k}-SAT", ylabel="Flips, as a share of the largest mean")
    legend_above(figure, axes, columns=7)
    return figure, cells


def solver_pairs(uniform: pd.DataFrame) -> Drawn:
    gains, widths = paired_gains(uniform), sorted(set(uniform["k"]))
    figure, panels = new_figure(1, 3, (8, 3.6))
    # probSAT's gain would dwarf the others; it is in the numbers and in the table of all solvers.
    pairs = [pair for pair in PAIRS if "probsat" not in pair]
    for axes, (measure, length, title, unit) in zip(
        panels,
        (
            ("solved", "full", "Solved", "instances"),
            ("satisfied", "full", "Satisfied", "clauses"),
            ("satisfied", "short", "Satisfied, short runs", "clauses"),
        ),
        strict=True,
    ):
        panel = gains[(gains["measure"] == measure) & (gains["length"] == length)]
        for rank, (solver, baseline) in enumerate(pairs):
            series = panel[(panel["solver"] == solver) & (panel["baseline"] == baseline)]
            places = np.searchsorted(widths, series["k"]) + 0.15 * (rank - (len(pairs) - 1) / 2)
            label = f"{DISPLAY_NAMES[solver]} − {DISPLAY_NAMES[baseline]}"
            draw_points(
                axes, series, places, "gain", label=label, markersize=4.5, **series_style(rank)
            )
        axes.axhline(0, color=GREY, linewidth=0.6, zorder=0)
        axes.set_xticks(range(len(widths)), map(str, widths))
        axes.set_xlim(-0.5, len(widths) - 0.5)
        axes.set(title=title, xlabel="Clause width, k", ylabel=f"Gain (% of the {unit})")
    legend_above(figure, panels[0], columns=2)
    return figure, gains
