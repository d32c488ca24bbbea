"""Figure S5: typical graphs."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_panels
from becsat.report.examples import winners_of
from becsat.report.exhibit import Figure
from becsat.wording import listed, percent


def draw(example_s5: pd.DataFrame) -> Drawn:
    from becsat.report.drawing.graphs import draw_graph, fraction_winner_in

    figure, panels = new_panels(example_s5["panel"].nunique(), 3, (2.6, 2.55))
    for panel, table in example_s5.groupby("panel"):
        draw_graph(panels[panel], table, labelled=False)
        alpha = table["m"].iloc[0] / table["n"].iloc[0]
        panels[panel].set_title(f"α = {alpha:g}: fraction-winner {fraction_winner_in(table):.2f}")
    return figure, example_s5


def find(run: Run) -> str:
    winners = winners_of(run["figureS5"])
    shares = winners.set_index(winners["m"] / winners["n"])["fraction"]
    condensed = shares.index[shares >= run.config["classes"]["partial_bec"]]
    if len(condensed) == len(shares):
        meaning = "The typical graph is condensed at every α drawn."
    elif len(condensed):
        meaning = (
            f"The typical graph is condensed only at α = {listed(f'{a:g}' for a in condensed)}."
        )
    else:
        meaning = "The typical graph is condensed at no α drawn."
    ends = dict.fromkeys([shares.index[0], shares.index[-1]])
    return f"{meaning} Its winner has {listed(f'{percent(shares[a])} at α = {a:g}' for a in ends)}."


EXHIBIT = Figure(
    label="Figure S5",
    title="Typical graphs",
    paper_says="With 10 variables, every formula condenses at α = 1, and full BEC gets rarer as α "
    "grows. At α = 10 other hubs grow beside the winner.",
    k="sweep",
    build=draw,
    finding=find,
    caption="At each α, the graph with the median fraction-winner. The winner is yellow, and a "
    "node's size grows with its links.",
)
