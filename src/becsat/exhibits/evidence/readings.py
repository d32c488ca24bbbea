"""The phase diagram under other readings of the paper."""

import pandas as pd

from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.claims.run import Run
from becsat.claims.verdicts import REPRODUCED
from becsat.report.drawing.canvas import Drawn, empty_figure, theme
from becsat.report.drawing.marks import draw_stripe, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, colours_by_n
from becsat.report.drawing.sweep import threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import listed


def draw(reading_points: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    import seaborn.objects as so

    points = fraction_winner_of(reading_points[reading_points["sample"] == "sweep"])
    facets = points.assign(
        line=points["n"].map("n = {}".format), reading=points["reading"].str.replace(", ", ",\n")
    )
    colours = colours_by_n(points["n"])
    readings = points["reading"].nunique()
    figure = empty_figure((8.4, 0.7 + 2.2 * -(-readings // 3)))
    (
        so.Plot(facets, x="alpha", y="mean", ymin="low", ymax="high", color="line")
        .facet("reading", wrap=min(readings, 3))
        .add(so.Band(alpha=0.3), legend=False)
        .add(so.Line(linewidth=0.9), legend=False)
        .scale(color=colours)
        .limit(x=(0, None), y=(0, 1.03))
        .label(x=ALPHA_LABEL, y="Mean fraction-winner")
        .theme(theme())
        .on(figure)
        .plot()
    )
    for label, colour in colours.items():
        figure.axes[0].plot([], [], color=colour, label=label)
    for axes in figure.axes:
        draw_stripe(axes, threshold_of(points, sat_threshold))
    legend_above(figure, figure.axes[0])
    return figure, points[["reading", *POINT_COLUMNS]]


def find(run: Run) -> str:
    verdicts = run["reading_verdicts"].set_index("reading")
    readings = verdicts[~verdicts.index.str.startswith("control")]
    if readings.empty:
        return "This run has only controls, and no reading of the text."

    def passing(claim: str) -> list[str]:
        return [f"'{name}'" for name in readings.index[readings[claim] == REPRODUCED]]

    plateau, peak = passing("winner-takes-all"), passing("locus")
    if plateau or peak:
        text = (
            "Some reading comes closer. "
            f"The paper's plateau shows under {listed(plateau) or 'none'}, "
            f"and its peak at the threshold under {listed(peak) or 'none'}."
        )
    else:
        text = "No reading of the text that we tried shows the paper's plateau, or its peak."
    if lowest := passing("winner-lowest-energy"):
        text += f" The winner does have the lowest energy under {listed(lowest)}."
    return text


EXHIBIT = Figure(
    title="Other readings, and controls",
    section="curves",
    place=2,
    job="truth",
    purpose="The text can be read in more than one way, so we tried others. A control is not in "
    "the paper.",
    build=draw,
    finding=find,
    caption="The phase diagram under each reading, with 95 % intervals. 'Constant fitness' "
    "ignores the formula; 'head start' gives the first n links to the first clause.",
    is_folded=True,
)
