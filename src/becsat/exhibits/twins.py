"""Unsatisfiable formulas whose satisfiable twins grow the same graphs."""

import pandas as pd

from becsat.analysis.ground_truth import twin_shares
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_points
from becsat.report.drawing.styles import ALPHA_LABEL, JOINED, series_style
from becsat.report.exhibit import Figure


def draw(twin_rows: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (6.5, 2.9))
    shares = twin_shares(twin_rows)
    known = shares.dropna(subset="mean")
    draw_points(axes, known, "alpha", **series_style(0), **JOINED)
    for row in known.itertuples():
        axes.text(row.alpha, 1.06, f"{row.twins} of {row.unsatisfiable}", ha="center", fontsize=8)
    if known.empty:
        draw_note(axes, "No formula is known to be unsatisfiable")
    axes.set(xlabel=f"{ALPHA_LABEL}, at n = {shares['n'].iloc[0]}", ylim=(-0.03, 1.14))
    axes.set_ylabel("Share of unsatisfiable formulas\nwith a satisfiable twin")
    return figure, shares


def find(run: Run) -> str:
    table = run["twins"]
    found, tried = table["twins"].sum(), table["unsatisfiable"].sum()
    if not found:
        return f"This run shows nothing: among {tried} unsatisfiable formulas, it found no twin."
    text = "No measure of the graphs can be sure whether a formula is satisfiable."
    always = table[(table["twins"] == table["unsatisfiable"]).cummin()]
    if 0 < always["twins"].sum() < tried:
        first = always["twins"].sum()
        return (
            f"{text} Up to α = {always['alpha'].max():g}, {first} of {first} unsatisfiable "
            "formulas have a satisfiable twin; above it, we found one for "
            f"{found - first} of {tried - first}."
        )
    return f"{text} Of {tried} unsatisfiable formulas, {found} have a satisfiable twin."


EXHIBIT = Figure(
    title="Twins: the same graphs, the opposite answer",
    purpose="A graph sees how often each literal occurs and which clauses share it, but not that "
    "¬x negates x. So renaming the literals keeps the graphs, while it can make an unsatisfiable "
    "formula satisfiable.",
    k=3,
    build=draw,
    finding=find,
    caption="The search for a twin can miss one, so each share is a lower bound; bars are 95 % "
    "intervals. CaDiCaL confirms both labels of each pair, and their graphs under one seed are "
    "equal link for link. Twins are constructed, not random formulas.",
    also_offers=("twin_unsat", "twin_sat"),
)
