"""Each of the user's own files beside random formulas of its size and clause widths."""

from typing import Any

import pandas as pd

from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_rows, legend_above
from becsat.report.drawing.styles import GREY, series_style
from becsat.report.exhibit import Figure
from becsat.report.readable import Column, number_column, range_column, text_column
from becsat.solvers.table import PUBLIC, SHORT_LABELS
from becsat.wording import count, printable

_OWN = ("fraction_winner", "low", "high")
_RANDOM = ("random_fraction_winner", "random_low", "random_high")
_DIFFERENCE = ("difference", "difference_low", "difference_high")
_MOST_FILES = 200
_ROWS_IN_SIGHT = 25  # a longer figure has its scales at the top too


def _label(row: int, name: str) -> str:
    """The row tells names apart that are cut short, or whose letters the font lacks."""
    name = printable(name)
    return f"{row}. {name if len(name) <= 36 else f'{name[:12]}…{name[-23:]}'}"


def draw(input_rows: pd.DataFrame) -> Drawn:
    files = input_rows.assign(row=range(1, len(input_rows) + 1)).head(_MOST_FILES)
    size = (7.2, 1.3 + 0.17 * len(files))
    figure, (shares, differences) = new_figure(1, 2, size, sharey=True, width_ratios=[3, 2])
    own = series_style(0) | {"markersize": 3.5}
    draw_rows(shares, files, _OWN, files["row"] - 0.17, label="your file", **own)
    baseline = own | {"color": GREY, "marker": "s"}
    label = "random formulas of its size and clause widths"
    draw_rows(shares, files, _RANDOM, files["row"] + 0.17, label=label, **baseline)
    draw_rows(differences, files, _DIFFERENCE, files["row"], **own)
    for file in files[files["fraction_winner"].isna()].itertuples():
        cause = "too few clauses for a graph" if pd.isna(file.error) else "could not be read"
        place = shares.get_yaxis_transform()
        shares.text(0.02, file.row, cause, transform=place, va="center", color=GREY, fontsize=7)
    if files["fraction_winner"].isna().all():
        shares.set_xlim(0, 1)
    differences.axvline(0, color=GREY, linewidth=0.7)
    differences.set_xlabel("Difference")
    labels = list(map(_label, files["row"], files["file"]))
    shares.set_yticks(files["row"], labels, fontsize=7.5, parse_math=False)
    shares.set(xlabel="Mean fraction-winner", ylim=(len(files) + 0.5, 0.5))
    for axes in (shares, differences):
        axes.tick_params(left=False, labeltop=len(files) > _ROWS_IN_SIGHT)
        axes.locator_params("x", nbins=4)
        axes.grid(axis="x", linewidth=0.4, color="#bbbbbb")
        for row in files["row"][1::2]:
            axes.axhspan(row - 0.5, row + 0.5, color="#ebebeb", linewidth=0, zorder=0)
    if len(files) < len(input_rows):
        shares.set_title(f"The first {len(files)} of {count(len(input_rows))} files", loc="left")
    legend_above(figure, shares)
    return figure, files[["row", "file", "alpha", *_OWN, *_RANDOM, *_DIFFERENCE]]


def _solver_result(solver: str) -> Column:
    key = solver.replace("-", "_")

    def cell(row: Any) -> str:
        if pd.isna(row[f"{key}_solved"]):
            return ""
        left = row["clauses"] - row[f"{key}_satisfied"]
        return "solved" if row[f"{key}_solved"] else f"{left:.0f} left"

    return Column(SHORT_LABELS[solver], cell)


EXHIBIT = Figure(
    title="Do your files condense more than random ones?",
    build=draw,
    finding=None,
    caption="Each file beside random formulas with its variables and clause widths, with 95 % "
    "intervals. Its hub has a larger share than theirs if the interval of the difference lies "
    "right of 0. By chance alone, about one file in twenty lies clear of 0.",
    # Those of the table of files, which the page shows below this figure.
    columns=[
        number_column("Row", "row"),
        text_column("File", "file"),
        number_column("Variables", "variables"),
        number_column("Clauses", "clauses"),
        number_column("α", "alpha", ".2f"),
        range_column("Fraction-winner", _OWN, ".2f"),
        text_column("Class", "phase"),
        range_column("Random formulas", _RANDOM, ".2f"),
        range_column("Difference", _DIFFERENCE, "+.3f"),
        text_column("Beside those", "versus_random"),
        *map(_solver_result, PUBLIC),
    ],
)
