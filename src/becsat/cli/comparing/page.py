"""One offline page with both runs' curves on the same axes, and their tables side by side."""

import io
from collections.abc import Sequence
from types import ModuleType
from typing import Any

import pandas as pd

from becsat.cli.comparing.differences import Comparison
from becsat.cli.comparing.folder import RunFolder
from becsat.exhibits import (
    figure3,
    figure4,
    figure5,
    figure6,
    figureS4,
    ground_truth,
    replication,
    table2,
    tableS1,
)
from becsat.plumbing.storage.files import write_text
from becsat.report.drawing.canvas import new_figure, themed
from becsat.report.drawing.elements import legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, INK, styles_by_n
from becsat.report.exhibit import name_of
from becsat.report.page import data_address
from becsat.report.readable import Column, Readable, range_column, readable, text_column
from becsat.report.story import templates

# By exhibit: the series and measure to draw, the column of values, and the axis's label.
_CURVES = {
    figure4: ("point", "fraction_winner", "mean", "Mean fraction-winner"),
    figure3: ("point", "bec", "mean", "Share of BEC graphs"),
    figure5: ("curve", None, "second_derivative", "Second derivative of the fit"),
    figure6: ("point", "non_winner_mean", "mean", "Mean non-winner connectivity"),
    figureS4: ("point", "non_winner_std", "mean", "Deviation of non-winner connectivity"),
    ground_truth: (None, "satisfiable", "mean", "Share satisfiable"),
}
_TABLES = (table2, tableS1, replication)
_LEDGER_COLUMNS = [
    text_column("Claim", "id"),
    text_column("Verdict", "verdict"),
    text_column("Tally", "tally"),
    range_column("Its worst part", ("measured", "low", "high"), ".3g"),
]
_STROKES = {"A": "-", "B": (0, (3, 1.5))}


@themed()
def _overlay(module: ModuleType, tables: dict[str, pd.DataFrame]) -> str:
    series, measure, column, label = _CURVES[module]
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

    def as_text(name: str, columns: Sequence[Column]) -> dict[str, Readable]:
        ours = [column for column in columns if column.kind != "paper"]
        return {letter: readable(table, ours) for letter, table in both(name).items()}

    curves = [(m.EXHIBIT, _overlay(m, both(name_of(m)))) for m in _CURVES if both(name_of(m))]
    tables: list[tuple] = [(m.EXHIBIT, as_text(name_of(m), m.EXHIBIT.columns)) for m in _TABLES]
    tables.append(({"label": "", "title": "The ledger"}, as_text("claims", _LEDGER_COLUMNS)))
    template = templates().get_template("comparison.html")
    page = template.render(
        comparison._asdict(),
        names=[run.name for run in runs],
        curves=curves,
        tables=[(heading, sides) for heading, sides in tables if sides],
    )
    write_text(path, page)
