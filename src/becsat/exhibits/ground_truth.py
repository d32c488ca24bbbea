"""Fraction-winner beside the share of satisfiable formulas."""

import pandas as pd

from becsat.analysis.ground_truth import across_threshold, labels_budget, satisfiable_shares
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, draw_stripe, legend_above
from becsat.report.drawing.styles import alpha_label, styles_by_n
from becsat.report.drawing.sweep import draw_satisfiable, k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import listed, percent, span


def draw(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, panels = new_figure(2, 1, (7, 5.8), sharex=True)
    satisfiable = satisfiable_shares(sweep_labels).assign(measure="satisfiable")
    hub = fraction_winner_of(points)
    for n, style in styles_by_n(points["n"]).items():
        look = style | {"linestyle": "-", "linewidth": 0.9, "label": f"n = {n}"}
        draw_satisfiable(panels[0], satisfiable[satisfiable["n"] == n], **look)
        draw_points(panels[1], hub[hub["n"] == n], "alpha", **look)
    labels = "Share satisfiable, P(sat)", "Mean fraction-winner"
    for axes, label in zip(panels, labels, strict=True):
        draw_stripe(axes, threshold_of(points, sat_threshold))
        axes.set(ylabel=label, ylim=(-0.03, 1.03))
    panels[1].set_xlabel(alpha_label(k_of(points)))
    legend_above(figure, panels[0], columns=4 if satisfiable["unknown"].any() else 6)
    numbers = pd.concat([satisfiable, hub])[["measure", *POINT_COLUMNS, "unknown"]]
    return figure, numbers.astype({"unknown": "Int64"})


def _across_the_threshold(run: Run) -> str:
    near = across_threshold(run["ground_truth"], run.threshold)
    if near.empty:
        return (
            "This run cannot follow satisfiability across the threshold. That takes known labels "
            "from 0.7 to 1.3 times the threshold."
        )
    moves = near.max() - near.min()
    more = "more" if moves["satisfiable"] > moves["fraction_winner"] else "no more"
    ends = near.iloc[[0, -1]]
    satisfiable, hub = (
        " to ".join(map(percent, ends[c])) for c in ("satisfiable", "fraction_winner")
    )
    return (
        f"Across the threshold, satisfiability changes {more} than the hub's share does. At n = "
        f"{near['n'].iloc[0]}, from α = {span(ends.index, '.3g')}, the share satisfiable goes from "
        f"{satisfiable}, and the hub's share from {hub}."
    )


def find(run: Run) -> str:
    text = _across_the_threshold(run)
    if sizes := listed(run["ground_truth"].query("unknown > 0")["n"].unique()):
        text += f" Some labels are unknown for n = {sizes}; raise {labels_budget(run.k)}."
    return text


EXHIBIT = Figure(
    title="The threshold beside the phase diagram",
    purpose="Satisfiability has a sharp transition. If the graphs followed it, their curve would "
    "change where its curve does.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Both panels have one scale and 95 % intervals. A complete solver labels each "
    "formula, within a budget.",
)
