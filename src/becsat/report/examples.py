"""What the appendix's drawn graphs show."""

import pandas as pd

from becsat.wording import listed, percent

HOW_TO_READ = (
    "Nodes carry their clause numbers and the winner is yellow; each link carries the probability "
    "Π with which it was made. On the right, each short line is a clause at its energy, and each "
    "dot is a particle: one end of a link."
)


def winners_of(table: pd.DataFrame) -> pd.DataFrame:
    winners = table[table["is_winner"].eq(True).fillna(False)].set_index("panel")
    links = table[table["item"] == "link"].groupby("panel").size()
    return winners.assign(fraction=winners["particles"] / links)


def drawn_graphs(table: pd.DataFrame, condensed_from: float) -> str:
    winners = winners_of(table)
    shares = listed(map(percent, winners["fraction"]))
    condensed = int((winners["fraction"] >= condensed_from).sum())
    lowest = int((winners["level"] == 0).sum())
    if len(winners) == 1:
        return (
            f"Our graph is {'condensed' if condensed else 'fit-get-rich'}. Its winner has {shares} "
            f"of the links, and {'is' if lowest else 'is not'} on the lowest level."
        )
    return (
        f"Of our {len(winners)} graphs, {condensed or 'none'} {'condense' if condensed > 1 else 'condenses'}. "
        f"The winners have {shares} of the links, and {lowest or 'none'} "
        f"{'are' if lowest > 1 else 'is'} on the lowest level."
    )
