"""Figure 2: the shares of the three classes."""

import pandas as pd

from becsat.analysis.shapes import points_of
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.graphs.phases import PHASES
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import legend_above
from becsat.report.drawing.styles import alpha_label, series_style
from becsat.report.drawing.sweep import BARS, draw_fitted, k_of
from becsat.report.exhibit import Figure
from becsat.wording import span

_MEASURES = ("fit_get_rich", "partial_bec", "full_bec")


def draw(points: pd.DataFrame, curves: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7, 4.4))
    (n,) = nearest_sizes(points["n"], [100])
    numbers = [
        draw_fitted(axes, points, curves, measure, n, label=PHASES[rank], **series_style(rank))
        for rank, measure in enumerate(_MEASURES)
    ]
    axes.set(xlabel=alpha_label(k_of(points)), ylabel=f"Share of graphs, n = {n}")
    axes.set_ylim(-0.03, 1.03)
    legend_above(figure, axes)
    return figure, pd.concat(numbers)


def find(run: Run) -> str:
    table = run["figure2"]
    shares = {
        phase: points_of(table, measure)["mean"]
        for phase, measure in zip(PHASES, _MEASURES, strict=True)
    }
    prevailing = [phase for phase, share in shares.items() if share.min() > 0.5]
    meaning = (
        f"most graphs are {prevailing[0]} at every α tried"
        if prevailing
        else "no one class has most of our graphs at every α"
    )
    return (
        f"With {table['n'].iloc[0]} variables, {meaning}. "
        f"Full BEC makes up {span(shares['full BEC'], '.0%')} of them."
    )


EXHIBIT = Figure(
    label="Figure 2",
    title="The three classes of graph",
    paper_says="With 100 variables, many graphs reach full BEC, and BEC becomes more common as α "
    "falls.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The share of graphs in each of the three classes, against α. " + BARS,
)
