"""Writing figures and tables."""

import re
from typing import TYPE_CHECKING, Any

import pandas as pd

from becsat.files import PathLike, atomic_write, write_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Without a date, equal numbers give equal files.
IMAGE_METADATA: dict[str, dict[str, Any]] = {
    "png": {},
    "pdf": {"CreationDate": None},
    "svg": {"Date": None},
}
_SPREADSHEET_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r\n]")


def save_image(figure: "Figure", path: PathLike, kind: str) -> None:
    from matplotlib import rc_context

    with atomic_write(path) as stream, rc_context({"svg.hashsalt": "becsat"}):
        figure.savefig(stream, format=kind, dpi=170, metadata=IMAGE_METADATA[kind])


def save_csv(table: pd.DataFrame, path: PathLike) -> None:
    """Write a table; text that a spreadsheet would run as a formula gets a leading apostrophe."""
    table = table.copy()
    for name in table.select_dtypes(exclude=["number", "bool"]):
        table[name] = table[name].map(_as_text, na_action="ignore")
    write_text(path, table.to_csv(index=False, float_format="%.8g", lineterminator="\n"))


def _as_text(value: object) -> object:
    if not isinstance(value, str):
        return value
    # A bare CR would start a new row, whatever it held, in readers that end lines there.
    value = value.replace("\r", "\\r")
    return f"'{value}" if _SPREADSHEET_FORMULA.match(value) else value
