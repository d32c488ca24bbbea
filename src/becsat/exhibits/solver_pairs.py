"""The gains on Table 2's own formulas."""

import numpy as np
import pandas as pd

from becsat.analysis.comparisons import paired_gains, pairs_in
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import GREY, series_style
from becsat.report.exhibit import Figure
from becsat.solvers.table import CHAINSAT, LABELS, PROBSAT, STEERED
from becsat.wording import listed

_PANELS = (
    ("solved", "full", "Solved", "instances"),
    ("satisfied", "full", "Satisfied", "clauses"),
    ("satisfied", "short", "Satisfied, short runs", "clauses"),
)


def draw(uniform: pd.DataFrame) -> Drawn:
    gains = paired_gains(uniform)
    widths = sorted(set(uniform["k"]))
    figure, panels = new_figure(1, 3, (8, 3.6))
    # probSAT's gain would dwarf the others; it is in the numbers and in the table of all solvers.
    pairs = [pair for pair in pairs_in(uniform) if PROBSAT not in pair]
    for axes, (measure, length, title, unit) in zip(panels, _PANELS, strict=True):
        panel = gains[(gains["measure"] == measure) & (gains["length"] == length)]
        for rank, (solver, baseline) in enumerate(pairs):
            series = panel[(panel["solver"] == solver) & (panel["baseline"] == baseline)]
            places = dodged(np.searchsorted(widths, series["k"]), rank, len(pairs))
            label = f"{LABELS[solver]} − {LABELS[baseline]}"
            draw_points(
                axes, series, places, "gain", label=label, markersize=4.5, **series_style(rank)
            )
        axes.axhline(0, color=GREY, linewidth=0.6, zorder=0)
        axes.set_xticks(range(len(widths)), map(str, widths))
        axes.set_xlim(-0.5, len(widths) - 0.5)
        axes.set(title=title, xlabel="Clause width, k", ylabel=f"Gain (% of the {unit})")
    legend_above(figure, panels[0], columns=2)
    return figure, gains


def find(run: Run) -> str:
    table = run["solver_pairs"]
    rows = table[table["solver"].isin(STEERED) & (table["baseline"] == CHAINSAT)]
    gains, losses = (rows["low"] > 0).sum(), (rows["high"] < 0).sum()
    counts = {"gain": gains, "lose": losses}
    clear = listed(f"{side} in {number}" for side, number in counts.items() if number)
    if not clear:
        return "Formula by formula, no comparison shows a clear gain or loss for LC or NLC."
    return f"Formula by formula, LC and NLC clearly {clear} of the {len(rows)} comparisons."


EXHIBIT = Figure(
    title="Table 2's formulas, paired by instance",
    purpose="The gains on Table 2's own formulas, with LC also set against its control.",
    build=draw,
    finding=find,
    caption="The intervals of a panel hold together at 95 %.",
)
