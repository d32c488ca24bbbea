"""Figure 3: the share of condensed graphs."""

import pandas as pd

from becsat import published
from becsat.analysis.shapes import points_of
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED
from becsat.report.drawing.canvas import Drawn
from becsat.report.drawing.sweep import draw_papers, for_each_n, threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import span


def draw(points: pd.DataFrame, curves: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    label = "Share of BEC graphs, partial or full"
    figure, numbers = for_each_n(points, curves, threshold_of(points, sat_threshold), "bec", label)
    axes = figure.axes[0]
    dense = published.FIT_GET_RICH_ABOVE, published.HIGHEST_ALPHA
    draw_papers(axes, points, (0, published.BEC_BELOW), 1.08, "mostly BEC")
    draw_papers(axes, points, dense, 1.08, "fit-get-rich")
    axes.set(ylim=(-0.03, 1.16), yticks=[0, 0.2, 0.4, 0.6, 0.8, 1])
    axes.spines["left"].set_bounds(-0.03, 1)  # the paper's ranges stand above the scale
    return figure, numbers


def find(run: Run) -> str:
    sizes = run.where("bec-below-3", NOT_REPRODUCED)
    meaning = run.explain(
        "bec-below-3",
        "Most graphs with α < 3 do condense.",
        f"For {sizes}, under half of all graphs with α < 3 condense.",
        "This run cannot tell whether most graphs with few clauses condense.",
    )
    points = points_of(run["figure3"], "bec")
    few = points[points["alpha"] < published.BEC_BELOW]
    if few.empty:
        return meaning
    shares = span(few.groupby("n")["mean"].mean(), ".0%")
    return f"{meaning} Over α = {span(few['alpha'], '.2g')}, the share by n is {shares}."


EXHIBIT = Figure(
    label="Figure 3",
    title="How many graphs condense",
    paper_says="Below α = 3 a graph is most likely condensed. The drop flattens near the SAT "
    "threshold, and above α = 5 graphs are fit-get-rich.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The share of graphs that are partial or full BEC, against α. Points and lines "
    "are as in Figure 2. The red bars mark ranges of α; their height means nothing.",
)
