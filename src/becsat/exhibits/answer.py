"""The report's first picture: one n alone, in plain words."""

from typing import Any

import pandas as pd

from becsat.analysis.coverage import PLATEAU
from becsat.analysis.ground_truth import best_labelled_size, satisfiable_shares
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, draw_stripe, legend_above
from becsat.report.drawing.styles import series_style
from becsat.report.drawing.sweep import draw_papers, draw_satisfiable, k_of, threshold_of
from becsat.report.exhibit import Figure


def draw(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (4.9, 3.9))
    k, threshold = k_of(points), threshold_of(points, sat_threshold)
    satisfiable = satisfiable_shares(sweep_labels).assign(measure="satisfiable")
    n = best_labelled_size(satisfiable, threshold)
    satisfiable, hub = (own[own["n"] == n] for own in (satisfiable, fraction_winner_of(points)))
    line: dict[str, Any] = {"linestyle": "-", "linewidth": 1.3}
    label = "Formulas that are satisfiable"
    draw_satisfiable(axes, satisfiable, label=label, **series_style(1), **line)
    label = "Links at the best-linked clause"
    draw_points(axes, hub, "alpha", label=label, **series_style(0), **line)
    draw_stripe(axes, threshold)
    draw_papers(axes, points, PLATEAU, 1, "all links at the hub", in_legend=True)
    axes.set_xlabel(f"Clauses per variable, in {k}-SAT with {n} variables")
    axes.set_ylim(-0.03, 1.03)
    axes.yaxis.set_major_formatter("{x:.0%}")
    legend_above(figure, axes, columns=1)
    return figure, pd.concat([satisfiable, hub])[["measure", *POINT_COLUMNS]]


EXHIBIT = Figure(
    title="Satisfiability and condensation, side by side",
    build=draw,
    finding=None,
    caption="If the best-linked clause marked the threshold, its curve would drop where the share "
    "of satisfiable formulas does. Bars are 95 % intervals.",
)
