"""Figure 4: the phase diagram."""

from typing import Any

import pandas as pd

from becsat import published
from becsat.analysis.crossings import crossings
from becsat.analysis.shapes import courses, points_of
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn
from becsat.report.drawing.elements import STRIPE_HALF_WIDTH, draw_papers
from becsat.report.drawing.sweep import for_each_n, k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, range_column
from becsat.wording import span


def draw(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    threshold = threshold_of(points, sat_threshold)
    figure, numbers = for_each_n(
        points, curves, threshold, "fraction_winner", "Mean fraction-winner"
    )
    if k_of(points) == 3:
        axes = figure.axes[0]
        end = published.WINNER_TAKES_ALL_BELOW
        draw_papers(axes, (0, end), 1, f"1 below α = {end}")
        axes.set_ylim(None, max(axes.get_ylim()[1], 1 + 0.07 * (1 - axes.get_ylim()[0])))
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
    text = f" Curves of different n cross at α = {span(found['alpha'], '.1f')}."
    if found["low"].max() > found["high"].min():
        text += " A transition would draw these crossings together, but they share no point."
    elif len(found) > 1:
        text += " This run cannot tell whether they share a point, as a transition would suggest."
    near = found[(found["alpha"] / run.threshold - 1).abs() < STRIPE_HALF_WIDTH]
    if pairs := ", and of ".join(f"n = {_pair(row)}" for row in near.to_dict("records")):
        text += f" Those of {pairs} cross within the threshold's band."
    return text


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
    "Points and lines are as in Figure 2. A crossing's range ends at the nearest α where the two "
    "curves' intervals lie apart.",
    columns=[
        Column("Curves of n", _pair),
        range_column("Cross at α", ("alpha", "low", "high"), ".1f"),
    ],
    shown_rows=_crossings,
)
