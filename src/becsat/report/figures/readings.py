"""The graphs beyond the sweep: at larger n, and under other readings of the paper."""

import pandas as pd

from becsat.analysis.finite_size import size_exponents
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of, point_means
from becsat.report.figures.style import (
    ALPHA_LABEL,
    Drawn,
    draw_points,
    draw_stripe,
    legend_above,
    new_figure,
    series_style,
    styles_by_n,
)


def finite_size(by_size: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (6.5, 3.9))
    points, exponents = fraction_winner_of(point_means(by_size)), size_exponents(by_size)
    for rank, (alpha, series) in enumerate(points.groupby("alpha")):
        look = series_style(rank) | {"linestyle": "-", "linewidth": 1, "markersize": 4.5}
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
    axes.set(xscale="log", xlabel="Variables, n", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    legend_above(figure, axes)
    rows = [("exponent", alpha, *estimate) for alpha, estimate in exponents.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    numbers = pd.concat([points[["measure", *POINT_COLUMNS]], *([fitted] if rows else [])])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def readings(reading_points: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    points = fraction_winner_of(reading_points[reading_points["sample"] == "sweep"])
    count = points["reading"].nunique()
    rows, columns = -(-count // 3), min(count, 3)
    figure, panels = new_figure(rows, columns, (8.4, 0.5 + 2.5 * rows), sharey=True)
    for axes, (reading, table) in zip(panels, points.groupby("reading", sort=False), strict=False):
        for n, style in styles_by_n(points["n"]).items():
            look = {"linestyle": "-", "linewidth": 0.7, "markersize": 1.8, "elinewidth": 0.4}
            draw_points(axes, table[table["n"] == n], "alpha", label=f"n = {n}", **style | look)
        draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
        axes.set_title(reading.replace(", ", ",\n"))
        axes.set(xlabel=ALPHA_LABEL, ylim=(0, 1.03), xlim=(0, None))
    for axes in panels[::columns]:
        axes.set_ylabel("Mean fraction-winner")
    for axes in panels[count:]:
        axes.remove()
    legend_above(figure, panels[0])
    return figure, points[["reading", *POINT_COLUMNS]]
