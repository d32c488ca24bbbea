"""Figures 2 to 6 and S4: the sweep's points, with their fits."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes

from becsat import published
from becsat.graphs.phases import PHASES
from becsat.report.figures.style import (
    ALPHA_LABEL,
    GREY,
    INK,
    PAPER_COLOUR,
    Drawn,
    draw_papers,
    draw_points,
    draw_stripe,
    legend_above,
    nearest_sizes,
    new_figure,
    series_style,
    styles_by_n,
)

_DEVIATION_LABEL = "Standard deviation of\nnon-winner connectivity"


def _draw_fitted(
    axes: Axes, points: pd.DataFrame, curves: pd.DataFrame, measure: str, n: int, **style: Any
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


def _threshold(points: pd.DataFrame, sat_threshold: dict[int, float]) -> float:
    return sat_threshold[points["k"].iloc[0]]


def _each_n(
    points: pd.DataFrame, curves: pd.DataFrame, threshold: float, measure: str, label: str
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7, 4.4))
    numbers = [
        _draw_fitted(axes, points, curves, measure, n, label=f"n = {n}", **style)
        for n, style in styles_by_n(points["n"]).items()
    ]
    draw_stripe(axes, threshold)
    axes.set(xlabel=ALPHA_LABEL, ylabel=label, xlim=(0, None))
    legend_above(figure, axes)
    return figure, pd.concat(numbers)


def class_shares(points: pd.DataFrame, curves: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7, 4.4))
    (n,) = nearest_sizes(points["n"], [100])
    numbers = [
        _draw_fitted(axes, points, curves, measure, n, label=PHASES[rank], **series_style(rank))
        for rank, measure in enumerate(("fit_get_rich", "partial_bec", "full_bec"))
    ]
    axes.set(
        xlabel=ALPHA_LABEL, ylabel=f"Share of graphs, n = {n}", xlim=(0, None), ylim=(-0.03, 1.03)
    )
    legend_above(figure, axes)
    return figure, pd.concat(numbers)


def bec_share(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    label = "Share of BEC graphs, partial or full"
    figure, numbers = _each_n(points, curves, _threshold(points, sat_threshold), "bec", label)
    axes, last = figure.axes[0], points["alpha"].max()
    draw_papers(axes, (0, published.BEC_BELOW), 1.08, "mostly BEC")
    if last > published.FIT_GET_RICH_ABOVE:
        draw_papers(axes, (published.FIT_GET_RICH_ABOVE, last), 1.08, "fit-get-rich")
    axes.set(ylim=(-0.03, 1.16), yticks=[0, 0.2, 0.4, 0.6, 0.8, 1])
    return figure, numbers


def phase_diagram(
    points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    threshold = _threshold(points, sat_threshold)
    figure, numbers = _each_n(points, curves, threshold, "fraction_winner", "Mean fraction-winner")
    axes, end = figure.axes[0], published.WINNER_TAKES_ALL_BELOW
    draw_papers(axes, (0, end), 1, f"1 below α = {end}")
    axes.set_ylim(None, max(axes.get_ylim()[1], 1 + 0.07 * (1 - axes.get_ylim()[0])))
    return figure, numbers


def _mark_loci(axes: Axes, n: int) -> None:
    look: dict[str, Any] = {"color": PAPER_COLOUR, "linewidth": 1.2}
    if n in published.LOCUS_VARIABLES:
        label = f"The paper: a local maximum near {published.SAT_THRESHOLD}"
        axes.axvline(published.SAT_THRESHOLD, linestyle="--", label=label, **look)
    for alpha in published.CURVATURE_AT_100 if n == 100 else ():
        label = "The paper: high curvature near {:g} and {:g}".format(*published.CURVATURE_AT_100)
        axes.axvline(alpha, linestyle=":", label=label, **look)


def second_derivative(
    points: pd.DataFrame, curves: pd.DataFrame, peaks: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    sizes = nearest_sizes(points["n"], [*published.LOCUS_VARIABLES, 100])
    columns, threshold = min(len(sizes), 2), _threshold(points, sat_threshold)
    figure, panels = new_figure(-(-len(sizes) // columns), columns, (6.5, 5))
    both = pd.concat([curves.assign(series="curve"), peaks.assign(series="local maximum")])
    both = both[(both["measure"] == "fraction_winner") & both["n"].isin(sizes)]
    for axes, n in zip(panels, sizes, strict=False):
        curve, maxima = (
            both[(both["n"] == n) & (both["series"] == series)]
            for series in ("curve", "local maximum")
        )
        colour = styles_by_n(points["n"])[n]["color"]
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.plot(curve["alpha"], curve["second_derivative"], color=colour, linewidth=1.4)
        draw_stripe(axes, threshold)
        _mark_loci(axes, n)
        axes.plot(
            maxima["alpha"], maxima["second_derivative"], "v", color=INK, label="local maximum"
        )
        for place in maxima[["alpha", "second_derivative"]].to_numpy():
            axes.annotate(f"{place[0]:.2f}", place, (0, 6), textcoords="offset points", ha="center")
        axes.margins(y=0.14)
        axes.set(title=f"n = {n}", xlabel=ALPHA_LABEL, ylabel="Second derivative of the fit")
    for axes in panels[len(sizes) :]:
        axes.remove()
    legend_above(figure, *panels[: len(sizes)], columns=2)
    return figure, both[["series", "n", "alpha", "second_derivative"]]


def non_winner_mean(
    points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    threshold, label = _threshold(points, sat_threshold), "Mean non-winner connectivity"
    figure, numbers = _each_n(points, curves, threshold, "non_winner_mean", label)
    axes, (n,) = figure.axes[0], nearest_sizes(points["n"], [50])
    # The inset gets a band of its own, since where the curves run depends on the model.
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.7 * (high - low))
    inset = axes.inset_axes((0.62, 0.7, 0.36, 0.25))
    style = styles_by_n(points["n"])[n] | {"markersize": 2}
    deviation = _draw_fitted(inset, points, curves, "non_winner_std", n, **style)
    inset.set(xlabel="α", ylabel="Deviation", title=f"Standard deviation, n = {n}")
    figure.set_figheight(5.2)
    return figure, pd.concat([numbers, deviation])


def non_winner_deviation(points: pd.DataFrame, curves: pd.DataFrame) -> Drawn:
    sizes, numbers = nearest_sizes(points["n"], [10, 50, 100]), []
    figure, panels = new_figure(1, len(sizes), (7.5, 2.9), sharey=True)
    for axes, n in zip(panels, sizes, strict=True):
        style = styles_by_n(points["n"])[n]
        numbers.append(_draw_fitted(axes, points, curves, "non_winner_std", n, **style))
        axes.set(title=f"n = {n}", xlabel=ALPHA_LABEL)
    panels[0].set_ylabel(_DEVIATION_LABEL)
    return figure, pd.concat(numbers)
