"""The paper's three tables, and the table of all solvers."""

from typing import Any

import pandas as pd

from becsat.analysis import published
from becsat.analysis.comparisons import CELL, Pairing
from becsat.solvers.names import DISPLAY_NAMES, PAPER_SOLVERS, SAT, UNKNOWN

CIRCUIT_SOURCES = {
    "builtin": "built-in circuits, not the paper's",
    "hwmcc07": "HWMCC'07 circuits",
    "local": "local circuits, not the paper's whole set",
}
_COUNTS = ["k", "instances", "satisfiable", "unknown", "solved"]
_COLUMNS = ["benchmark", "k", "solver", *_COUNTS[1:], "maxsat", "flips", "better_percent"]
_PAPER_COLUMNS = [f"paper_{name}" for name in published.SolverRow._fields]


def dictionary(examples: pd.DataFrame) -> pd.DataFrame:
    """Table 1, with each row shown on the graph of Figure S1 (a)."""
    graph = examples[examples["panel"] == 0]
    nodes, links = graph[graph["item"] == "node"], graph[graph["item"] == "link"]
    winner, link = nodes[nodes["is_winner"].astype(bool)].iloc[0], links.iloc[-1]
    states = int((nodes["level"] == winner["level"]).sum())
    name, ends = f"C{winner['clause']}", f"C{link['clause']} to C{link['target']}"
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


def _solver_row(
    runs: pd.DataFrame, benchmark: str, solver: str, cell: list[str], length: str = "full"
) -> dict[str, Any]:
    pairing = Pairing(runs, solver, "chainsat", length)
    own, (wins, _, losses) = pairing.own, pairing.score(cell)
    return {
        "benchmark": benchmark,
        "k": own["k"].max(),
        "solver": DISPLAY_NAMES[solver],
        "instances": len(own),
        "satisfiable": (own["label"] == SAT).sum(),
        "unknown": (own["label"] == UNKNOWN).sum(),
        "solved": own["solved"].sum(),
        "maxsat": own["satisfied"].mean(),
        "flips": own["flips"].mean(),
        "better_percent": 100 * wins / (wins + losses) if wins + losses else None,
        "limit": own["limit"].max(),
    }


def _beside(row: published.SolverRow | None) -> dict[str, Any]:
    return dict(zip(_PAPER_COLUMNS, row, strict=True)) if row else {}


def _table(rows: list[dict[str, Any]], columns: list[str]) -> pd.DataFrame:
    table = pd.DataFrame(rows, columns=columns)
    counts = [*_COUNTS, "limit", "paper_instances", "paper_solved", "paper_flips"]
    return table.astype({name: "Int64" for name in counts if name in columns})


def solver_summary(
    uniform: pd.DataFrame, circuits: pd.DataFrame, circuit_source: str
) -> pd.DataFrame:
    """Table 2."""
    rows = [
        _solver_row(runs, "random", solver, CELL) | _beside(published.TABLE_2.get((k, solver)))
        for k, runs in uniform.groupby("k")
        for solver in PAPER_SOLVERS
    ]
    for row in rows:
        if "paper_solved" in row:
            row["paper_instances"] = published.RANDOM_INSTANCES
            row["paper_instances"] += published.HARDWARE_INSTANCES if row["k"] == 3 else 0
    benchmark = f"hardware: {CIRCUIT_SOURCES[circuit_source]}"
    if len(circuits):
        rows += [_solver_row(circuits, benchmark, solver, ["name"]) for solver in PAPER_SOLVERS]
    return _table(rows, [*_COLUMNS, "paper_instances", *_PAPER_COLUMNS])


def further_circuits(circuits: pd.DataFrame, circuit_source: str) -> pd.DataFrame:
    """Table S1."""
    benchmark = f"hardware: {CIRCUIT_SOURCES[circuit_source]}"
    rows = [
        _solver_row(circuits, benchmark, solver, ["name"])
        | {"paper_instances": published.TABLE_S1_INSTANCES}
        | _beside(row)
        for solver, row in published.TABLE_S1.items()
        if len(circuits)
    ]
    return _table(rows, [*_COLUMNS, "paper_instances", *_PAPER_COLUMNS[:3]])


def solver_arms(
    uniform: pd.DataFrame, planted: pd.DataFrame, circuits: pd.DataFrame, circuit_source: str
) -> pd.DataFrame:
    """Every solver on every kind of instance, with the short runs."""
    groups = [
        (benchmark, runs, CELL)
        for benchmark, table in (("random", uniform), ("planted", planted))
        for _, runs in table.groupby("k")
    ]
    groups.append((f"hardware: {CIRCUIT_SOURCES[circuit_source]}", circuits, ["name"]))
    rows = [
        _solver_row(runs, benchmark + ", short runs" * (length == "short"), solver, cell, length)
        for length in ("full", "short")
        for benchmark, runs, cell in groups
        for solver in runs.loc[runs["length"] == length, "solver"].unique()
    ]
    return _table(rows, [*_COLUMNS[:3], "limit", *_COLUMNS[3:]])
