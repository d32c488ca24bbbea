"""Writing figures and tables."""

import re
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.plumbing.storage.artifacts import Metadata, write_table
from becsat.plumbing.storage.files import PathLike, atomic_write, by_kind, write_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DPI = 170
# Without a date, equal numbers give equal files.
IMAGE_METADATA: dict[str, dict[str, Any]] = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\n]")
# Where the separator is a semicolon, a spreadsheet starts new cells inside ours.
_BEFORE_INNER_FORMULA = re.compile(r"""[;\n](?=["\s]*[=+\-@])""")


def save_image(figure: "Figure", path: PathLike, kind: str) -> None:
    """Call this under `canvas.themed`."""
    with atomic_write(path) as stream:
        if kind == "png":
            _with_palette(figure).save(stream, "png", dpi=(_DPI, _DPI))
        else:
            _embed_only_glyphs()
            figure.savefig(stream, format=kind, dpi=_DPI, metadata=IMAGE_METADATA[kind])


@cache
def _embed_only_glyphs() -> None:
    """A PDF's text is already laid out, and cutting a font's layout tables down is slow."""
    from fontTools.subset import Options

    getattr(Options, "_drop_tables_default", []).extend(["GDEF", "GPOS", "GSUB", "MATH"])


def _with_palette(figure: "Figure") -> Any:
    """With 256 colours a figure looks the same, and its file has a third of the size."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from PIL import Image

    figure.set_dpi(_DPI)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    pixels = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    image = pixels.quantize(method=Image.Quantize.FASTOCTREE)
    # A colour is the mean of its neighbours, which would leave the paper slightly grey.
    palette = np.reshape(image.getpalette() or [], (-1, 3))
    palette[palette.min(axis=1) > 250] = 255
    image.putpalette(palette.ravel().tolist())
    return image


def save_numbers(table: pd.DataFrame, files: list[str], metadata: Metadata) -> None:
    """Write the CSV file for people, and the copy that the page reads."""
    save_csv(table, by_kind(files)["csv"])
    write_table(by_kind(files)["parquet"], table, metadata)


def save_csv(table: pd.DataFrame, path: PathLike) -> None:
    write_text(path, csv_text(table))


def csv_text(table: pd.DataFrame) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    table = table.copy()
    for name in table.select_dtypes(exclude=["number", "bool"]):
        table[name] = table[name].map(_as_text, na_action="ignore")
    return table.to_csv(index=False, float_format="%.8g", lineterminator="\n")


def _as_text(value: object) -> object:
    if not isinstance(value, str):
        return value
    # A bare CR would start a new row, whatever it held, in readers that end lines there.
    value = value.replace("\r", "\\r")
    value = _BEFORE_INNER_FORMULA.sub(r"\g<0>'", value)
    return f"'{value}" if _FORMULA.match(value) else value
