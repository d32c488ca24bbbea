"""The user's own files on the phase diagram."""

from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.statistics import fraction_winner_of
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import (
    draw_lines,
    draw_note,
    draw_points,
    draw_stripe,
    legend_above,
)
from becsat.report.drawing.styles import ALPHA_LABEL, colours_by_n, series_style
from becsat.report.drawing.sweep import k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, number_column, range_column, text_column
from becsat.solvers.table import PUBLIC, SHORT_LABELS


def draw(input_rows: pd.DataFrame, points: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7.2, 4.6))
    sweep = fraction_winner_of(points)
    label = f"{k_of(points)}-SAT, n = {{}}"
    curves = sweep.assign(line=sweep["n"].map(label.format))
    draw_lines(axes, curves, "alpha", "mean", colours_by_n(sweep["n"], label))
    draw_stripe(axes, threshold_of(points, sat_threshold))
    files = input_rows.assign(row=np.arange(1, len(input_rows) + 1)).dropna(
        subset="fraction_winner"
    )
    look = series_style(0) | {"markersize": 4.5, "elinewidth": 0.5, "zorder": 4}
    draw_points(axes, files, "alpha", "fraction_winner", label="your files", **look)
    # Numbers, not names, since a name can be long or read as mathematics; and only where legible.
    cells = (
        files[["alpha", "fraction_winner"]] / [max(files["alpha"].max(), 10) / 25, 0.04]
    ).round()
    for file in files[cells.groupby(list(cells))["alpha"].transform("size") <= 2].itertuples():
        place = file.alpha, file.fraction_winner
        axes.annotate(str(file.row), place, (4, 2), textcoords="offset points", fontsize=7)
    if files.empty:
        draw_note(axes, "No file has a graph")
    if files["alpha"].max() > 3 * sweep["alpha"].max():
        axes.set_xscale("log")
    axes.set(xlabel=ALPHA_LABEL, ylabel="Mean fraction-winner", ylim=(0, 1.03))
    legend_above(figure, axes, columns=4)
    own = files[["row", "file", "alpha", "fraction_winner", "low", "high"]].assign(series="file")
    random = sweep[["n", "alpha", "mean"]].rename(columns={"mean": "fraction_winner"})
    return figure, pd.concat([own, random.assign(series="random")]).astype(
        {"row": "Int64", "n": "Int64"}
    )


def _solver_result(solver: str) -> Column:
    key = solver.replace("-", "_")

    def cell(row: Any) -> str:
        if pd.isna(row[f"{key}_solved"]):
            return ""
        left = row["clauses"] - row[f"{key}_satisfied"]
        return "solved" if row[f"{key}_solved"] else f"{left:.0f} left"

    return Column(SHORT_LABELS[solver], cell)


EXHIBIT = Figure(
    title="Your files on the phase diagram",
    build=draw,
    finding=None,
    caption="Each file's mean fraction-winner with its 95 % interval over graphs, beside the "
    "sweep's random formulas. Where there is room, a number gives the file's row in the table.",
    # Those of the table of files, which the page shows below this figure.
    columns=[
        number_column("Row", "row"),
        text_column("File", "file"),
        number_column("Variables", "variables"),
        number_column("Clauses", "clauses"),
        number_column("α", "alpha", ".2f"),
        range_column("Fraction-winner", ("fraction_winner", "low", "high"), ".2f"),
        text_column("Class", "phase"),
        range_column(
            "Random formulas", ("random_fraction_winner", "random_low", "random_high"), ".2f"
        ),
        text_column("Beside those", "versus_random"),
        *map(_solver_result, PUBLIC),
    ],
)
