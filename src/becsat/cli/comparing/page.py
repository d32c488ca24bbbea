"""The comparison as one offline page, with both runs' curves on the same axes."""

import io
from collections.abc import Iterator

import pandas as pd

from becsat.cli.comparing.differences import Comparison
from becsat.cli.comparing.folder import RunFolder
from becsat.plumbing.storage.files import write_text
from becsat.report.drawing.canvas import new_figure, themed
from becsat.report.drawing.styles import ALPHA_LABEL
from becsat.report.page import data_address
from becsat.report.story import templates

# By table: the series and the measure to draw, the column of values, and the title.
_CURVES = {
    "figure4": ("point", "fraction_winner", "mean", "Mean fraction-winner"),
    "figure3": ("point", "bec", "mean", "Share of BEC graphs"),
    "figure5": ("curve", None, "second_derivative", "Second derivative of the fit"),
    "figure6": ("point", "non_winner_mean", "mean", "Mean non-winner connectivity"),
    "figureS4": ("point", "non_winner_std", "mean", "Deviation of non-winner connectivity"),
    "ground_truth": (None, "satisfiable", "mean", "Share of satisfiable formulas"),
}
_STYLES = (("#0173b2", "-"), ("#d55e00", "--"))


@themed()
def _overlays(tables: list[pd.DataFrame], column: str) -> list[str]:
    """Each n has a picture: colour is left to tell the runs apart, and a phone can stack them."""
    first, second = (set(table["n"]) for table in tables)
    sizes = sorted(first & second or first | second)
    shown = pd.concat(tables).query("n in @sizes")[[column, "low", "high"]].stack()
    images = []
    for n in sizes:
        figure, (axes,) = new_figure(1, 1, (2.4, 2.2))
        axes.set(title=f"n = {n}", xlabel=ALPHA_LABEL)
        for letter, table, (colour, stroke) in zip("AB", tables, _STYLES, strict=True):
            own = table[table["n"] == n]
            axes.plot(own["alpha"], own[column], stroke, color=colour, label=letter)
            axes.vlines(own["alpha"], own["low"], own["high"], colour, linewidth=0.7, alpha=0.4)
        axes.update_datalim([(0, shown.min()), (0, shown.max())], updatex=False)  # one scale
        axes.legend()
        figure.savefig(image := io.BytesIO(), format="png", dpi=200)
        images.append(data_address(image.getvalue(), ".png"))
    return images


def _points(run: RunFolder, name: str) -> pd.DataFrame:
    series, measure, column, _ = _CURVES[name]
    if (table := run.table(name)) is None:
        return pd.DataFrame()
    for key, wanted in (("series", series), ("measure", measure)):
        table = table if wanted is None else table[table[key] == wanted]
    return table.reset_index().reindex(columns=["n", "alpha", column, "low", "high"])


def _differing_curves(runs: tuple[RunFolder, RunFolder]) -> Iterator[tuple[str, list[str]]]:
    for name, (*_, column, title) in _CURVES.items():
        first, second = (_points(run, name) for run in runs)
        if len(first) and len(second) and not first.equals(second):
            yield title, _overlays([first, second], column)


def write_comparison(path: str, runs: tuple[RunFolder, RunFolder], comparison: Comparison) -> None:
    template = templates().get_template("comparison.html")
    curves = list(_differing_curves(runs))
    write_text(path, template.render(comparison._asdict(), runs=runs, curves=curves))
