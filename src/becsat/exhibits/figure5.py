"""Figure 5: the second derivative of the phase diagram's fits."""

from typing import TYPE_CHECKING, Any

import pandas as pd

from becsat import published
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import draw_stripe, legend_above
from becsat.report.drawing.styles import GREY, INK, PAPER_COLOUR, alpha_label, styles_by_n
from becsat.report.drawing.sweep import k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import listed, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def _mark_loci(axes: "Axes", n: int) -> None:
    look: dict[str, Any] = {"color": PAPER_COLOUR, "linewidth": 1.2}
    if n in published.LOCUS_VARIABLES:
        label = f"The paper: a local maximum near {published.SAT_THRESHOLD}"
        axes.axvline(published.SAT_THRESHOLD, linestyle="--", label=label, **look)
    for alpha in published.CURVATURE_AT_100 if n == 100 else ():
        label = "The paper: high curvature near {:g} and {:g}".format(*published.CURVATURE_AT_100)
        axes.axvline(alpha, linestyle=":", label=label, **look)


def draw(
    points: pd.DataFrame, curves: pd.DataFrame, peaks: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    sizes = nearest_sizes(points["n"], [*published.LOCUS_VARIABLES, 100])
    figure, panels = new_panels(len(sizes), 2, (3.4, 2.2))
    both = pd.concat([curves.assign(series="curve"), peaks.assign(series="local maximum")])
    both = both[(both["measure"] == "fraction_winner") & both["n"].isin(sizes)]
    for axes, n in zip(panels, sizes, strict=True):
        own = both[both["n"] == n]
        curve, maxima = own[own["series"] == "curve"], own[own["series"] == "local maximum"]
        colour = styles_by_n(points["n"])[n]["color"]
        axes.axhline(0, color=GREY, linewidth=0.5)
        axes.plot(curve["alpha"], curve["second_derivative"], color=colour, linewidth=1.4)
        draw_stripe(axes, threshold_of(points, sat_threshold))
        if k_of(points) == 3:
            _mark_loci(axes, n)
        axes.plot(
            maxima["alpha"], maxima["second_derivative"], "v", color=INK, label="local maximum"
        )
        for place in maxima[["alpha", "second_derivative"]].to_numpy():
            axes.annotate(f"{place[0]:.2f}", place, (0, 6), textcoords="offset points", ha="center")
        axes.margins(y=0.14)
        axes.set_title(f"n = {n}")
    figure.supxlabel(alpha_label(k_of(points)), fontsize="medium")
    figure.supylabel("Second derivative of the fit", fontsize="medium")
    legend_above(figure, *panels, columns=2)
    return figure, both[["series", "n", "alpha", "second_derivative"]]


def find(run: Run) -> str:
    meaning = run.explain(
        "locus",
        "Our second derivative does peak near the threshold.",
        "Our second derivative does not peak where the paper's does.",
        "This run cannot tell whether our second derivative peaks where the paper's does.",
    )
    peaks = run["figure5"].query("series == 'local maximum'")
    if peaks.empty:
        return f"{meaning} Our fits have no such peak in the range swept."
    return (
        f"{meaning} For n = {listed(peaks['n'].unique())} the fits' peaks lie at α = "
        f"{span(peaks['alpha'], '.1f')}; the threshold is {run.threshold:g}."
    )


EXHIBIT = Figure(
    label="Figure 5",
    title="The second derivative of the fit",
    paper_says="For 25, 50 and 75 variables the second derivative has a local maximum near the "
    "SAT threshold, which therefore acts as the critical temperature. For 100 variables, odd "
    "values near α = 10 bend the fit near 2.6 and 8.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The second derivative of Figure 4's fits, with its local maxima. On 3-SAT, red "
    "lines are the places that the paper names.",
)
