"""Table 2: the three solvers."""

from typing import Any

import pandas as pd

from becsat import published
from becsat.analysis.comparisons import CELL
from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import number_column
from becsat.report.solver_rows import (
    FIELDS,
    HOW_TO_READ,
    PAPER_COLUMNS,
    PAPER_FIELDS,
    RANDOM,
    RUN_COLUMNS,
    as_table,
    beside,
    hardware,
    solved_by_k,
    solver_row,
)
from becsat.solvers.table import CHAINSAT, LABELS, PAPER_SOLVERS
from becsat.wording import span


def tabulate(
    uniform: pd.DataFrame,
    table2_runs: pd.DataFrame,
    encoded_runs: pd.DataFrame,
    encoding: dict[str, Any],
    circuit_source: str,
) -> pd.DataFrame:
    rows = [
        solver_row(runs, RANDOM, solver, CELL) | beside(published.TABLE_2.get((k, solver)))
        for k, runs in uniform.groupby("k")
        for solver in PAPER_SOLVERS
    ]
    for row in rows:
        if "paper_solved" in row:
            row["paper_instances"] = published.instances_at(row["k"])
    for benchmark, runs in hardware(table2_runs, encoded_runs, encoding, circuit_source):
        rows += [solver_row(runs, benchmark, solver, ["name"]) for solver in PAPER_SOLVERS]
    return as_table(rows, [*FIELDS, "paper_instances", *PAPER_FIELDS])


def find(run: Run) -> str:
    table = run["table2"]
    rows = table[(table["benchmark"] == RANDOM) & (table["solver"] == LABELS[CHAINSAT])]
    theirs = (rows["paper_solved"] / rows["paper_instances"]).astype(float)
    ours = (rows["solved"] / rows["instances"]).astype(float)
    side = "fewer" if (ours - theirs).mean() < 0 else "more"
    meaning = run.explain(
        "solved-counts",
        "The solvers solve about as many formulas as the paper reports.",
        f"The solvers solve {side} formulas than the paper reports.",
        "This run cannot tell whether the solvers solve as many as the paper reports.",
    )
    text = f"{meaning} On the random formulas that we infer, ChainSAT solves {solved_by_k(rows)}"
    return f"{text}; the paper has {span(theirs, '.0%')}." if theirs.notna().any() else f"{text}."


EXHIBIT = Table(
    label="Table 2",
    title="The three solvers",
    paper_says="All three solve about nine formulas in ten. LC and NLC solve a few more than "
    "ChainSAT, and satisfy more clauses.",
    build=tabulate,
    finding=find,
    caption="For k = 3 the paper counts its circuits with its random formulas. " + HOW_TO_READ,
    columns=[
        *RUN_COLUMNS,
        *PAPER_COLUMNS,
        number_column("Paper: cells won (%)", "paper_better_percent", ".1f"),
    ],
)
