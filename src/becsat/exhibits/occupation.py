"""Links against energy, in our graphs and in networks whose statistics are known."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.occupation import BOSE, BOSE_AGAIN, PLAIN, PLAIN_AGAIN, RUN
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import GREY, INK, series_style
from becsat.report.exhibit import Figure
from becsat.wording import span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_NETWORKS = {RUN: "our graphs", BOSE: "textbook Bose network", PLAIN: "no preference"}
_JUDGED = {RUN: RUN, BOSE_AGAIN: BOSE, PLAIN_AGAIN: PLAIN}  # and the yardstick that each repeats
_FEWEST_NODES = 30  # a band with fewer is fitted, but too noisy to draw


def _look(network: str) -> dict[str, Any]:
    return series_style(list(_NETWORKS).index(network))


def _draw_links(axes: "Axes", table: pd.DataFrame) -> None:
    measured = table[(table["series"] == "measured") & (table["nodes"] >= _FEWEST_NODES)]
    for network, label in _NETWORKS.items():
        own = measured[measured["network"] == network]
        draw_points(axes, own, "energy", "value", label=label, **_look(network))
    for law, stroke in (("Bose", "-"), ("Boltzmann", "--")):
        fit = table[(table["network"] == RUN) & (table["series"] == law)]
        look: dict[str, Any] = {"color": INK, "linestyle": stroke, "linewidth": 0.8}
        axes.plot(fit["energy"], fit["value"], label=f"{law} fit to ours", **look)
    title = f"n = {table['n'].iloc[0]}, α = {table['alpha'].iloc[0]:g}"
    axes.set(title=title, xlabel="Energy, ε", ylabel="Links to a non-winner", ylim=(0, None))


def _draw_misfits(axes: "Axes", misfits: pd.DataFrame) -> None:
    alphas = sorted(set(misfits["alpha"]))
    for rank, (network, yardstick) in enumerate(_JUDGED.items()):
        own = misfits[misfits["network"] == network]
        places = dodged(np.searchsorted(alphas, own["alpha"]), rank, len(_JUDGED))
        draw_points(axes, own, places, "value", markersize=4.5, **_look(yardstick))
    axes.axhline(1, color=GREY, linewidth=0.7, zorder=0)
    axes.set_xticks(range(len(alphas)), [f"α = {alpha:g}" for alpha in alphas])
    axes.set(title="The test: below 1 is Bose-like", ylabel="Misfit", ylim=(0, None))


def draw(occupation_fits: pd.DataFrame) -> Drawn:
    by_alpha = [table for _, table in occupation_fits.groupby("alpha")]
    figure, panels = new_panels(len(by_alpha) + 1, 2, (3.7, 2.3))
    for axes, table in zip(panels, by_alpha, strict=False):
        _draw_links(axes, table)
    _draw_misfits(panels[-1], occupation_fits[occupation_fits["series"] == "misfit"])
    legend_above(figure, panels[0], columns=3)
    # A series that names no network is about our graphs.
    series, network = occupation_fits["series"], occupation_fits["network"]
    return figure, occupation_fits.assign(
        series=series.where(network == RUN, series + ": " + network)
    )


def find(run: Run) -> str:
    parts = run.parts("bose-statistics")
    if parts["measured"].isna().all():
        return "Nothing can be tested: there are too few energies to fit a curve."
    outcomes = {
        REPRODUCED: "the links follow Bose's law, as in the textbook network",
        NOT_REPRODUCED: "the links stray from Bose's law, unlike the textbook network's",
        INCONCLUSIVE: "the test cannot tell",
    }
    sentences = [
        f"At {run.where('bose-statistics', verdict)} {outcome}."
        for verdict, outcome in outcomes.items()
        if run.where("bose-statistics", verdict)
    ]
    energies = run["occupation"].groupby("series")["value"]
    winner, usual = energies.get_group("winner's energy"), energies.get_group("mean energy")
    return (
        f"{' '.join(sentences)} The winner's mean energy is {span(winner)}, beside {span(usual)} "
        "for all clauses."
    )


EXHIBIT = Figure(
    title="Links against energy",
    purpose="In a Bose gas, particles crowd onto low energies more than the classical (Boltzmann) "
    "law allows. At these sizes even Bianconi and Barabási's textbook Bose network fits the Bose "
    "curve poorly. So we judge our graphs against it, and against a network in which having links "
    "attracts no more.",
    build=draw,
    finding=find,
    caption="All three have the same fitnesses. The misfit is the Bose curve's error over the "
    "Boltzmann curve's, scaled to 1 midway between the two controls. Bars are bootstrap intervals "
    "over formulas.",
)
