"""Fraction-winner as formulas grow."""

import pandas as pd

from becsat.analysis.statistics import (
    POINT_COLUMNS,
    fraction_winner_of,
    point_means,
    size_exponents,
)
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, legend_above
from becsat.report.drawing.styles import JOINED, series_style
from becsat.report.exhibit import Figure
from becsat.wording import count, listed


def draw(by_size: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (6.5, 3.2))
    points = fraction_winner_of(point_means(by_size))
    exponents = size_exponents(by_size)
    for rank, (alpha, series) in enumerate(points.groupby("alpha")):
        look = series_style(rank) | JOINED
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
    axes.set(xscale="log", xlabel="Variables, n", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    legend_above(figure, axes)
    rows = [("exponent", alpha, *estimate) for alpha, estimate in exponents.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    numbers = pd.concat([points[["measure", *POINT_COLUMNS]], *([fitted] if rows else [])])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def find(run: Run) -> str:
    points = run["finite_size"].query("measure == 'fraction_winner'")
    largest = points[points["n"] == points["n"].max()]
    meaning = run.choose(
        "finite-fraction",
        "The hub lasts as formulas grow",
        "With few clauses, the hub fades as formulas grow",
        "This run cannot tell whether the hub lasts",
    )
    if largest["high"].iloc[0] < largest["low"].iloc[-1]:
        meaning += "; at the largest size, more clauses make it stronger"
    shares = listed(f"{row.mean:.2f} at α = {row.alpha:g}" for row in largest.itertuples())
    return f"{meaning}. With {count(points['n'].max())} variables, fraction-winner is {shares}."


EXHIBIT = Figure(
    title="Larger formulas",
    purpose="A true condensate keeps its share as the system grows. The paper stops at 100 "
    "variables.",
    build=draw,
    finding=find,
    caption="Fraction-winner against n at fixed α, with one graph a formula and 95 % intervals.",
)
