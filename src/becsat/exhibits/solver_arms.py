"""Every solver on every kind of formula."""

import pandas as pd

from becsat.analysis.comparisons import CELL
from becsat.claims.run import Run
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
from becsat.solvers.table import CHAINSAT, EAGER, LABELS, PROBSAT
from becsat.wording import listed, number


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


def _solved(run: Run, benchmark: str) -> pd.DataFrame:
    """Give the formulas solved in each 100, by k and solver."""
    rows = run["solver_arms"][run["solver_arms"]["benchmark"] == benchmark]
    shares = rows.assign(share=(100 * rows["solved"] / rows["instances"]).astype(float))
    names = {label: name for name, label in LABELS.items()}
    return shares.pivot(index="k", columns="solver", values="share").rename(columns=names)


def find(run: Run) -> str:
    sample = _solved(run, FIRST_OF_EACH_CELL)
    if sample.empty:
        return ""
    before, after = (sample[PROBSAT] - sample[name] for name in (CHAINSAT, EAGER))
    if (before <= 0).any():
        return ""
    shrinks = "shrinks" if (after < before).all() else "does not always shrink"
    changes = listed(
        f"from {number(before[k], 'z.0f')} to {number(after[k], 'z.0f')} on {k}-SAT"
        for k in sample.index
    )
    return (
        f"On a subsample, probSAT's lead {shrinks} when ChainSAT keeps the paper's settings for "
        f"3-SAT on wider clauses: in 100 formulas it goes {changes}."
    )


EXHIBIT = Table(
    title="Every solver on every kind of formula",
    purpose="This adds planted formulas, circuits, short runs, and other settings for ChainSAT.",
    build=tabulate,
    finding=find,
    caption="The limit is in cycles, or for probSAT in the flips that cost about the same CPU "
    "time on random formulas, and less on large circuits. A formula is known to be satisfiable if "
    "any solver solved it, so probSAT supplies many of those labels itself.",
    columns=[*RUN_COLUMNS[:2], number_column("Limit", "limit"), *RUN_COLUMNS[2:]],
)
