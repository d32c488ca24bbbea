"""Figure 5: the second derivative of the phase diagram's fits."""

from typing import TYPE_CHECKING, Any

import pandas as pd

from becsat import published
from becsat.analysis.coverage import as_for_3sat
from becsat.analysis.fits import troughs_of
from becsat.analysis.locus import NEAR, can_place_peak
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import draw_stripe, legend_above
from becsat.report.drawing.styles import GREY, INK, PAPER_COLOUR, alpha_label, styles_by_n
from becsat.report.drawing.sweep import alphas_of, k_of, threshold_of
from becsat.report.exhibit import Figure
from becsat.wording import listed, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PEAK, _TROUGH = "local maximum", "local minimum"


def _mark_loci(axes: "Axes", n: int) -> None:
    look: dict[str, Any] = {"color": PAPER_COLOUR, "linewidth": 1.2}
    if n in published.LOCUS_VARIABLES:
        label = f"The paper: a local maximum near {published.SAT_THRESHOLD}"
        axes.axvline(published.SAT_THRESHOLD, linestyle="--", label=label, **look)
    for alpha in published.CURVATURE_AT_100 if n == 100 else ():
        label = "The paper: high curvature near {:g} and {:g}".format(*published.CURVATURE_AT_100)
        axes.axvline(alpha, linestyle=":", label=label, **look)


def _mark_turns(axes: "Axes", rows: pd.DataFrame) -> None:
    for series, marker, colour in ((_PEAK, "v", INK), (_TROUGH, "^", GREY)):
        for place in rows.loc[rows["series"] == series, ["alpha", "second_derivative"]].to_numpy():
            axes.plot(*place, marker, color=colour, label=series)
            label = f"{place[0]:.1f}"
            text = axes.annotate(label, place, (0, 6), textcoords="offset points", ha="center")
            text.set_bbox({"color": "white", "pad": 0.5})  # a line of the paper's may pass here


def draw(
    points: pd.DataFrame, curves: pd.DataFrame, peaks: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    sizes = nearest_sizes(points["n"], [*published.LOCUS_VARIABLES, 100])
    threshold = threshold_of(points, sat_threshold)
    figure, panels = new_panels(len(sizes), 2, (3.4, 2.2))
    rows = curves.assign(series="curve")
    is_whole = can_place_peak(as_for_3sat(alphas_of(points), threshold))
    if is_whole:
        turns = peaks.assign(series=_PEAK), troughs_of(curves).assign(series=_TROUGH)
        rows = pd.concat([rows, *turns])
    rows = rows[(rows["measure"] == "fraction_winner") & rows["n"].isin(sizes)]
    for axes, n in zip(panels, sizes, strict=True):
        own = rows[rows["n"] == n]
        curve = own[own["series"] == "curve"]
        look = {"color": styles_by_n(points["n"])[n]["color"], "linewidth": 1.4}
        axes.axhline(0, color=GREY, linewidth=0.5, label="no curvature")
        axes.plot(curve["alpha"], curve["second_derivative"], **look)
        draw_stripe(axes, threshold)
        if is_whole and k_of(points) == 3:
            _mark_loci(axes, n)
        _mark_turns(axes, own)
        axes.margins(y=0.14)
        axes.set_title(f"n = {n}")
    figure.supxlabel(alpha_label(k_of(points)), fontsize="medium")
    figure.supylabel("Second derivative of the fit", fontsize="medium")
    legend_above(figure, *panels, columns=min(len(sizes), 2))
    return figure, rows[["series", "n", "alpha", "second_derivative"]]


def _on_the_troughs(run: Run) -> str:
    """The paper speaks of high curvature, which a trough is too."""
    table = run["figure5"]
    troughs = table[table["series"] == _TROUGH]
    at_100 = troughs.loc[troughs["n"] == 100, "alpha"]
    if run.k != 3 or at_100.empty:
        return ""
    text = (
        f" For n = 100 it has troughs near {listed(f'{alpha:.1f}' for alpha in at_100)}. The "
        "paper's 'high curvature' near 2.6 and 8 may mean those, but our rule counts only peaks."
    )
    sharing = [troughs.loc[(troughs["alpha"] - at).abs() < NEAR, "n"].nunique() for at in at_100]
    if min(sharing) == table["n"].nunique() > 1:
        text += " Every n drawn has these troughs, where the paper sets n = 100 apart."
    return text


def find(run: Run) -> str:
    meaning = run.explain(
        "locus",
        "Our second derivative does peak where the paper's does.",
        "Our second derivative does not peak where the paper's does.",
        "This run cannot tell whether our second derivative peaks where the paper's does.",
    )
    peaks = run["figure5"][run["figure5"]["series"] == _PEAK]
    if len(peaks):
        meaning += (
            f" For n = {listed(peaks['n'].unique())} the fits' peaks lie at α = "
            f"{span(peaks['alpha'], '.1f')}; the threshold is {run.threshold:g}."
        )
    return meaning + _on_the_troughs(run)


EXHIBIT = Figure(
    label="Figure 5",
    title="The second derivative of the fit",
    paper_says="For 25, 50 and 75 variables the second derivative has a local maximum near the "
    "SAT threshold, which therefore acts as the critical temperature. For 100 variables, odd "
    "values near α = 10 bend the fit near 2.6 and 8.",
    k="sweep",
    build=draw,
    finding=find,
    caption="The second derivative of Figure 4's fits. Its turns are marked only in a sweep "
    "of the paper's whole range, since they move with the range.",
)
