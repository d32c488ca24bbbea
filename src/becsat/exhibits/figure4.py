"""Figure 4: the phase diagram."""

from typing import Any

import pandas as pd

from becsat.analysis.coverage import PLATEAU
from becsat.analysis.crossings import crossings
from becsat.analysis.shapes import courses, points_of
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn
from becsat.report.drawing.sweep import draw_papers, for_each_n, threshold_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, range_column
from becsat.wording import span


def draw(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    threshold = threshold_of(points, sat_threshold)
    figure, numbers = for_each_n(
        points, curves, threshold, "fraction_winner", "Mean fraction-winner"
    )
    axes = figure.axes[0]
    draw_papers(axes, points, PLATEAU, 1, f"1 below α = {PLATEAU[1]}")
    axes.margins(y=0.07)
    crossed = crossings(points_of(numbers, "fraction_winner"))
    numbers = pd.concat([numbers, crossed.assign(series="crossing", measure="fraction_winner")])
    return figure, numbers.astype({"n": "int64", "other_n": "Int64"})


def _crossings(run: Run) -> pd.DataFrame:
    return run["figure4"].query("series == 'crossing'")


def _pair(row: Any) -> str:
    return f"{row['n']:.0f} and {row['other_n']:.0f}"


def _on_the_crossings(run: Run) -> str:
    found = _crossings(run)
    if found.empty:
        return ""
    smallest, largest = found.iloc[0], found.iloc[-1]
    if not smallest["low"] > run.threshold > largest["high"]:
        return f" Curves of different n cross at α = {span(found['alpha'], '.1f')}."
    return (
        " A Bose gas's curves would cross ever nearer to its transition as it grew. Our crossings "
        f"pass the threshold and move on, from α = {smallest['alpha']:.1f} for n = "
        f"{_pair(smallest)} to {largest['alpha']:.1f} for {_pair(largest)}."
    )


def find(run: Run) -> str:
    verdicts = {run.verdict("winner-takes-all"), run.verdict("fraction-falls")}
    if verdicts == {REPRODUCED}:
        meaning = "The curves start at 1 and fall, as the paper says."
    elif NOT_REPRODUCED in verdicts:
        meaning = "These are not the curves that the paper describes."
    elif run.k != 3:
        meaning = "The paper has no such curves for this k."
    else:
        meaning = "This run cannot tell whether these are the paper's curves."
    text = f"{meaning} " + courses(run["figure4"], "fraction_winner", "the winner's share")
    start = run.parts("winner-takes-all")["measured"].dropna()
    if len(start):
        text += f" Below α = 1.1 it averages {span(start)}, where the paper has 1."
    return text + _on_the_crossings(run)


EXHIBIT = Figure(
    label="Figure 4",
    title="The phase diagram",
    paper_says="The winner has every link below α = 1.1, and the vast majority below the "
    "threshold. Its share falls as α grows, for every n.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The share of all links that touch the best-linked node, against α. "
    "Points and lines are as in Figure 2.",
    columns=[
        Column("Curves of n", _pair),
        range_column(
            "Cross at α (range in which their intervals overlap)", ("alpha", "low", "high"), ".1f"
        ),
    ],
    shown_rows=_crossings,
)
