"""What a figure or a table of the catalog is."""

import ast
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import ClassVar

from becsat.runtime.fingerprint import source_of


@dataclass(frozen=True, kw_only=True)
class Output:
    """Its builder names what it needs: each argument is filled as `config/needs.py` says."""

    path: str  # under reports/, without an extension
    title: str
    builder: str  # package.module:function, under becsat
    job: str  # outputs with the same job share one start of Python
    caption: str  # how to read it
    section: str = ""  # where the page shows it, if it does so by itself
    label: str = ""  # its number in the paper
    paper_says: str = ""  # in our words
    purpose: str = ""  # for our own evidence: what it tests
    is_folded: bool = False  # a long table is one click down

    kinds: ClassVar[tuple[str, ...]]

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def needs(self) -> list[str]:
        """Read the builder's arguments from its source, since importing it would be slow."""
        return _arguments(source_of(self.builder))[self.builder.partition(":")[2]]

    @property
    def files(self) -> dict[str, str]:
        return {kind: f"reports/{self.path}.{kind}" for kind in self.kinds}

    @property
    def numbers(self) -> str:
        """The page and other outputs read this copy, whose checksums a CSV file lacks."""
        return f"results/report/{self.name}.parquet"


class Figure(Output):
    kinds = ("png", "pdf", "csv")


class Table(Output):
    kinds = ("csv",)


class PaperTable(Output):
    kinds = ("csv", "tex")


@cache
def _arguments(module: Path) -> dict[str, list[str]]:
    functions = (f for f in ast.parse(module.read_bytes()).body if isinstance(f, ast.FunctionDef))
    return {function.name: [a.arg for a in function.args.args] for function in functions}
