"""Table S1: ChainSAT and LC on further circuits."""

from typing import Any

import pandas as pd

from becsat import published
from becsat.claims.run import Run
from becsat.formulas.options import ENCODINGS
from becsat.report.exhibit import Table
from becsat.report.solver_rows import (
    FIELDS,
    HOW_TO_READ,
    PAPER_COLUMNS,
    PAPER_FIELDS,
    RUN_COLUMNS,
    as_table,
    beside,
    circuit_benchmark,
    hardware,
    solver_row,
)
from becsat.solvers.table import CHAINSAT, LABELS
from becsat.wording import listed


def tabulate(
    table_s1_runs: pd.DataFrame,
    encoded_runs: pd.DataFrame,
    encoding: dict[str, Any],
    circuit_source: str,
) -> pd.DataFrame:
    rows = [
        solver_row(runs, benchmark, solver, ["name"])
        | {"paper_instances": published.TABLE_S1_INSTANCES}
        | beside(row)
        for benchmark, runs in hardware(table_s1_runs, encoded_runs, encoding, circuit_source)
        for solver, row in published.TABLE_S1.items()
    ]
    return as_table(rows, [*FIELDS, "paper_instances", *PAPER_FIELDS[:3]])


def find(run: Run) -> str:
    table = run["tableS1"]
    rows = table[table["solver"] == LABELS[CHAINSAT]]
    if rows.empty:
        return "This run has no circuits for this table."
    solved = rows.set_index("benchmark")["solved"]
    counts = listed(
        f"{solved[circuit_benchmark(run.circuit_source, encoding)]} in the {encoding} encoding"
        for encoding in ENCODINGS
    )
    return (
        "These rows decide nothing, since the choice of circuits is ours. "
        f"Of {rows['instances'].iloc[0]}, ChainSAT solves {counts}."
    )


EXHIBIT = Table(
    label="Table S1",
    title="ChainSAT and LC on further circuits",
    paper_says="Both solve 163 of 171 further circuits, and LC satisfies more clauses.",
    build=tabulate,
    finding=find,
    caption="The paper's columns are for its own circuits, which it does not name. " + HOW_TO_READ,
    columns=[*RUN_COLUMNS, *PAPER_COLUMNS],
)
