"""Links against energy, in our graphs and in networks whose statistics are known."""

from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.analysis.occupation import LARGEST_MISFIT, at_own_size
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.graphs.occupation import BOSE, FITNESS_ALONE, ROOT_OF_FITNESS, RUN, SHUFFLED
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.drawing.elements import dodged, draw_points, legend_above
from becsat.report.drawing.styles import INK, PALE, series_style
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
_LAWS = {"Bose": ("Bose's law", "-"), "classical": ("classical law", "--")}


def _look(network: str) -> dict[str, Any]:
    return series_style(list(_NETWORKS).index(network)) | {"label": _NETWORKS[network]}


def _draw_links(axes: "Axes", table: pd.DataFrame) -> None:
    for network in (BOSE, RUN):
        own = table[table["network"] == network]
        draw_points(axes, own[own["series"] == "measured"], "energy", "value", **_look(network))
        for series, (label, dashes) in _LAWS.items():
            law = own[own["series"] == series]
            axes.plot(law["energy"], law["value"], dashes, color=_look(network)["color"], lw=0.8)
            axes.plot([], [], dashes, color=INK, lw=0.8, label=label)
    ours = table[table["network"] == RUN].groupby("series")["value"].first().map(percent)
    text = f"Ours: Bose {ours['misfit']},\nclassical {ours['classical misfit']}"
    axes.text(1, 1, text, transform=axes.transAxes, ha="right", va="top", fontsize=8)
    title = f"n = {table['n'].iloc[0]}, α = {table['alpha'].iloc[0]:g}"
    axes.set(title=title, xlabel="Energy, ε", ylabel="Mean links", ylim=(0, None))


def _draw_misfits(axes: "Axes", misfits: pd.DataFrame) -> None:
    alphas = sorted(set(misfits["alpha"]))
    for rank, network in enumerate(_NETWORKS):
        own = misfits[misfits["network"] == network]
        places = dodged(np.searchsorted(alphas, own["alpha"]), rank, len(_NETWORKS))
        draw_points(axes, own, places, "value", markersize=4.5, **_look(network))
    axes.axhspan(0, LARGEST_MISFIT, color=PALE, linewidth=0, zorder=0, label="fits Bose's law")
    axes.set_xticks(range(len(alphas)), [f"α = {alpha:g}" for alpha in alphas])
    title = f"The test of Bose's law, at n = {misfits['n'].iloc[0]}"
    axes.set(title=title, ylabel="Misfit", ylim=(0, None))
    axes.yaxis.set_major_formatter("{x:.0%}")


def draw(occupation_fits: pd.DataFrame) -> Drawn:
    points = [table for _, table in occupation_fits.groupby(["n", "alpha"])]
    figure, panels = new_panels(len(points) + 1, 3, (2.6, 1.9))
    for axes, table in zip(panels, points, strict=False):
        _draw_links(axes, table)
    panels[-1].set_subplotspec(panels[0].get_gridspec()[-1, len(points) % 3 :])
    _draw_misfits(panels[-1], at_own_size(occupation_fits).query("series == 'misfit'"))
    legend_above(figure, panels[0], panels[-1], columns=4)
    # A series that names no network is about our graphs.
    series, network = occupation_fits["series"], occupation_fits["network"]
    return figure, occupation_fits.assign(
        series=series.where(network == RUN, series + ": " + network)
    )


def _closer_law(run: Run) -> str:
    laws = {REPRODUCED: "Bose's law", NOT_REPRODUCED: "the classical law"}
    parts = run.parts("bose-not-classical")
    places = []
    for verdict, law in laws.items():
        by_size = parts[parts["verdict"] == verdict].groupby("n")["alpha"]
        cases = (f"n = {n:.0f} (α = {listed(f'{a:g}' for a in own)})" for n, own in by_size)
        if where := listed(cases):
            places.append(f"{law} at {where}")
    if not places:
        return "This run cannot tell which law is closer."
    return f"The closer fit is {', but '.join(places)}."


def find(run: Run) -> str:
    if run.parts("bose-statistics")["measured"].isna().all():
        return "Nothing can be tested: there are too few energies to fit a curve."
    outcomes = {REPRODUCED: "a fit", NOT_REPRODUCED: "a miss", INCONCLUSIVE: "open"}
    where = listed(
        f"{outcome} at {run.where('bose-statistics', verdict)}"
        for verdict, outcome in outcomes.items()
        if run.where("bose-statistics", verdict)
    )
    own = at_own_size(run["occupation"])
    names = "misfit", "classical misfit", "winner's energy", "mean energy"
    bose, classical, winner, usual = (own.loc[own["series"] == name, "value"] for name in names)
    bounds = own.loc[own["series"] == "winner's energy", ["low", "high"]].to_numpy()
    is_usual = np.allclose(bounds, usual.to_numpy()[:, None], rtol=0.2)
    return (
        f"{_closer_law(run)} At n = {own['n'].iloc[0]} the classical misfit is "
        f"{span(classical, '.0%')}, and Bose's is {span(bose, '.0%')}: {where}. The winner's "
        f"energy there is {'about average: ' if is_usual else ''}{span(winner)}, against "
        f"{span(usual)} for all clauses."
    )


EXHIBIT = Figure(
    title="Links against energy",
    purpose="Bose's law says how many links a clause of each energy gets, and the classical law, "
    "Boltzmann's, is its rival. A fit follows from the linking rule, and tells nothing of "
    "satisfiability.",
    k=3,
    build=draw,
    finding=find,
    caption="Points are the links to a non-winner. Each law has one fitted number, and its "
    "misfit is their typical distance from it. The textbook network is Bianconi and "
    "Barabási's. A bootstrap interval takes 10 formulas or more.",
)
