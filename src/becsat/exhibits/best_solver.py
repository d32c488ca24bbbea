"""The steered solvers beside probSAT."""

import pandas as pd

from becsat.analysis.gains import leads_over_probsat
from becsat.analysis.intervals import share_of
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import GREY, series_style
from becsat.report.exhibit import Figure
from becsat.report.solver_rows import FIRST_OF_EACH_CELL
from becsat.solvers.table import CHAINSAT, EAGER, LABELS, PROBSAT, SHORT_LABELS, STEERED
from becsat.wording import k_sat, listed, number

_SOLVERS = (*STEERED, CHAINSAT, PROBSAT)
_PANELS = {"solved": "Formulas solved, in each 100", "lead": "Less those that probSAT solves"}


def draw(uniform: pd.DataFrame) -> Drawn:
    widths = sorted(set(uniform["k"]))
    rows = []
    for k, runs in uniform[uniform["length"] == "full"].groupby("k"):
        for solver in _SOLVERS:
            solved = runs.loc[runs["solver"] == solver, "solved"]
            rows.append(("solved", k, solver, *share_of(solved.sum(), len(solved)).scaled(100)))
        rows += [("lead", k, name, *lead) for name, lead in leads_over_probsat(runs, k).items()]
    numbers = pd.DataFrame(rows, columns=["measure", "k", "solver", "value", "low", "high"])
    figure, panels = new_figure(1, 2, (7.4, 3.2))
    for axes, (measure, label) in zip(panels, _PANELS.items(), strict=True):
        by_solver = numbers[numbers["measure"] == measure].groupby("solver", sort=False)
        for rank, (solver, own) in enumerate(by_solver):
            places = dodged(own["k"].map(widths.index), rank, len(by_solver))
            look = series_style(rank) | {"markersize": 4.5, "label": SHORT_LABELS[solver]}
            draw_points(axes, own, places, "value", **look)
        axes.axhline(0, color=GREY, linewidth=0.6, zorder=0)
        axes.set_xticks(range(len(widths)), [f"{k}-SAT" for k in widths])
        axes.set(xlim=(-0.5, len(widths) - 0.5), ylabel=label)
    legend_above(figure, panels[0])
    return figure, numbers


def _on_the_chances(run: Run) -> str:
    """On wider clauses, the paper gives ChainSAT far smaller p₁ and p₂."""
    rows = run["solver_arms"][run["solver_arms"]["benchmark"] == FIRST_OF_EACH_CELL]
    if rows.empty:
        return ""
    shares = rows.assign(share=(100 * rows["solved"] / rows["instances"]).astype(float))
    solved = shares.pivot(index="k", columns="solver", values="share")
    before, after = (solved[LABELS[PROBSAT]] - solved[LABELS[own]] for own in (CHAINSAT, EAGER))
    changes = listed(
        f"from {number(before[k], 'z.0f')} to {number(after[k], 'z.0f')} on {k}-SAT"
        for k in solved.index
    )
    text = f"on a subsample, the lead over plain ChainSAT goes {changes}."
    if ((before > 0) & (after < before)).all():
        return f" Part of it comes from ChainSAT's p₁ and p₂. With those of 3-SAT, {text}"
    return f" If ChainSAT takes the p₁ and p₂ of 3-SAT, then {text}"


def find(run: Run) -> str:
    text = run.explain(
        "best-solver",
        "The steered solver beats probSAT.",
        "The steered solver is not the best.",
        "This run cannot rank the steered solver against probSAT.",
    )
    parts = run.parts("best-solver").astype({"k": int})
    is_open = parts["verdict"] == INCONCLUSIVE
    if is_open.all():
        return text
    decided = parts[~is_open].itertuples()
    leads = listed(f"{number(-part.measured, 'z.0f')} on {part.k}-SAT" for part in decided)
    text += f" In formulas solved out of 100, probSAT's lead is {leads}"
    if is_open.any():
        text += f"; it is open on {k_sat(parts.loc[is_open, 'k'])}"
    return f"{text}.{_on_the_chances(run)}"


EXHIBIT = Figure(
    title="Beside a standard solver",
    purpose="The abstract claims the best-performing solver. probSAT is a standard local search "
    "of the same years, and by default gets about the same CPU time.",
    build=draw,
    finding=find,
    caption="On Table 2's random formulas. The intervals on the left are at 95 %; those on the "
    "right are paired by formula, and hold together at 95 %. The next table has the runs with "
    "other p₁ and p₂, which are ChainSAT's chances to go downhill and to end a chain.",
)
