"""Two runs side by side. A row is one thing that they have, with its value in each."""

from collections.abc import Callable, Collection, Sequence
from math import isfinite, nan
from typing import NamedTuple

import pandas as pd

from becsat.cli.comparing.folder import RunFolder
from becsat.wording import interval, listed, number

_MOST_NAMED = 6


class Cell(NamedTuple):
    text: str
    value: float = nan
    digits: str = ".2f"


class Row(NamedTuple):
    name: str
    first: str
    second: str
    difference: str = ""  # B less A
    claim: str = ""  # in words, where the name has its id


Cells = dict[str, Cell]  # one run's, by the name of their row


def measured(value: float, low: float = nan, high: float = nan, *, digits: str) -> Cell:
    return Cell(interval(value, low, high, digits), value, digits)


def row_of(name: str, first: Cell, second: Cell) -> Row:
    change = second.value - first.value
    text = number(change, "+" + first.digits.lstrip("+")) if isfinite(change) else ""
    return Row(name, first.text, second.text, text.replace("\xa0%", " points"))


def differing(rows: list[Row]) -> list[Row]:
    return [row for row in rows if row.first != row.second]


class Pair:
    def __init__(self, first: RunFolder, second: RunFolder) -> None:
        self.runs = (first, second)
        self.unshared: list[str] = []

    def tables(self, name: str) -> list[pd.DataFrame]:
        """Give both runs' tables, or neither."""
        tables = [table for run in self.runs if (table := run.table(name)) is not None]
        return tables if len(tables) == 2 else []

    def rows(self, name: str, cells: Callable[[pd.DataFrame], Cells]) -> list[Row]:
        first, second = [cells(table) for table in self.tables(name)] or [{}, {}]
        return [row_of(key, cell, second[key]) for key, cell in first.items() if key in second]

    def note_unshared(self, subject: str, sides: Sequence[Collection[str]]) -> None:
        for letter, own, other in zip("AB", sides, sides[::-1], strict=False):
            if only := [name for name in dict.fromkeys(own) if name not in other]:
                names = listed(only[:_MOST_NAMED])
                if len(only) > _MOST_NAMED:
                    names += f", and {len(only) - _MOST_NAMED} more"
                self.unshared.append(f"{subject} that only {letter} has: {names}.")
