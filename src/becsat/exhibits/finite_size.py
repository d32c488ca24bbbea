"""Fraction-winner as formulas grow."""

import pandas as pd

from becsat.analysis.limit import (
    LASTING,
    grows_with_alpha,
    share_limits,
    size_exponents,
    with_shared_alphas,
)
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of, point_means
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import JOINED, PALE, series_style
from becsat.report.drawing.sweep import k_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import count, listed


def draw(by_size: pd.DataFrame, model: ModelValues) -> Drawn:
    points = with_shared_alphas(fraction_winner_of(point_means(by_size)))
    fits = {"exponent": size_exponents(by_size), "limit": share_limits(by_size, model)}
    rows = [(name, alpha, *found) for name, own in fits.items() for alpha, found in own.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    limits = fitted[fitted["measure"] == "limit"]

    figure, (axes, beyond) = new_figure(1, 2, (6.8, 3.4), sharey=True, width_ratios=[5, 1])
    for rank, (alpha, series) in enumerate(points.groupby("alpha")):
        look = series_style(rank) | JOINED
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
        limit = limits[limits["alpha"] == alpha]
        draw_points(beyond, limit, [rank] * len(limit), **look)
    axes.set(xscale="log", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    axes.set_xlabel(f"Variables, n, in {k_of(by_size)}-SAT")
    beyond.axhspan(0, LASTING, color=PALE, linewidth=0, zorder=0, label="vanishes")
    beyond.set(xlabel="Extrapolated\nlimit", xticks=[], xlim=(-1, points["alpha"].nunique()))
    if limits.empty:
        draw_note(beyond, "Needs two\nn ≥ 100")
    legend_above(figure, axes, beyond)
    numbers = pd.concat([points[["measure", *POINT_COLUMNS]], *([fitted] if rows else [])])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def find(run: Run) -> str:
    table = run["finite_size"]
    limits = table[table["measure"] == "limit"]
    largest = table[table["n"] == table["n"].max()]
    text = run.explain(
        "finite-fraction",
        "The hub lasts as formulas grow.",
        "With few clauses, the hub does not always last as formulas grow.",
        "This run cannot judge the claim that the hub lasts.",
    )
    if grows_with_alpha(limits):
        text += " Its share in the limit grows with α, where the paper has it fall."
    shares = listed(f"{row.mean:.2f} at α = {row.alpha:g}" for row in largest.itertuples())
    text += f" With {count(table['n'].max())} variables, fraction-winner is {shares}."
    if len(limits) == len(largest):
        text += f" Extrapolated, that is {listed(f'{limit:.2f}' for limit in limits['mean'])}."
    return text


EXHIBIT = Figure(
    title="Larger formulas",
    purpose="A true condensate keeps its share as the system grows. The paper's phase diagram "
    "stops at 100 variables.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Fraction-winner against n at fixed α, with one graph a formula and 95 % intervals. "
    "The limit is fitted to n ≥ 100, and is no measurement: a share can fall for many powers of "
    "ten and still last.",
)
