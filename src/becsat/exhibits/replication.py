"""Whether LC and NLC gain on ChainSAT."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.comparisons import Score
from becsat.analysis.gains import COMPARISONS, GAIN, LOSS, MEASURES, NEITHER
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import GREY, PAPER_COLOUR, series_style
from becsat.report.exhibit import Figure
from becsat.report.readable import number_column, range_column, text_column
from becsat.report.solver_rows import SCORE
from becsat.solvers.table import CHAINSAT, NLC, SHORT_LABELS, STEERED
from becsat.wording import interval, listed, p_value, percent

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_PANELS = {
    "cells": ("(a) By cell", "Untied cells won (%)"),
    "solved": ("(b) Solved", "Gain in each 100 formulas"),
    "satisfied": ("(c) Satisfied", "Gain in each 100 clauses"),
    "short": ("(d) Satisfied in the short runs", "Gain in each 100 clauses"),
}
_SIDES = {NEITHER: "no clear difference"}


def _draw_papers(axes: "Axes", rows: pd.DataFrame, places: np.ndarray) -> None:
    look: dict[str, Any] = {"color": PAPER_COLOUR, "markersize": 8, "markeredgewidth": 1.6}
    axes.plot(places, rows["paper_value"], "_", label="the paper's", **look)
    axes.vlines(places, rows["paper_low"], rows["paper_high"], PAPER_COLOUR, lw=5, alpha=0.13)
    for place, power in zip(places, rows["power"], strict=True):
        if pd.notna(power):
            text: dict[str, Any] = {"ha": "center", "va": "top", "rotation": 90, "fontsize": 7}
            axes.text(place, 0.985, percent(power), transform=axes.get_xaxis_transform(), **text)


def _draw_panel(axes: "Axes", rows: pd.DataFrame, solvers: list[str]) -> None:
    groups = rows["k"].map("{}-SAT".format).where(rows["measure"] != "retest", "4-SAT,\nretest")
    names = list(groups.unique())
    for rank, solver in enumerate(solvers):
        own = rows[rows["solver"] == solver]
        places = dodged(groups[own.index].map(names.index), rank, len(solvers))
        look = series_style(rank) | {"markersize": 4.5, "elinewidth": 1.2}
        draw_points(axes, own, places, "value", label=SHORT_LABELS[solver], **look)
        if own["paper_value"].notna().any():
            _draw_papers(axes, own, places)
    axes.axhline(rows["no_gain"].iloc[0], color=GREY, linewidth=0.7, zorder=0, label="no gain")
    axes.set_xticks(range(len(names)), names)
    axes.set_xlim(-0.5, len(names) - 0.5)
    axes.margins(y=0.35)


def draw(gains: pd.DataFrame) -> Drawn:
    shown = gains[gains["baseline"] == CHAINSAT]
    solvers = [name for name in SHORT_LABELS if name in set(shown["solver"])]
    figure, panels = new_figure(2, 2, (8, 5.8))
    for axes, (measure, (title, label)) in zip(panels, _PANELS.items(), strict=True):
        _draw_panel(axes, shown[shown["measure"].replace("retest", "cells") == measure], solvers)
        axes.set_ylabel(label)
        axes.set_title(title, loc="left")
    legend_above(figure, *panels, columns=4)
    return figure, gains


def _cases(rows: pd.DataFrame) -> str:
    names = [
        f"{SHORT_LABELS[row.solver]}'s {MEASURES[row.measure]} at k = {row.k}"
        for row in rows.itertuples()
    ]
    return listed(names) if len(names) <= 3 else f"{len(names)} comparisons"


def _retest(run: Run) -> str:
    table = run["replication"].query(f"k == 4 and solver == '{NLC}' and baseline == '{CHAINSAT}'")
    rows = table.set_index("measure")
    if not {"retest", "cells"} <= set(rows.index):
        return ""
    first, again = rows.loc["cells"], rows.loc["retest"]
    outcome = run.choose(
        "nlc-4sat", "confirms a gain", "rules out the paper's share", "leaves it open"
    )
    if run.worst("nlc-4sat")["allows_smaller_effect"]:
        outcome += ", but not a small gain"
    share = interval(again["value"], again["low"], again["high"], ".1f")
    text = f"A retest of the best case, NLC on 4-SAT, {outcome}: it wins {share} in 100 cells."
    if first["sample"] != "fresh":
        return text
    own = f"data == 'this run' and k == 4 and solver == '{NLC}' and baseline == '{CHAINSAT}'"
    table2 = run["sign_tests"].query(own)
    grids = pd.concat([table2, rows.loc[["cells", "retest"]]])
    pooled = Score(*(int(grids[name].sum()) for name in Score._fields))
    copies = run.config["replication"]
    number = len(table2) + copies["grids"][4] + copies["nlc_4sat_grids"]
    text += (
        f" All {number} grids give {pooled.wins} of {pooled.wins + pooled.losses}, or "
        f"{interval(*pooled.share_won(), '.1f')}"
    )
    p = pooled.sign_test()
    if pooled.wins < pooled.losses or COMPARISONS * p >= 0.05:
        return f"{text}, flattered by those that chose this case."
    alone = run.choose("nlc-4sat", "confirms", "does not confirm", "does not confirm")
    return (
        f"{text}, with p at {p_value(p)}, or {p_value(COMPARISONS * p, 2)} after allowing for the "
        f"choice among {COMPARISONS} cases. That hints at a real gain, which the retest alone "
        f"{alone}."
    )


def _beside_the_paper(cells: pd.DataFrame) -> str:
    cells = cells.dropna(subset="against_paper")
    if cells.empty:
        return ""
    excluded = (cells["against_paper"] == LOSS).sum()
    overlapping = (cells["high"] >= cells["paper_low"]).sum()
    if not excluded:
        return "The paper's share of cells won is not ruled out."
    text = f"The paper's share of cells won is ruled out in {excluded} of {len(cells)} cases"
    if overlapping == len(cells):
        return f"{text}, but its shares are estimates too, and their intervals overlap ours."
    return f"{text}."


def find(run: Run) -> str:
    table = run["replication"]
    is_steered = table["solver"].isin(STEERED) & (table["baseline"] == CHAINSAT)
    steered = table[is_steered & (table["measure"] != "flips")]
    gains, losses = (_cases(steered[steered["against_zero"] == side]) for side in (GAIN, LOSS))
    cells = steered[steered["measure"] == "cells"]
    sample = "fresh" if (cells["sample"] == "fresh").any() else "the solver grid's"
    gain = f"gains in {gains}" if gains else "brings no clear gain"
    loss = f"loses in {losses}" if losses else "has no clear loss"
    sentences = [
        f"On {sample} formulas, steering {gain}, and {loss}.",
        _beside_the_paper(cells),
        _retest(run),
    ]
    return " ".join(filter(None, sentences))


EXHIBIT = Figure(
    title="LC and NLC against ChainSAT",
    purpose="The paper's gains are small, so it takes many formulas to see them. LC with a "
    "shuffled order shows what any order would do.",
    build=draw,
    finding=find,
    caption="A cell holds the formulas of one size, and is won by the paper's rule. "
    "The number above a comparison is its power: the "
    "chance of seeing the paper's gain, if it is real. Pale red bars are the 95 % intervals of "
    "the paper's own shares. In each panel the intervals of LC and NLC are jointly at 95 %.",
    columns=[
        text_column("Measure", "measure", MEASURES),
        number_column("k", "k"),
        text_column("Solver", "solver", SHORT_LABELS),
        text_column("Against", "baseline", SHORT_LABELS),
        text_column("Sample", "sample"),
        number_column("Formulas", "instances"),
        SCORE,
        range_column("Measured (%)", ("value", "low", "high"), ".3g"),
        text_column("Beside no gain", "against_zero", _SIDES),
        range_column("Paper (%)", ("paper_value", "paper_low", "paper_high"), ".3g"),
        text_column("Beside the paper", "against_paper", _SIDES),
        number_column("Power for the paper's gain", "power", ".0%"),
    ],
)
