"""What the appendix's drawn graphs show."""

import pandas as pd

from becsat import published
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, example_part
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
    """The authors chose their examples, so one draw of ours can neither confirm nor refute them."""
    example = published.APPENDIX[figure]
    parts = run.parts("example-classes").set_index("part")
    parts = parts.loc[[example_part(figure, m) for m in example.clauses]]
    kind = "condensed" if example.is_bec else "fit-get-rich"
    is_rare = parts["verdict"] == NOT_REPRODUCED
    if is_rare.all():
        meaning = "but that is a rare outcome"
    elif is_rare.any():
        meaning = "but for some of these formulas that is a rare outcome"
    elif (parts["verdict"] == REPRODUCED).all():
        meaning = "and the algorithm can well give that"
    else:
        meaning = "which may or may not be a rare outcome"
    shares = listed(
        f"{percent(share)} with {m} clauses"
        for share, m in zip(parts["measured"], example.clauses, strict=True)
    )
    return f"The paper pictures a {kind} graph, {meaning}. The share of such graphs is {shares}."
