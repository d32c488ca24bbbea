"""How long the clause order steers a run."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_lines, legend_above
from becsat.report.drawing.styles import series_colours
from becsat.report.exhibit import Figure
from becsat.solvers.table import LABELS
from becsat.wording import count


def draw(mark_rows: pd.DataFrame) -> Drawn:
    sums = mark_rows.groupby(["solver", "k", "n", "m", "limit"], as_index=False).agg(
        formulas=("steered", "size"), steered=("steered", "mean"), cycles=("cycles", "mean")
    )
    sums["share_made"] = sums["steered"] / sums.groupby(["solver", "k"])["steered"].transform("max")
    figure, panels = new_figure(1, 2, (7.4, 3.3), sharey=True)
    for axes, (solver, table) in zip(panels, sums.groupby("solver"), strict=True):
        curves = table.assign(line=table["k"].map("k = {}".format))
        colours = series_colours(curves["line"])
        draw_lines(
            axes, curves, "limit", "share_made", colours, style="line", markers=True, dashes=False
        )
        axes.set(title=LABELS[solver], xscale="log", xlabel="Cycles so far", ylim=(0, 1.03))
    panels[0].set_ylabel("Share of the run's steered\npicks already made")
    legend_above(figure, panels[0])
    return figure, sums


def find(run: Run) -> str:
    table = run["marks"]
    whole = table.groupby(["solver", "k"])["cycles"].max()
    spent = table.query("share_made >= 0.9").groupby(["solver", "k"])[["limit", "cycles"]].min()
    if spent.empty:
        return "The order never steers: these runs end before their first pick."
    is_early = (spent["cycles"] / whole).max() <= 0.1
    return (
        f"At the threshold with {table['n'].iloc[0]} variables, the order steers "
        f"{'only the start of a run' if is_early else 'a good part of some runs'}. Nine tenths of "
        f"the steered picks are made by cycle {count(spent['limit'].max())}, of up to "
        f"{count(table['limit'].max())}."
    )


EXHIBIT = Figure(
    title="How long the order steers",
    purpose="LC and NLC mark each clause that they pick, and never clear a mark. Once the "
    "candidates are all marked, they choose just as ChainSAT does.",
    build=draw,
    finding=find,
    caption="Means over formulas at the SAT threshold. A run that finds a solution stops there.",
)
