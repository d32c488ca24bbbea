"""Links against energy, in our graphs and in networks whose statistics are known."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.occupation import LARGEST_MISFIT
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.graphs.occupation import BOSE, FITNESS_ALONE, ROOT_OF_FITNESS, RUN, SHUFFLED
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import PALE, series_style
from becsat.report.exhibit import Figure
from becsat.wording import listed, percent, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_NETWORKS = {
    RUN: "our graphs",
    BOSE: "textbook Bose network",
    SHUFFLED: "ours, energies shuffled",
    FITNESS_ALONE: "links by fitness alone",
    ROOT_OF_FITNESS: "root of fitness",
}


def _look(network: str) -> dict[str, Any]:
    return series_style(list(_NETWORKS).index(network)) | {"label": _NETWORKS[network]}


def _draw_links(axes: "Axes", table: pd.DataFrame) -> None:
    for network in (RUN, BOSE):
        own = table[table["network"] == network]
        draw_points(axes, own[own["series"] == "measured"], "energy", "value", **_look(network))
        law = own[own["series"] == "Bose"]
        axes.plot(law["energy"], law["value"], color=_look(network)["color"], linewidth=0.8)
    title = f"n = {table['n'].iloc[0]}, α = {table['alpha'].iloc[0]:g}"
    axes.set(title=title, xlabel="Energy, ε", ylabel="Links to a non-winner", ylim=(0, None))


def _draw_misfits(axes: "Axes", misfits: pd.DataFrame) -> None:
    alphas = sorted(set(misfits["alpha"]))
    for rank, network in enumerate(_NETWORKS):
        own = misfits[misfits["network"] == network]
        places = dodged(np.searchsorted(alphas, own["alpha"]), rank, len(_NETWORKS))
        draw_points(axes, own, places, "value", markersize=4.5, **_look(network))
    axes.axhspan(0, LARGEST_MISFIT, color=PALE, linewidth=0, zorder=0, label="fits Bose's law")
    axes.set_xticks(range(len(alphas)), [f"α = {alpha:g}" for alpha in alphas])
    axes.set(title="The test", ylabel="Misfit", ylim=(0, None))
    axes.yaxis.set_major_formatter("{x:.0%}")


def draw(occupation_fits: pd.DataFrame) -> Drawn:
    by_alpha = [table for _, table in occupation_fits.groupby("alpha")]
    figure, panels = new_panels(len(by_alpha) + 1, 2, (3.7, 2.3))
    for axes, table in zip(panels, by_alpha, strict=False):
        _draw_links(axes, table)
    _draw_misfits(panels[-1], occupation_fits[occupation_fits["series"] == "misfit"])
    legend_above(figure, panels[-1], columns=3)
    # A series that names no network is about our graphs.
    series, network = occupation_fits["series"], occupation_fits["network"]
    return figure, occupation_fits.assign(
        series=series.where(network == RUN, series + ": " + network)
    )


def find(run: Run) -> str:
    parts = run.parts("bose-statistics")
    if parts["measured"].isna().all():
        return "Nothing can be tested: there are too few energies to fit a curve."
    outcomes = {REPRODUCED: "fit it", NOT_REPRODUCED: "miss it", INCONCLUSIVE: "cannot be judged"}
    where = "; they ".join(
        f"{outcome} at {run.where('bose-statistics', verdict)}"
        for verdict, outcome in outcomes.items()
        if run.where("bose-statistics", verdict)
    )
    misfits = listed(f"{percent(part.measured)} ({part.part})" for part in parts.itertuples())
    energies = run["occupation"].groupby("series")["value"]
    winner, usual = energies.get_group("winner's energy"), energies.get_group("mean energy")
    is_usual = np.allclose(winner, usual, rtol=0.2)
    return (
        f"Set beside Bose's law, the links {where}. The misfit is {misfits}. The winner's energy "
        f"is {'about' if is_usual else 'not'} average: {span(winner)}, against {span(usual)}."
    )


EXHIBIT = Figure(
    title="Links against energy",
    purpose="Bose's law says how many links a clause of each energy gets. A fit follows from the "
    "rule by which clauses link, and tells nothing of satisfiability. Other laws can give a like "
    "curve.",
    build=draw,
    finding=find,
    caption="Lines are the law for a network that has grown for a finite time, and the misfit "
    "is the typical distance of the points from it. The textbook network is Bianconi and "
    "Barabási's. Bars are bootstrap intervals.",
)
