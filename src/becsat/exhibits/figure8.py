"""Figure 8: the flips that ChainSAT and LC make."""

import pandas as pd

from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.cells import cell_means, draw_cells
from becsat.report.drawing.elements import legend_above
from becsat.report.exhibit import Figure
from becsat.solvers.table import CHAINSAT, LC
from becsat.wording import number


def draw(uniform: pd.DataFrame) -> Drawn:
    (k,) = nearest_sizes(uniform["k"], [5])
    runs = uniform[uniform["k"] == k]
    cells = cell_means(runs, runs["flips"])
    largest = max(cells["mean"].max(), 1)
    cells[["mean", "low", "high"]] = cells[["mean", "low", "high"]].clip(lower=0) / largest
    figure, (axes,) = new_figure(1, 1, (7.8, 3.4))
    draw_cells(axes, cells)
    axes.set(title=f"{k}-SAT", ylabel="Flips, as a share of the largest mean", ylim=(0, None))
    legend_above(figure, axes, columns=7)
    return figure, cells


def find(run: Run) -> str:
    totals = run["figure8"].groupby("solver")["mean"].sum()
    if not totals[CHAINSAT]:
        return "There is nothing to compare: ChainSAT makes no flip."
    meaning = run.explain(
        "same-flips",
        "LC works about as hard as ChainSAT, as the paper says.",
        "LC's effort differs from ChainSAT's.",
        "This run cannot tell whether LC's effort on 5-SAT equals ChainSAT's.",
    )
    ratio = number(totals[LC] / totals[CHAINSAT])
    k = run["figure8"]["k"].iloc[0]
    return f"{meaning} On {k}-SAT it makes {ratio} times as many flips."


EXHIBIT = Figure(
    label="Figure 8",
    title="The effort of ChainSAT and LC",
    paper_says="On 5-SAT, LC makes almost the same number of flips as ChainSAT.",
    build=draw,
    finding=find,
    caption="Each cell's mean number of flips and its 95 % interval, cut at 0, divided by the "
    "largest mean.",
)
