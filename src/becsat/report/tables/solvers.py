"""The tables of the solvers' runs."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from becsat import published
from becsat.analysis.comparisons import CELL, Pairing
from becsat.analysis.encodings import by_family, in_every_encoding
from becsat.solvers.names import DISPLAY_NAMES, PAPER_SOLVERS, SAT, UNKNOWN
from becsat.stages.tasks import Encoding

CIRCUIT_SOURCES = {
    "builtin": "built-in circuits, not the paper's",
    "hwmcc07": "HWMCC'07 circuits",
    "local": "local circuits, not the paper's whole set",
}
_COUNTS = ["k", "instances", "satisfiable", "unknown", "solved"]
_COLUMNS = ["benchmark", "k", "solver", *_COUNTS[1:], "maxsat", "flips", "better_percent"]
_PAPER_COLUMNS = [f"paper_{name}" for name in published.SolverRow._fields]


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


def _hardware(
    runs: pd.DataFrame, encoded_runs: pd.DataFrame, encoding: Encoding, source: str
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Give the benchmark's name and the runs, for each encoding of the circuits of one table."""
    every = in_every_encoding(runs, encoded_runs, encoding["three_cnf"])
    every = every[every["three_cnf"] == encoding["three_cnf"]]
    for name, own in every.groupby("encoding", sort=False):
        yield (
            f"hardware: {CIRCUIT_SOURCES[source]}" + f", {name} encoding" * (name != "tseitin"),
            own,
        )


def solver_summary(
    uniform: pd.DataFrame,
    table2_runs: pd.DataFrame,
    encoded_runs: pd.DataFrame,
    encoding: Encoding,
    circuit_source: str,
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
    for benchmark, runs in _hardware(table2_runs, encoded_runs, encoding, circuit_source):
        rows += [_solver_row(runs, benchmark, solver, ["name"]) for solver in PAPER_SOLVERS]
    return _table(rows, [*_COLUMNS, "paper_instances", *_PAPER_COLUMNS])


def further_circuits(
    table_s1_runs: pd.DataFrame, encoded_runs: pd.DataFrame, encoding: Encoding, circuit_source: str
) -> pd.DataFrame:
    """Table S1."""
    rows = [
        _solver_row(runs, benchmark, solver, ["name"])
        | {"paper_instances": published.TABLE_S1_INSTANCES}
        | _beside(row)
        for benchmark, runs in _hardware(table_s1_runs, encoded_runs, encoding, circuit_source)
        for solver, row in published.TABLE_S1.items()
    ]
    return _table(rows, [*_COLUMNS, "paper_instances", *_PAPER_COLUMNS[:3]])


def circuits_by_family(
    table2_runs: pd.DataFrame,
    table_s1_runs: pd.DataFrame,
    encoded_runs: pd.DataFrame,
    encoding: Encoding,
) -> pd.DataFrame:
    """All circuits together, since their split between the two tables is arbitrary."""
    runs = pd.concat([table for table in (table2_runs, table_s1_runs) if len(table)])
    return by_family(in_every_encoding(runs, encoded_runs, encoding["three_cnf"]))


def solver_arms(
    uniform: pd.DataFrame, planted: pd.DataFrame, table2_runs: pd.DataFrame, circuit_source: str
) -> pd.DataFrame:
    """Every solver on every kind of instance, with the short runs."""
    groups = [
        (benchmark, runs, CELL)
        for benchmark, table in (("random", uniform), ("planted", planted))
        for _, runs in table.groupby("k")
    ]
    groups.append((f"hardware: {CIRCUIT_SOURCES[circuit_source]}", table2_runs, ["name"]))
    rows = [
        _solver_row(runs, benchmark + ", short runs" * (length == "short"), solver, cell, length)
        for length in ("full", "short")
        for benchmark, runs, cell in groups
        for solver in runs.loc[runs["length"] == length, "solver"].unique()
    ]
    return _table(rows, [*_COLUMNS[:3], "limit", *_COLUMNS[3:]])
