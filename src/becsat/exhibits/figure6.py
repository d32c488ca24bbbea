"""Figure 6: the mean connectivity of the other nodes."""

import pandas as pd

from becsat.analysis.shapes import courses
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn
from becsat.report.drawing.styles import styles_by_n
from becsat.report.drawing.sweep import draw_fitted, for_each_n, threshold_of
from becsat.report.exhibit import Figure


def draw(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    threshold = threshold_of(points, sat_threshold)
    label = "Mean non-winner connectivity"
    figure, numbers = for_each_n(points, curves, threshold, "non_winner_mean", label)
    axes, (n,) = figure.axes[0], nearest_sizes(points["n"], [50])
    # The inset gets a band of its own, since where the curves run depends on the model.
    low, high = axes.get_ylim()
    axes.set_ylim(low, high + 0.7 * (high - low))
    inset = axes.inset_axes((0.62, 0.7, 0.36, 0.25))
    style = styles_by_n(points["n"])[n] | {"markersize": 2}
    deviation = draw_fitted(inset, points, curves, "non_winner_std", n, **style)
    inset.set(xlabel="α", ylabel="Deviation", title=f"Standard deviation, n = {n}")
    figure.set_figheight(4.8)
    return figure, pd.concat([numbers, deviation])


def find(run: Run) -> str:
    meaning = run.explain(
        "mean-grows",
        "The other nodes do gain links as α grows.",
        "The other nodes' links do not always grow with α.",
        "This run cannot judge the claim that the other nodes gain links as α grows.",
    )
    return f"{meaning} {courses(run['figure6'], 'non_winner_mean', 'their mean')}"


EXHIBIT = Figure(
    label="Figure 6",
    title="The connectivity of the other nodes",
    paper_says="At low α every node but the winner has connectivity θ. The mean and the deviation "
    "then grow with α, faster left of the threshold, as hubs appear.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The mean connectivity of all nodes but the winner, against α; inset, its standard "
    "deviation within a graph. Points and lines are as in Figure 2.",
)
