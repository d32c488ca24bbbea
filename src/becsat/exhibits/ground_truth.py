"""Fraction-winner beside the share of satisfiable formulas."""

import pandas as pd

from becsat.analysis.ground_truth import SLIGHT_MOVE, near_threshold, satisfiable_shares
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, draw_stripe, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, styles_by_n
from becsat.report.exhibit import Figure


def draw(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, panels = new_figure(2, 1, (7, 5.8), sharex=True)
    series = {
        "Share satisfiable, P(sat)": satisfiable_shares(sweep_labels).assign(measure="satisfiable"),
        "Mean fraction-winner": fraction_winner_of(points),
    }
    for axes, (label, table) in zip(panels, series.items(), strict=True):
        for n, style in styles_by_n(points["n"]).items():
            line = {"linestyle": "-", "linewidth": 0.9, "label": f"n = {n}"}
            draw_points(axes, table[table["n"] == n], "alpha", **style | line)
        draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
        axes.set(ylabel=label, ylim=(-0.03, 1.03), xlim=(0, None))
    panels[1].set_xlabel(ALPHA_LABEL)
    legend_above(figure, panels[0])
    numbers = pd.concat(series.values())[["measure", *POINT_COLUMNS, "unknown"]]
    return figure, numbers.astype({"unknown": "Int64"})


def find(run: Run) -> str:
    near = near_threshold(run["ground_truth"], run.config)
    if len(near) < 2:
        return "This sweep has too few points near the threshold to say."
    moves = near.max() - near.min()
    if moves["fraction_winner"] < SLIGHT_MOVE < moves["satisfiable"]:
        meaning = "Satisfiability drops at the threshold, while fraction-winner barely moves."
    elif moves["fraction_winner"] < moves["satisfiable"]:
        meaning = "Satisfiability changes more at the threshold than fraction-winner does."
    else:
        meaning = "Fraction-winner changes at least as much as satisfiability does."
    first, last = near.iloc[0], near.iloc[-1]
    return (
        f"{meaning} At n = {run['ground_truth']['n'].max()}, from α = {first.name:g} to "
        f"{last.name:g}, the share satisfiable goes from {first['satisfiable']:.2f} to "
        f"{last['satisfiable']:.2f}, and fraction-winner from {first['fraction_winner']:.2f} to "
        f"{last['fraction_winner']:.2f}."
    )


EXHIBIT = Figure(
    title="The threshold beside the phase diagram",
    purpose="Satisfiability has a sharp transition. If the graphs followed it, their curve would "
    "change where its curve does.",
    build=draw,
    finding=find,
    caption="Both panels have one scale and 95 % intervals. A complete solver gives each label.",
)
