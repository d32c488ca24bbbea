"""Table 1: the paper's dictionary between graph, k-SAT and physics."""

import pandas as pd

from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import text_column


def tabulate(example_s1: pd.DataFrame) -> pd.DataFrame:
    """Table 1, with each row shown on the graph of Figure S1 (a)."""
    graph = example_s1[example_s1["panel"] == 0]
    nodes, links = graph[graph["item"] == "node"], graph[graph["item"] == "link"]
    winner = nodes[nodes["is_winner"].astype(bool)].iloc[0]
    link = links.iloc[-1]
    states = int((nodes["level"] == winner["level"]).sum())
    name = f"C{winner['clause']}"
    ends = f"C{link['clause']} to C{link['target']}"
    rows = [
        (
            "node",
            "clause",
            "degenerate state of the node's energy level",
            f"{len(nodes)} nodes; the winner {name} = {winner['literals']} is on level "
            f"{winner['level']}, whose number of states is {states}",
        ),
        (
            "edge",
            "link between two clauses",
            "one particle in each of the two states",
            f"{len(links)} edges make {2 * len(links)} particles, {winner['particles']} on {name}",
        ),
        (
            "node weight",
            "fitness of a clause",
            "value of the energy level",
            f"{name} has fitness {winner['fitness']} of at most {nodes['fitness'].max()}, "
            f"so energy {winner['energy']:.3f}",
        ),
        (
            "edge weight",
            "probability of the link being made",
            "weight on the particles",
            f"the last edge, {ends}, was made with probability {link['weight']:.3f}",
        ),
    ]
    return pd.DataFrame(rows, columns=["graph", "k_sat", "physics", "in_figure_s1a"])


def find(_: Run) -> str:
    return "These are definitions, not results. Each can be read off a computed graph."


EXHIBIT = Table(
    label="Table 1",
    title="A dictionary between graph, formula and physics",
    paper_says="A clause is a state on an energy level, and each link puts one particle on both "
    "of its clauses.",
    k=3,
    build=tabulate,
    finding=find,
    caption="The last column shows each row on the graph computed for the paper's Figure S1 (a).",
    columns=[
        text_column("In the graph", "graph"),
        text_column("In k-SAT", "k_sat"),
        text_column("In physics", "physics"),
        text_column("In Figure S1 (a)", "in_figure_s1a"),
    ],
)
