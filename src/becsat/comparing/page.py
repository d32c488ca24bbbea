"""One offline page with both runs' curves on the same axes, and their tables side by side."""

import io
from typing import Any

import pandas as pd

from becsat.comparing.differences import Comparison
from becsat.comparing.folder import RunFolder
from becsat.report.drawing.canvas import new_figure, themed
from becsat.report.drawing.marks import legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, INK, styles_by_n
from becsat.report.page import data_address
from becsat.report.readable import Readable, readable
from becsat.report.story import exhibit_named, templates
from becsat.storage.files import write_text

# By output: the series and measure to draw, the column of values, and the axis's label.
_CURVES = {
    "figure4": ("point", "fraction_winner", "mean", "Mean fraction-winner"),
    "figure3": ("point", "bec", "mean", "Share of BEC graphs"),
    "figure5": ("curve", None, "second_derivative", "Second derivative of the fit"),
    "figure6": ("point", "non_winner_mean", "mean", "Mean non-winner connectivity"),
    "figureS4": ("point", "non_winner_std", "mean", "Deviation of non-winner connectivity"),
    "ground_truth": (None, "satisfiable", "mean", "Share satisfiable"),
}
_TABLES = ("table2", "tableS1", "replication", "claims")
_STROKES = {"A": "-", "B": (0, (3, 1.5))}


@themed()
def _overlay(name: str, tables: dict[str, pd.DataFrame]) -> str:
    series, measure, column, label = _CURVES[name]
    figure, (axes,) = new_figure(1, 1, (5.6, 3.9))
    for n, style in styles_by_n(n for table in tables.values() for n in table["n"]).items():
        axes.plot([], [], color=style["color"], linewidth=3, label=f"n = {n}")
        for letter, table in tables.items():
            for key, wanted in (("n", n), ("series", series), ("measure", measure)):
                table = table if wanted is None else table[table[key] == wanted]
            axes.plot(
                table["alpha"], table[column], color=style["color"], linestyle=_STROKES[letter]
            )
            if "low" in table:
                band: dict[str, Any] = {"color": style["color"], "alpha": 0.15, "linewidth": 0}
                axes.fill_between(table["alpha"], table["low"], table["high"], **band)
    for letter in tables:
        axes.plot([], [], color=INK, linestyle=_STROKES[letter], label=f"run {letter}")
    axes.set(xlabel=ALPHA_LABEL, ylabel=label)
    legend_above(figure, axes, columns=4)
    figure.savefig(image := io.BytesIO(), format="png", dpi=150)
    return data_address(image.getvalue(), ".png")


def write_comparison(path: str, runs: tuple[RunFolder, RunFolder], comparison: Comparison) -> None:
    def both(name: str) -> dict[str, pd.DataFrame]:
        tables = zip(_STROKES, (run.table(name) for run in runs), strict=True)
        return {letter: table for letter, table in tables if table is not None}

    def as_text(name: str) -> dict[str, Readable]:
        columns = [column for column in exhibit_named(name).columns if column.kind != "paper"]
        return {letter: readable(table, columns) for letter, table in both(name).items()}

    page = (
        templates()
        .get_template("comparison.html")
        .render(
            comparison._asdict(),
            names=[run.name for run in runs],
            curves=[
                (exhibit_named(name), _overlay(name, both(name))) for name in _CURVES if both(name)
            ],
            tables=[(exhibit_named(name), as_text(name)) for name in _TABLES if both(name)],
        )
    )
    write_text(path, page)
