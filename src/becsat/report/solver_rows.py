"""What the tables of the solvers' runs share: their rows, their columns and their caption."""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from becsat import published
from becsat.analysis.comparisons import Pairing
from becsat.analysis.encodings import in_every_encoding
from becsat.formulas.options import ENCODINGS
from becsat.report.readable import Column, number_column, out_of_column, text_column
from becsat.solvers.labels import SAT, UNKNOWN
from becsat.solvers.table import CHAINSAT, LABELS
from becsat.wording import listed, percent

HOW_TO_READ = (
    "Clauses satisfied and flips are means for one formula. 'Cells won' is the share of untied "
    "cells (or circuits) won against ChainSAT by the paper's rule: more solved, else more clauses "
    "satisfied, else fewer flips. The paper's MaxSAT and flips are on a scale that it does not "
    "state, and compare with ours only as ratios. 'Tseitin' and 'cone' are two ways to turn a "
    "circuit into clauses."
)
CIRCUIT_SOURCES = {
    "builtin": "built-in circuits, not the paper's",
    "hwmcc07": "HWMCC'07 circuits",
    "local": "local circuits, not the paper's whole set",
}
RANDOM, PLANTED, FIRST_OF_EACH_CELL = "random", "planted", "random, first of each cell"
_COUNTS = ["k", "instances", "satisfiable", "unknown", "solved"]
FIELDS = ["benchmark", "k", "solver", *_COUNTS[1:], "maxsat", "flips", "better_percent"]
PAPER_FIELDS = [f"paper_{name}" for name in published.SolverRow._fields]


def circuit_benchmark(source: str, encoding: str = "tseitin") -> str:
    name = f"hardware: {CIRCUIT_SOURCES[source]}"
    return name if encoding == "tseitin" else f"{name}, {encoding} encoding"


def short_benchmark(benchmark: str) -> str:
    return f"{benchmark}, short runs"


# What the page calls each value of the column `benchmark`.
_HEADINGS = {
    RANDOM: "random {k}-SAT",
    PLANTED: "planted {k}-SAT",
    FIRST_OF_EACH_CELL: "random {k}-SAT, first of each cell",
    short_benchmark(RANDOM): "random {k}-SAT, short runs",
    short_benchmark(PLANTED): "planted {k}-SAT, short runs",
    **{
        circuit_benchmark(source, encoding): f"{name} circuits, {encoding}"
        for source, name in {"builtin": "built-in", "hwmcc07": "HWMCC'07", "local": "local"}.items()
        for encoding in ENCODINGS
    },
}


def solver_row(
    runs: pd.DataFrame, benchmark: str, solver: str, cell: list[str], length: str = "full"
) -> dict[str, Any]:
    pairing = Pairing(runs, solver, CHAINSAT, length)
    own = pairing.own
    wins, _, losses = pairing.score(cell)
    return {
        "benchmark": benchmark,
        "k": own["k"].max(),
        "solver": LABELS[solver],
        "instances": len(own),
        "satisfiable": (own["label"] == SAT).sum(),
        "unknown": (own["label"] == UNKNOWN).sum(),
        "solved": own["solved"].sum(),
        "maxsat": own["satisfied"].mean(),
        "flips": own["flips"].mean(),
        "better_percent": 100 * wins / (wins + losses) if wins + losses else None,
        "limit": own["limit"].max(),
    }


def beside(row: published.SolverRow | None) -> dict[str, Any]:
    return dict(zip(PAPER_FIELDS, row, strict=True)) if row else {}


def as_table(rows: list[dict[str, Any]], columns: list[str]) -> pd.DataFrame:
    table = pd.DataFrame(rows, columns=columns)
    counts = [*_COUNTS, "limit", "paper_instances", "paper_solved", "paper_flips"]
    return table.astype({name: "Int64" for name in counts if name in columns})


def hardware(
    runs: pd.DataFrame, encoded_runs: pd.DataFrame, encoding: dict[str, Any], source: str
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Give the benchmark's name and the runs, for each encoding of the circuits of one table."""
    every = in_every_encoding(runs, encoded_runs, encoding["three_cnf"])
    every = every[every["three_cnf"] == encoding["three_cnf"]]
    for name, own in every.groupby("encoding", sort=False):
        yield circuit_benchmark(source, name), own


def solved_by_k(rows: pd.DataFrame) -> str:
    return listed(f"{percent(r.solved / r.instances)} for k = {r.k}" for r in rows.itertuples())


def _benchmark(row: Any) -> str:
    return _HEADINGS.get(row["benchmark"], row["benchmark"]).format(k=row["k"])


def _score(row: Any) -> str:
    return "" if pd.isna(row["wins"]) else "{wins:.0f}, {ties:.0f}, {losses:.0f}".format(**row)


SCORE = Column("Won, tied, lost", _score, "number")
RUN_COLUMNS = [
    Column("Formulas", _benchmark),
    text_column("Solver", "solver"),
    out_of_column("Solved", "solved", "instances"),
    number_column("Known to be satisfiable", "satisfiable"),
    number_column("Status unknown", "unknown"),
    number_column("Clauses satisfied", "maxsat", ",.2f"),
    number_column("Flips", "flips"),
    number_column("Cells won (%)", "better_percent", ".1f"),
]
PAPER_COLUMNS = [
    out_of_column("Paper: solved", "paper_solved", "paper_instances"),
    number_column("Paper: MaxSAT", "paper_maxsat", ",.2f"),
    number_column("Paper: flips", "paper_flips"),
]
