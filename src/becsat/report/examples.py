"""What the appendix's drawn graphs show."""

import pandas as pd

from becsat import published
from becsat.claims.run import Run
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


def drawn_graphs(run: Run, figure: str) -> str:
    winners = winners_of(run[f"figure{figure}"])
    is_bec = published.APPENDIX[figure].is_bec
    alike = int(((winners["fraction"] >= run.config["classes"]["partial_bec"]) == is_bec).sum())
    lowest = int((winners["level"] == 0).sum())
    kind = "condensed" if is_bec else "fit-get-rich"
    shares = listed(map(percent, winners["fraction"]))
    if len(winners) == 1:
        meaning = f"Our graph is {kind} too." if alike else f"Our graph is not {kind}."
        level = "is" if lowest else "is not"
        return f"{meaning} Its winner has {shares} of the links, and {level} on the lowest level."
    return (
        f"Where the paper's graphs are all {kind}, that holds for {alike or 'none'} of our "
        f"{len(winners)}. The winners have {shares} of the links, and the lowest energy in "
        f"{lowest or 'none'} of them."
    )
