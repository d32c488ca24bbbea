"""What a module of `becsat/exhibits/` declares, as its `EXHIBIT`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import pandas as pd

from becsat.claims.run import Run
from becsat.errors import BecsatError
from becsat.report.readable import Column


@dataclass(frozen=True, kw_only=True)
class Exhibit:
    title: str
    label: str = ""  # its number in the paper
    paper_says: str = ""  # in our words
    purpose: str = ""  # for our own evidence: what it tests
    k: int | str | None = None  # its formulas' k, or the config section that sets it
    build: Callable[..., Any]  # its arguments are named after its rule's inputs and params
    finding: Callable[[Run], str] | None  # what the result means, then the few numbers that show it
    caption: str  # how to read it
    also_offers: Sequence[str] = ()  # further inputs of the page's rule, to download
    ignores: Sequence[str] = ()  # the options of the run's model that do not bear on it
    # How its numbers show as a table. Without either, a table shows all and a figure none.
    columns: Sequence[Column] = ()
    shown_rows: Callable[[Run], pd.DataFrame] | None = None


class Figure(Exhibit):
    """`build` gives a Matplotlib figure or a seaborn grid, and a frame of the numbers in it."""


class Table(Exhibit):
    """`build` gives a frame."""


def exhibit_in(module: ModuleType) -> Exhibit:
    exhibit = getattr(module, "EXHIBIT", None)
    if not isinstance(exhibit, Figure | Table):
        raise BecsatError(f"{module.__file__} must have EXHIBIT = Figure(...) or Table(...)")
    return exhibit


def name_of(module: ModuleType) -> str:
    return module.__name__.removeprefix("becsat.exhibits.")
