"""Tables as people read them: with headers in words, units and sensible digits."""

from collections.abc import Callable
from typing import Any, NamedTuple

import pandas as pd

from becsat.solvers.names import DISPLAY_NAMES, SHORT_NAMES, SOLVERS
from becsat.wording import interval, number


class Column(NamedTuple):
    header: str
    cell: Callable[[Any], str]  # from a row
    kind: str = "text"  # or "number", or "paper" for a published number


class Readable(NamedTuple):
    columns: list[Column]
    rows: list[list[str]]


def _text(header: str, name: str, words: dict[Any, str] | None = None) -> Column:
    def cell(row: Any) -> str:
        return "" if pd.isna(row[name]) else (words or {}).get(row[name], str(row[name]))

    return Column(header, cell)


def _number(header: str, name: str, digits: str = ",.0f") -> Column:
    def cell(row: Any) -> str:
        return "" if pd.isna(row[name]) else number(float(row[name]), digits)

    return Column(header, cell, "paper" if name.startswith("paper") else "number")


def _range(header: str, names: tuple[str, str, str], digits: str) -> Column:
    def cell(row: Any) -> str:
        value, low, high = (row[name] for name in names)
        return "" if pd.isna(value) else interval(value, low, high, digits)

    return Column(header, cell, "number")


def _gain(header: str, name: str, digits: str) -> Column:
    return _range(header, (name, f"{name}_low", f"{name}_high"), digits)


def _out_of(header: str, name: str, total: str) -> Column:
    def cell(row: Any) -> str:
        return "" if pd.isna(row[name]) else f"{row[name]:.0f} of {row[total]:.0f}"

    return Column(header, cell, "paper" if name.startswith("paper") else "number")


def _benchmark(row: Any) -> str:
    kind, _, rest = row["benchmark"].partition(", ")
    if kind in ("random", "planted"):
        return f"{kind} {row['k']}-SAT" + (f", {rest}" if rest else "")
    source = row["benchmark"].removeprefix("hardware: ").replace(", not the paper's", "", 1)
    source = source.replace(" whole set", "")
    return source.removesuffix(" encoding") if "encoding" in source else f"{source}, tseitin"


def _score(row: Any) -> str:
    return "" if pd.isna(row["wins"]) else "{wins:.0f}, {ties:.0f}, {losses:.0f}".format(**row)


def _solver_result(solver: str) -> Column:
    key = solver.replace("-", "_")

    def cell(row: Any) -> str:
        if pd.isna(row[f"{key}_solved"]):
            return ""
        left = row["clauses"] - row[f"{key}_satisfied"]
        return "solved" if row[f"{key}_solved"] else f"{left:.0f} left"

    return Column(SHORT_NAMES[solver], cell)


_SCORE = Column("Won, tied, lost", _score, "number")
_RUNS = [
    Column("Formulas", _benchmark),
    _text("Solver", "solver"),
    _out_of("Solved", "solved", "instances"),
    _number("Known to be satisfiable", "satisfiable"),
    _number("Status unknown", "unknown"),
    _number("Clauses satisfied", "maxsat", ",.2f"),
    _number("Flips", "flips"),
    _number("Cells won (%)", "better_percent", ".1f"),
]
_PAPER_RUNS = [
    _out_of("Paper: solved", "paper_solved", "paper_instances"),
    _number("Paper: MaxSAT", "paper_maxsat", ",.2f"),
    _number("Paper: flips", "paper_flips"),
]
_SIDES = {"compatible": "no clear difference"}
_COLUMNS = {
    "table1": [
        _text("In the graph", "graph"),
        _text("In k-SAT", "k_sat"),
        _text("In physics", "physics"),
        _text("In Figure S1 (a)", "in_figure_s1a"),
    ],
    "table2": [
        *_RUNS,
        *_PAPER_RUNS,
        _number("Paper: cells won (%)", "paper_better_percent", ".1f"),
    ],
    "tableS1": [*_RUNS, *_PAPER_RUNS],
    "solver_arms": [*_RUNS[:2], _number("Limit", "limit"), *_RUNS[2:]],
    "claims": [
        _text("Claim", "id"),
        _text("Verdict", "verdict"),
        _range("Its worst part", ("measured", "low", "high"), ".3g"),
    ],
    "sign_tests": [
        _text("Counts from", "data"),
        _number("k", "k"),
        _text("Solver", "solver", DISPLAY_NAMES),
        _text("Against", "baseline", DISPLAY_NAMES),
        _SCORE,
        _number("p", "p", ".3f"),
        _number("p, corrected", "p_holm", ".3f"),
    ],
    "replication": [
        _text(
            "Measure",
            "measure",
            {
                "cells": "untied cells won",
                "solved": "more formulas solved",
                "satisfied": "more clauses satisfied",
                "flips": "more flips",
                "short": "more clauses, short runs",
            },
        ),
        _number("k", "k"),
        _text("Solver", "solver", SHORT_NAMES),
        _text("Against", "baseline", SHORT_NAMES),
        _number("Formulas", "instances"),
        _range("Measured (%)", ("value", "low", "high"), ".3g"),
        _text("Beside no gain", "against_zero", _SIDES),
        _number("Paper (%)", "paper_value", ".3g"),
        _text("Beside the paper", "against_paper", _SIDES),
    ],
    "ceiling": [
        _number("k", "k"),
        _number("Random formulas", "instances"),
        _number("Satisfiable ones to expect, at most", "ceiling"),
        _number("Spread", "spread", ".1f"),
        _number("Paper: ChainSAT solves", "paper_solved"),
        _number("Paper: the best solves", "paper_most_solved"),
        _number("Paper: circuits among them, at most", "paper_circuits"),
        _number("Past the ceiling by", "excess"),
    ],
    "circuits": [
        _text("Encoding", "encoding"),
        _text("Form", "three_cnf", {True: "3-CNF", False: "unpadded"}),
        _text("Family", "family"),
        _number("Median clauses", "median_clauses"),
        _text("Solver", "solver", SHORT_NAMES),
        _out_of("Solved", "solved", "instances"),
        _gain("Gain in solved (% of circuits)", "solved_gain", "+.1f"),
        _gain("Gain in satisfied (% of clauses)", "satisfied_gain", "+.3f"),
        _SCORE,
        _number("p", "p", ".3f"),
    ],
    "files": [
        _number("Row", "row"),
        _text("File", "file"),
        _number("Variables", "variables"),
        _number("Clauses", "clauses"),
        _number("α", "alpha", ".2f"),
        _range("Fraction-winner", ("fraction_winner", "low", "high"), ".2f"),
        _text("Class", "phase"),
        _range("Random formulas", ("random_fraction_winner", "random_low", "random_high"), ".2f"),
        _text("Beside those", "versus_random"),
        *map(_solver_result, SOLVERS),
    ],
}


def _plain(values: pd.Series) -> Column:
    name, header = str(values.name), str(values.name).replace("_", " ")
    is_number = pd.api.types.is_numeric_dtype(values)
    return _number(header, name, ".4g") if is_number else _text(header, name)


def readable(name: str, table: pd.DataFrame, with_papers: bool = True) -> Readable:
    """A table that has no columns listed here shows all of its own."""
    columns = _COLUMNS.get(name) or [_plain(table[key]) for key in table]
    columns = [column for column in columns if with_papers or column.kind != "paper"]
    rows = table.to_dict("records")
    return Readable(columns, [[column.cell(row) for column in columns] for row in rows])
