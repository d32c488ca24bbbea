"""The user's own files on the phase diagram."""

import numpy as np
import pandas as pd

from becsat.analysis.statistics import fraction_winner_of
from becsat.report.figures.style import (
    ALPHA_LABEL,
    Drawn,
    draw_note,
    draw_points,
    draw_stripe,
    legend_above,
    new_figure,
    series_style,
    styles_by_n,
)


def inputs_on_diagram(
    input_rows: pd.DataFrame, points: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7.2, 4.6))
    sweep = fraction_winner_of(points)
    for n, style in styles_by_n(sweep["n"]).items():
        curve = sweep[sweep["n"] == n]
        axes.plot(curve["alpha"], curve["mean"], color=style["color"], label=f"random, n = {n}")
    draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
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
