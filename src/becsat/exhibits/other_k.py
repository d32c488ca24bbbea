"""The threshold moves with k. Does the network follow it?"""

from typing import TYPE_CHECKING

import pandas as pd

from becsat.analysis.bend import SMALLEST_BEND, bend_of, curve_through
from becsat.analysis.ground_truth import satisfiable_shares
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of, point_means
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn, empty_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, INK, PALE, series_style
from becsat.report.drawing.sweep import draw_satisfiable
from becsat.report.exhibit import Figure
from becsat.wording import listed, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _draw_bends(axes: "Axes", bends: pd.DataFrame, label: str) -> None:
    for rank in range(len(bends)):
        row = bends.iloc[[rank]]
        draw_points(axes, row, [rank], markersize=4.5, **series_style(rank))
    axes.axhspan(-SMALLEST_BEND, SMALLEST_BEND, color=PALE, linewidth=0, zorder=0, label="no bend")
    axes.set_xticks(range(len(bends)), bends["k"].map("{}-SAT".format))
    axes.set(xlim=(-0.5, len(bends) - 0.5), ylabel=label)
    if bends["mean"].isna().all():
        draw_note(axes, "The points are too few or too close")


def draw(
    other_k: pd.DataFrame, other_k_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure = empty_figure((7.4, 5.6))
    panels = figure.subplot_mosaic([["curves"] * 2, ["drop", "kink"]], height_ratios=[2, 1])
    axes = panels["curves"]
    n = other_k["n"].iloc[0]
    curves, bends = [], []
    for rank, (k, formulas) in enumerate(other_k.groupby("k")):
        look = series_style(rank) | {"linewidth": 1}
        hub = fraction_winner_of(point_means(formulas))
        satisfiable = satisfiable_shares(other_k_labels[other_k_labels["k"] == k])
        draw_points(axes, hub, "alpha", linestyle="-", label=f"{k}-SAT", **look)
        draw_satisfiable(axes, satisfiable, **look | {"linestyle": "--", "marker": ""})
        axes.axvline(sat_threshold[k], color=look["color"], linestyle=":", linewidth=1)
        curves += [satisfiable.assign(measure="satisfiable", k=k), hub]
        curve = curve_through(formulas, other_k_labels, sat_threshold[k])
        for term, estimate in bend_of(curve)._asdict().items():
            bends.append((term, k, n, sat_threshold[k], *estimate))
    for dashes, label in (("-", "hub's share"), ("--", "satisfiable"), (":", "threshold")):
        axes.plot([], [], dashes, color=INK, linewidth=1, label=label)
    axes.set(xscale="log", xlabel=f"{ALPHA_LABEL}, at n = {n}", ylabel="Share", ylim=(-0.03, 1.03))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_minor_formatter(lambda x, _: f"{x:g}" if f"{x:e}"[0] in "25" else "")

    tested = pd.DataFrame(bends, columns=["measure", "k", "n", "alpha", "mean", "low", "high"])
    for term, label in (("drop", "Drop at the threshold"), ("kink", "Kink at the threshold")):
        _draw_bends(panels[term], tested[tested["measure"] == term], label)
    legend_above(figure, axes, panels["drop"], columns=7)
    numbers = pd.concat([*curves, tested])[["measure", "k", *POINT_COLUMNS, "unknown"]]
    return figure, numbers.astype({"formulas": "Int64", "unknown": "Int64"})


def find(run: Run) -> str:
    table = run["other_k"]
    meanings = {
        REPRODUCED: "The hub's share does bend at the threshold for {}.",
        NOT_REPRODUCED: "The hub's share has no drop and no kink at the threshold for {}.",
        INCONCLUSIVE: "This run cannot tell whether the hub's share bends at the threshold for {}.",
    }
    sentences = [
        meaning.format(where)
        for verdict, meaning in meanings.items()
        if (where := run.where("bend-other-k", verdict)) and (table["k"] != 3).any()
    ]
    hubs = table[table["measure"] == "fraction_winner"].groupby("k")["mean"]
    shares = listed(f"{span(own)} for k = {k}" for k, own in hubs)
    sentences.append(
        f"With {table['n'].iloc[0]} variables, the share over the α drawn is {shares}."
    )
    return " ".join(sentences)


EXHIBIT = Figure(
    title="The thresholds of other k",
    purpose="The paper concludes that condensation corresponds to the transition of k-SAT. The "
    "threshold moves with k, so a bend in the hub's share should move with it.",
    build=draw,
    finding=find,
    caption="Above, means with 95 % intervals. Below, our test for a drop or a kink, with α "
    "rescaled so that each threshold lies where that of 3-SAT does.",
)
