"""Figure S4: the spread of the other nodes' connectivity."""

import pandas as pd

from becsat.analysis.shapes import courses
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.styles import alpha_label, styles_by_n
from becsat.report.drawing.sweep import draw_fitted, k_of
from becsat.report.exhibit import Figure


def draw(points: pd.DataFrame, curves: pd.DataFrame) -> Drawn:
    sizes = nearest_sizes(points["n"], [10, 50, 100])
    numbers = []
    figure, panels = new_figure(1, len(sizes), (7.5, 2.9), sharey=True)
    for axes, n in zip(panels, sizes, strict=True):
        style = styles_by_n(points["n"])[n]
        numbers.append(draw_fitted(axes, points, curves, "non_winner_std", n, **style))
        axes.set(title=f"n = {n}")
    figure.supxlabel(alpha_label(k_of(points)), fontsize="medium")
    panels[0].set_ylabel("Standard deviation of\nnon-winner connectivity")
    return figure, pd.concat(numbers)


def find(run: Run) -> str:
    meaning = run.explain(
        "hubs-grow",
        "The other nodes do grow more unequal with α.",
        "The other nodes do not grow more unequal with α at every size.",
        "This run cannot judge the claim that the other nodes grow more unequal with α.",
    )
    return f"{meaning} {courses(run['figureS4'], 'non_winner_std', 'the deviation')}"


EXHIBIT = Figure(
    label="Figure S4",
    title="The spread of the other nodes' connectivity",
    paper_says="The deviation grows with α, which shows new hubs emerging.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The standard deviation of non-winner connectivity within a graph, against α. "
    "Points and lines are as in Figure 2.",
)
