"""Tables as people read them: with headers in words, units and sensible digits."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import pandas as pd

from becsat.wording import interval, number, p_value, percent


class Column(NamedTuple):
    header: str
    cell: Callable[[Any], Any]  # from a row: text, or a `Badge`
    kind: str = "text"  # or "number", "badges", or "paper" for a published one; its CSS class


class Badge(NamedTuple):
    verdict: str
    tally: str


class Readable(NamedTuple):
    columns: list[Column]
    rows: list[list[Any]]
    claims: list[str]  # each row's `id`, if it has one, so that a claim can link to its rows


def text_column(header: str, name: str, words: dict[Any, str] | None = None) -> Column:
    def cell(row: Any) -> str:
        return "" if pd.isna(row.get(name)) else (words or {}).get(row[name], str(row[name]))

    return Column(header, cell)


def number_column(header: str, name: str, digits: str = ",.0f") -> Column:
    def cell(row: Any) -> str:
        return "" if pd.isna(row.get(name)) else number(float(row[name]), digits)

    return Column(header, cell, "paper" if name.startswith("paper") else "number")


def p_column(header: str, name: str) -> Column:
    return Column(header, lambda row: "" if pd.isna(row[name]) else p_value(row[name]), "number")


def range_column(header: str, names: tuple[str, str, str], digits: str) -> Column:
    def cell(row: Any) -> str:
        value, low, high = (row.get(name) for name in names)
        return "" if pd.isna(value) else interval(value, low, high, digits)

    return Column(header, cell, "paper" if names[0].startswith("paper") else "number")


def out_of_column(header: str, name: str, total: str) -> Column:
    def cell(row: Any) -> str:
        if pd.isna(row[name]):
            return ""
        return f"{row[name]:.0f} of {row[total]:.0f} ({percent(row[name] / row[total])})"

    return Column(header, cell, "paper" if name.startswith("paper") else "number")


def _plain(values: pd.Series) -> Column:
    name, header = str(values.name), str(values.name).replace("_", " ")
    is_number = pd.api.types.is_numeric_dtype(values)
    if len(values) and isinstance(values.iloc[0], Badge):
        return Column(header, lambda row: row[name], "badges")
    return number_column(header, name, ".4g") if is_number else text_column(header, name)


def readable(table: pd.DataFrame, columns: Sequence[Column] = ()) -> Readable:
    """Without columns, a table shows all of its own."""
    shown = list(columns) or [_plain(table[key]) for key in table]
    rows = table.to_dict("records")
    cells = [[column.cell(row) for column in shown] for row in rows]
    return Readable(shown, cells, [row.get("id", "") for row in rows])
