"""Figure 7: the clauses that ChainSAT and LC satisfy."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.cells import cell_means, draw_cells
from becsat.report.drawing.elements import legend_above
from becsat.report.exhibit import Figure
from becsat.solvers.table import CHAINSAT, LC
from becsat.wording import listed, number

_SLIGHT = 0.2  # in percent of the clauses


def draw(uniform: pd.DataFrame) -> Drawn:
    cells = cell_means(uniform, 100 * uniform["satisfied"] / uniform["m"])
    cells[["low", "high"]] = cells[["low", "high"]].clip(0, 100)
    widths = sorted(set(cells["k"]))
    figure, panels = new_figure(len(widths), 1, (7.8, 0.5 + 1.9 * len(widths)))
    for axes, k in zip(panels, widths, strict=True):
        draw_cells(axes, cells[cells["k"] == k])
        axes.set(title=f"{k}-SAT", ylabel="Clauses satisfied (%)")
    legend_above(figure, panels[0], columns=7)
    return figure, cells


def find(run: Run) -> str:
    cells = run["figure7"].pivot_table("mean", ["k", "n", "m"], "solver")
    gains = (cells[LC] - cells[CHAINSAT]).groupby("k").mean()
    meaning = "The two solvers' curves nearly coincide."
    if gains.abs().max() > _SLIGHT:
        meaning = "In this sample, the two solvers' curves differ."
    shown = listed(f"{number(gain, '+.3f')} for k = {k}" for k, gain in gains.items())
    text = f"{meaning} Per 100 clauses, LC's count less ChainSAT's is {shown}."
    if (run["replication"].query("measure == 'satisfied'")["sample"] == "fresh").any():
        text += " The verdicts below come from a larger sample of fresh formulas."
    return text


EXHIBIT = Figure(
    label="Figure 7",
    title="Clauses satisfied by ChainSAT and LC",
    paper_says="LC satisfies more clauses than ChainSAT, clearly so on 3-SAT.",
    build=draw,
    finding=find,
    caption="The share of clauses satisfied when a run ends: each cell's mean, with a 95 % "
    "interval over its formulas, unless they all give the same.",
)
