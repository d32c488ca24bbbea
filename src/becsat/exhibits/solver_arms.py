"""Every solver on every kind of formula."""

import pandas as pd

from becsat.analysis.comparisons import CELL
from becsat.report.exhibit import Table
from becsat.report.readable import number_column
from becsat.report.solver_rows import (
    FIELDS,
    FIRST_OF_EACH_CELL,
    PLANTED,
    RANDOM,
    RUN_COLUMNS,
    as_table,
    circuit_benchmark,
    short_benchmark,
    solver_row,
)
from becsat.solvers.table import CHAINSAT, PROBSAT


def _with_larger_chances(uniform: pd.DataFrame, eager_runs: pd.DataFrame) -> pd.DataFrame:
    """Set ChainSAT with 3-SAT's p₁ beside ChainSAT and probSAT, on the formulas that it ran on."""
    if eager_runs.empty:
        return uniform.head(0)
    is_rival = uniform["solver"].isin([CHAINSAT, PROBSAT]) & (uniform["length"] == "full")
    rivals = uniform[is_rival & uniform["name"].isin(eager_runs["name"])]
    return pd.concat([rivals, eager_runs.merge(rivals[["name", "label"]].drop_duplicates())])


def tabulate(
    uniform: pd.DataFrame,
    planted: pd.DataFrame,
    table2_runs: pd.DataFrame,
    eager_runs: pd.DataFrame,
    circuit_source: str,
) -> pd.DataFrame:
    def by_k(benchmark: str, table: pd.DataFrame) -> list[tuple[str, pd.DataFrame, list[str]]]:
        return [(benchmark, runs, CELL) for _, runs in table.groupby("k")]

    groups = [
        *by_k(RANDOM, uniform),
        *by_k(PLANTED, planted),
        (circuit_benchmark(circuit_source), table2_runs, ["name"]),
        *by_k(FIRST_OF_EACH_CELL, _with_larger_chances(uniform, eager_runs)),
    ]
    rows = []
    for length in ("full", "short"):
        for benchmark, runs, cell in groups:
            name = benchmark if length == "full" else short_benchmark(benchmark)
            solvers = runs.loc[runs["length"] == length, "solver"].unique()
            rows += [solver_row(runs, name, solver, cell, length) for solver in solvers]
    return as_table(rows, [*FIELDS[:3], "limit", *FIELDS[3:]])


EXHIBIT = Table(
    title="Every solver on every kind of formula",
    purpose="This adds planted formulas, circuits, short runs, and other settings for ChainSAT.",
    build=tabulate,
    finding=None,
    caption="The limit is in cycles, or for probSAT in flips, which by default cost about the "
    "same CPU time on random formulas, and less on large circuits. A formula is known to be "
    "satisfiable if any solver solved it, so probSAT supplies many of those labels itself.",
    columns=[*RUN_COLUMNS[:2], number_column("Limit", "limit"), *RUN_COLUMNS[2:]],
)
