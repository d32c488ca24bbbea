"""The figure that decides whether LC and NLC gain on ChainSAT."""

import numpy as np
import pandas as pd

from becsat.analysis.gains import PAIRS, gains_table
from becsat.report.figures.style import (
    GREY,
    PAPER_COLOUR,
    Drawn,
    draw_points,
    legend_above,
    new_figure,
    series_style,
)
from becsat.solvers.names import SHORT_NAMES

_PANELS = {
    "cells": ("(a) By cell", "Untied cells won (%)"),
    "solved": ("(b) Solved, by instance", "Gain (% of the formulas)"),
    "satisfied": ("(c) Satisfied, by instance", "Gain (% of the clauses)"),
    "short": ("(d) Satisfied in the short runs", "Gain (% of the clauses)"),
}


def replication(uniform: pd.DataFrame, fresh_runs: pd.DataFrame, per_cell: int) -> Drawn:
    gains = gains_table(uniform, fresh_runs, per_cell)
    widths, solvers = sorted(set(gains["k"])), [own for own, other in PAIRS if other == "chainsat"]
    figure, panels = new_figure(2, 2, (7.6, 5.8))
    for axes, (measure, (title, label)) in zip(panels, _PANELS.items(), strict=True):
        panel = gains[(gains["measure"] == measure) & (gains["baseline"] == "chainsat")]
        for rank, solver in enumerate(solvers):
            series = panel[panel["solver"] == solver]
            if series.empty:
                continue
            places = np.searchsorted(widths, series["k"]) + 0.17 * (rank - (len(solvers) - 1) / 2)
            look = series_style(rank) | {"markersize": 5, "elinewidth": 1.2}
            draw_points(axes, series, places, "value", label=SHORT_NAMES[solver], **look)
            if series["paper_value"].notna().any():
                paper = {"color": PAPER_COLOUR, "markersize": 11, "markeredgewidth": 1.6}
                axes.plot(places, series["paper_value"], "_", label="The paper's", **paper)
        axes.axhline(
            50 * (measure == "cells"), color=GREY, linewidth=0.7, zorder=0, label="no gain"
        )
        axes.set_xticks(range(len(widths)), [f"{k}-SAT" for k in widths])
        axes.set(xlim=(-0.5, len(widths) - 0.5), ylabel=label)
        axes.set_title(title, loc="left")
    legend_above(figure, *panels, columns=3)
    return figure, gains
