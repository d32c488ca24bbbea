"""A control that would give the paper's curves, beside each number that the paper states."""

from typing import Any

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.stated import beside_the_paper
from becsat.analysis.statistics import (
    POINT_COLUMNS,
    fraction_winner_of,
    nearest_sizes,
    reading_name,
)
from becsat.claims.run import Run
from becsat.claims.verdicts import REPRODUCED
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_papers, draw_points, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, INK, series_style
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, text_column
from becsat.stages.instances import ModelValues
from becsat.wording import number

_CONTROL = {"head_start": True, "constant_fitness": True}


def _curve(alphas: np.ndarray, theta: float) -> np.ndarray:
    """With equal fitness a node's links grow as t^(1 / (1 + θ)), from n links at t = n."""
    return np.minimum(1, alphas ** (-theta / (1 + theta)))


def _described(reading: str) -> str:
    return "the algorithm as described" if reading == "as described" else "this run's model"


def draw(
    points: pd.DataFrame, reading_points: pd.DataFrame, model: ModelValues, fit: dict[str, int]
) -> Drawn:
    is_control = reading_points["reading"] == reading_name(model | _CONTROL)
    own = fraction_winner_of(points)
    curves = {
        "model": own,
        "control": fraction_winner_of(reading_points[is_control].query("sample == 'sweep'")),
        "curve": own[["n", "alpha"]].assign(mean=_curve(own["alpha"].to_numpy(), model["theta"])),
    }
    labels = {"model": _described(reading_name(model)), "control": "head start, constant fitness"}
    sizes = nearest_sizes(own["n"], [10, 100])
    figure, panels = new_figure(1, len(sizes), (7.4, 3.3), sharey=True)
    for axes, n in zip(panels, sizes, strict=True):
        for rank, (series, label) in enumerate(labels.items()):
            shown = curves[series][curves[series]["n"] == n]
            draw_points(axes, shown, "alpha", label=label, **series_style(rank))
        alphas = np.linspace(own["alpha"].min(), own["alpha"].max(), 200)
        label = "min(1, α^(−θ / (1 + θ)))"
        axes.plot(alphas, _curve(alphas, model["theta"]), color=INK, linewidth=0.9, label=label)
        draw_papers(axes, (0, published.WINNER_TAKES_ALL_BELOW), 1, "1 below α = 1.1")
        axes.set(title=f"n = {n}", xlabel=ALPHA_LABEL, xlim=(0, None), ylim=(None, 1.07))
    panels[0].set_ylabel("Mean fraction-winner")
    if curves["control"].empty:
        draw_note(panels[0], "The control is not among\nthis run's readings")
    legend_above(figure, panels[0], columns=3)
    plotted = [table.assign(series=series) for series, table in curves.items()]
    numbers = pd.concat([beside_the_paper(curves, fit["degree"]).assign(series="stated"), *plotted])
    stated = ["series", "statement", "paper", *curves, *(f"{series}_matches" for series in curves)]
    return figure, numbers[[*stated, *POINT_COLUMNS]].astype({"n": "Int64", "formulas": "Int64"})


def _stated(run: Run) -> pd.DataFrame:
    return run["head_start"].query("series == 'stated'")


def _cell(header: str, series: str) -> Column:
    def cell(row: Any) -> str:
        if pd.isna(row[series]):
            return ""
        return f"{number(row[series])} {'✓' if row[f'{series}_matches'] else '✗'}"

    return Column(header, cell, "number")


def tease(run: Run) -> str:
    control = run.verdicts_under(run.reading(**_CONTROL))["verdict"]
    own = run.verdicts_under(run.reading())["verdict"]
    if control.empty or own.empty or run.reading(**_CONTROL) == run.reading():
        return ""
    holds, own_holds = (control == REPRODUCED).sum(), (own == REPRODUCED).sum()
    if holds > own_holds:
        meaning = "Giving the first clause a head start, and ignoring the formula, comes closer."
    else:
        meaning = "Giving the first clause a head start, and ignoring the formula, comes no closer."
    ours = _described(run.reading())
    return (
        f"{meaning} That satisfies {holds} of {len(control)} claims about graphs, where {ours} "
        f"satisfies {own_holds}. This is a hypothesis, not a statement about the authors' program."
    )


def find(run: Run) -> str:
    stated = _stated(run).dropna(subset="control")
    if not tease(run) or stated.empty:
        return "This run cannot compare the head start with another model."
    missed = stated.loc[~stated["control_matches"].astype(bool), "paper"]
    text = f"{tease(run)} It misses {len(missed) or 'none'} of the {len(stated)} numbers"
    if missed.str.contains(str(published.SAT_THRESHOLD)).any():
        text += ", and does not explain the peak at the threshold"
    return f"{text}."


EXHIBIT = Figure(
    title="What would give the paper's curves",
    purpose="The control sends the first n links to the first clause, and makes all clauses "
    "equally fit. We found it by looking for the paper's plateau, so its matches count for less "
    "than predictions would.",
    build=draw,
    finding=find,
    caption="Means with 95 % intervals. The one-line curve holds nothing of the formula but its "
    "size. In the table, ✓ marks a value that agrees with the paper's.",
    columns=[
        text_column("Quantity", "statement"),
        Column("Paper", lambda row: row["paper"], "paper"),
        _cell("Control", "control"),
        _cell("One-line curve", "curve"),
        _cell("The algorithm", "model"),
    ],
    shown_rows=_stated,
)
