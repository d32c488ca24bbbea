"""Figure 4: the phase diagram."""

import pandas as pd

from becsat import published
from becsat.analysis.shapes import courses
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn
from becsat.report.drawing.elements import draw_papers
from becsat.report.drawing.sweep import for_each_n, threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import span


def draw(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    threshold = threshold_of(points, sat_threshold)
    figure, numbers = for_each_n(
        points, curves, threshold, "fraction_winner", "Mean fraction-winner"
    )
    axes = figure.axes[0]
    end = published.WINNER_TAKES_ALL_BELOW
    draw_papers(axes, (0, end), 1, f"1 below α = {end}")
    axes.set_ylim(None, max(axes.get_ylim()[1], 1 + 0.07 * (1 - axes.get_ylim()[0])))
    return figure, numbers


def find(run: Run) -> str:
    verdicts = {run.verdict("winner-takes-all"), run.verdict("fraction-falls")}
    if verdicts == {REPRODUCED}:
        meaning = "The curves start at 1 and fall, as the paper says."
    elif NOT_REPRODUCED in verdicts:
        meaning = "These are not the curves that the paper describes."
    else:
        meaning = "This run cannot tell whether these are the paper's curves."
    text = f"{meaning} As α grows, the winner's share {courses(run['figure4'], 'fraction_winner')}."
    start = run.parts("winner-takes-all")["measured"].dropna()
    if len(start):
        text += f" Below α = 1.1 it averages {span(start)}, where the paper has 1."
    return text


EXHIBIT = Figure(
    label="Figure 4",
    title="The phase diagram",
    paper_says="The winner has every link below α = 1.1, and the vast majority below the "
    "threshold. Its share falls as α grows, for every n.",
    build=draw,
    finding=find,
    caption="The share of all links that touch the best-linked node, against α. "
    "Points and lines are as in Figure 2.",
)
