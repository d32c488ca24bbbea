"""Fraction-winner as formulas grow."""

from typing import TYPE_CHECKING

import pandas as pd

from becsat import published
from becsat.analysis.limit import (
    LASTING,
    share_limits,
    size_exponents,
    sparse_and_dense,
    with_shared_alphas,
)
from becsat.analysis.shapes import FALLING, RISING, shape_of
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of, point_means
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, empty_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import JOINED, PALE, alpha_label, series_style, styles_by_n
from becsat.report.drawing.sweep import k_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import count, exact_percent, percent, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SPREAD = "middle 80 % of graphs"
_MEASURES = {"fraction_winner": "Mean fraction-winner", "bec": "Share of BEC graphs"}
_TRENDS = {RISING: "grows with α", FALLING: "falls with α"}


def _spread_at_largest_size(by_size: pd.DataFrame) -> pd.DataFrame:
    largest = by_size[by_size["n"] == by_size["n"].max()]
    shares = largest.groupby(["n", "alpha"])["fraction_winner"]
    columns = {"formulas": shares.size(), "mean": shares.mean()}
    columns |= {"low": shares.quantile(0.1), "high": shares.quantile(0.9)}
    return pd.DataFrame(columns).reset_index().assign(measure=_SPREAD)


def _draw_against_alpha(axes: "Axes", points: pd.DataFrame, measure: str) -> None:
    for n, style in styles_by_n(points["n"]).items():
        own = points[(points["measure"] == measure) & (points["n"] == n)]
        draw_points(axes, own, "alpha", label=f"n = {count(n)}", **style, **JOINED)
    axes.set(xlabel=alpha_label(k_of(points)), ylabel=_MEASURES[measure], ylim=(-0.03, 1.03))


def draw(by_size: pd.DataFrame, model: ModelValues) -> Drawn:
    points = with_shared_alphas(point_means(by_size))
    fits = {"exponent": size_exponents(by_size), "limit": share_limits(by_size, model)}
    rows = [(name, alpha, *found) for name, own in fits.items() for alpha, found in own.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    limits = fitted[fitted["measure"] == "limit"]
    spreads = _spread_at_largest_size(by_size)

    figure = empty_figure((7, 6.2))
    grid = figure.add_gridspec(2, 1)
    above, below = grid[0].subgridspec(1, 3, width_ratios=[4, 1, 1]), grid[1].subgridspec(1, 2)
    axes, single, beyond = above.subplots(sharey=True, squeeze=False)[0]
    against_alpha = below.subplots(squeeze=False)[0]
    for panel, measure in zip(against_alpha, _MEASURES, strict=True):
        _draw_against_alpha(panel, points, measure)
    for rank, (alpha, series) in enumerate(fraction_winner_of(points).groupby("alpha")):
        look = series_style(rank) | JOINED
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
        draw_points(single, spreads[spreads["alpha"] == alpha], [rank], elinewidth=4, **look)
        limit = limits[limits["alpha"] == alpha]
        draw_points(beyond, limit, [rank] * len(limit), **look)
    axes.set(xscale="log", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    axes.set_xlabel(f"Variables, n, in {k_of(by_size)}-SAT")
    places = {"xticks": [], "xlim": (-1, len(spreads))}
    single.set(xlabel="Single graphs\nat largest n", **places)
    beyond.axhspan(0, LASTING, color=PALE, linewidth=0, zorder=0, label="vanishes")
    beyond.set(xlabel="Extrapolated\nlimit", **places)
    if limits.empty:
        draw_note(beyond, "Needs two\nn ≥ 100")
    legend_above(figure, axes, beyond, *against_alpha, columns=4)
    drawn = [points.loc[points["measure"] == own, ["measure", *POINT_COLUMNS]] for own in _MEASURES]
    numbers = pd.concat([*drawn, *([fitted] if rows else []), spreads])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def _against_alpha(run: Run) -> str:
    table = run["finite_size"]
    shares, condensed = (sparse_and_dense(table[table["measure"] == own]) for own in _MEASURES)
    if shares.empty:
        return ""
    trend = _TRENDS.get(shape_of(shares), "has no clear trend in α")
    ends = " to ".join(f"{percent(row.mean)} at α = {row.alpha:g}" for row in shares.itertuples())
    text = (
        f" With {count(shares['n'].iloc[0])} variables the mean share {trend}, from {ends}. "
        f"The paper has it fall in 3-SAT, but stops at {published.MOST_VARIABLES} variables."
    )
    if len(condensed):
        text += (
            f" The share of BEC graphs goes from {' to '.join(map(percent, condensed['mean']))}, "
            "which depends much on the model and on their bound, "
            f"{exact_percent(run.config['classes']['partial_bec'])} of the links."
        )
    return f"{text} This is no test for a bend, so it neither shows nor rules out a transition."


def find(run: Run) -> str:
    meaning = run.explain(
        "finite-fraction",
        "On average, the hub's share lasts as formulas grow.",
        "With few clauses, the hub's share can fade as formulas grow.",
        "This run cannot judge the claim that the hub's share lasts.",
    )
    sparsest = run["finite_size"][run["finite_size"]["measure"] == _SPREAD].iloc[0]
    return (
        f"{meaning}{_against_alpha(run)} With {count(sparsest['n'])} variables at α = "
        f"{sparsest['alpha']:g}, the mean share is {percent(sparsest['mean'])}, and the {_SPREAD} "
        f"have {span([sparsest['low'], sparsest['high']], '.0%')}."
    )


EXHIBIT = Figure(
    title="Larger formulas",
    purpose="A true condensate keeps its share as the system grows. A mean can hide networks "
    "without a hub: in sparse formulas a random first clause often shares no literal with "
    "another, and then no hub lasts.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Above, fraction-winner against n; below, the same graphs against α. There is one "
    "graph a formula, with 95 % intervals. Thick bars hold the middle 80 % of graphs. A limit is "
    "fitted to n ≥ 100, and is no measurement. In the paper's model, the limit for the sparsest "
    "formulas is probably too high: a first clause with one neighbour is 4/3 as fit as the others, "
    "barely above the 1 + θ that a lasting hub needs, so its share goes on falling very slowly.",
)
