"""What a module of `becsat/exhibits/` declares, as its `EXHIBIT`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from becsat.claims.run import Run
from becsat.report.readable import Column

Sentence = Callable[[Run], str]


@dataclass(frozen=True, kw_only=True)
class Exhibit:
    # The Snakefile reads these five without an import, so each must be written out. See `catalog`.
    title: str
    section: str  # a key of `sections.SECTIONS`
    job: str  # exhibits with the same job share one start of Python
    label: str = ""  # its number in the paper
    build: Callable[..., Any]  # its arguments are filled as `planning/needs.py` says

    caption: str  # how to read it
    finding: Sentence | None  # what the result means, then the few numbers that show it
    paper_says: str = ""  # in our words
    purpose: str = ""  # for our own evidence: what it tests
    place: float = 100  # within its section, the lowest first
    is_folded: bool = False  # the page shows its finding, and the rest is one click down
    part_of: str = ""  # the exhibit that it is folded into
    teaser: Sentence | None = None  # for the first screen
    also_offers: Sequence[str] = ()  # further files to download
    # How its numbers show as a table. Without columns, a table shows all and a figure none.
    columns: Sequence[Column] = ()
    shown_rows: Callable[[Run], pd.DataFrame] | None = None


class Figure(Exhibit):
    """`build` gives a Matplotlib figure, and the numbers that it plots."""


class Table(Exhibit):
    """`build` gives a frame."""


class PaperTable(Table):
    """It also comes as LaTeX."""
