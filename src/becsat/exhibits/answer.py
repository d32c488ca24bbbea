"""The report's first picture: the largest n alone, in plain words."""

import pandas as pd

from becsat import published
from becsat.analysis.ground_truth import satisfiable_shares
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_papers, draw_points, draw_stripe, legend_above
from becsat.report.drawing.styles import series_style
from becsat.report.exhibit import Figure


def draw(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (4.9, 3.9))
    n = points["n"].max()
    series = {
        "Formulas that are satisfiable": satisfiable_shares(sweep_labels).assign(
            measure="satisfiable"
        ),
        "Links at the best-linked clause": fraction_winner_of(points),
    }
    for rank, (label, table) in enumerate(series.items()):
        look = series_style(1 - rank) | {"linestyle": "-", "linewidth": 1.3}
        draw_points(axes, table[table["n"] == n], "alpha", label=label, **look)
    draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
    end = published.WINNER_TAKES_ALL_BELOW
    draw_papers(axes, (0, end), 1, "all links")
    axes.set(xlabel=f"Clauses per variable, with {n} variables", xlim=(0, None), ylim=(-0.03, 1.1))
    axes.yaxis.set_major_formatter("{x:.0%}")
    legend_above(figure, axes, columns=1)
    numbers = pd.concat(series.values())
    return figure, numbers.loc[numbers["n"] == n, ["measure", *POINT_COLUMNS]]


EXHIBIT = Figure(
    title="Satisfiability and condensation, side by side",
    build=draw,
    finding=None,
    caption="If the best-linked clause marked the threshold, its curve would drop where the share "
    "of satisfiable formulas does. Bars are 95 % intervals.",
)
