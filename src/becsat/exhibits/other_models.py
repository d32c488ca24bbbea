"""Does the answer on the threshold depend on θ, ρ or the algorithm?"""

import re
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from becsat.analysis.bend import SMALLEST_BEND
from becsat.analysis.ground_truth import CHANCE, SMALLEST_SIGNAL
from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_rows, legend_above
from becsat.report.drawing.styles import GREY, PALE, series_style
from becsat.report.exhibit import Figure
from becsat.report.readable import Badge, Column, range_column
from becsat.wording import listed, option_name, sentence, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_TESTS = ("bend", "sat-condenses")


def _in_symbols(model: str) -> str:
    for key in ("theta", "rho"):
        model = model.replace(key, option_name(key))
    return re.sub(r"\.0\b", "", model)


def _draw_intervals(axes: "Axes", rows: pd.DataFrame, names: list[str]) -> None:
    draw_rows(axes, rows, names, range(len(rows)), markersize=4, **series_style(0))
    if rows[names[0]].isna().all():
        draw_note(axes, "Not measured")


def draw(model_tests: pd.DataFrame) -> Drawn:
    bends, signals = (model_tests[model_tests["test"] == test] for test in _TESTS)
    figure, panels = new_figure(1, 3, (8.4, 1.5 + 0.28 * len(bends)), sharey=True)
    share, bend, signal = panels
    _draw_intervals(share, bends, ["share", "share_low", "share_high"])
    first = bends.iloc[0]
    share.set(xlim=(0, 1), xlabel=f"Hub's share\nat n = {first['n']}, α = {first['alpha']:.3g}")
    for axes, rows in ((bend, bends), (signal, signals)):
        _draw_intervals(axes, rows, ["measured", "low", "high"])
        if len(left_open := np.flatnonzero(rows["verdict"] == INCONCLUSIVE)):
            hollow = series_style(0) | {"markerfacecolor": "white", "label": "inconclusive"}
            axes.plot(rows["measured"].iloc[left_open], left_open, ls="", markersize=4, **hollow)
    bend.axvline(SMALLEST_BEND, color=GREY, linestyle="--", linewidth=1)
    bend.axvspan(0, SMALLEST_BEND, color=PALE, linewidth=0, zorder=0)
    bend.set_xlabel("Drop or kink at the threshold,\nwhichever is larger")
    bend.set_xlim(0, max(bend.get_xlim()[1], 1.5 * SMALLEST_BEND))
    signal.axvline(SMALLEST_SIGNAL, color=GREY, linestyle="--", linewidth=1, label="bound of a no")
    signal.axvline(CHANCE, color=GREY, linestyle=":", linewidth=1, label="chance")
    control = "control: a real signal, with this model's noise"
    places = range(len(signals))
    signal.plot(signals["noisy_signal"], places, "D", color=GREY, markersize=3.5, label=control)
    left = signal.get_xlim()[0]
    signal.axvspan(left, SMALLEST_SIGNAL, color=PALE, linewidth=0, zorder=0)
    signal.set_xlim(left=left)
    signal.set_xlabel("Chance that the satisfiable\none condenses more (AUC)")
    names = [_in_symbols(model).replace(", ", ",\n") for model in bends["model"]]
    share.set_yticks(range(len(bends)), names)
    share.set_ylim(len(bends) - 0.5, -0.5)
    legend_above(figure, signal, bend)
    return figure, model_tests


def _under(own: pd.DataFrame, tried: int) -> str:
    if len(own) > 3:
        return f"Under {'each' if len(own) == tried else len(own)} of the {tried} models"
    return "Under " + listed(f"'{_in_symbols(model)}'" for model in own["model"])


def find(run: Run) -> str:
    table = run["other_models"]
    sentences = []
    effects = ("drop or kink at the threshold", "sign that satisfiable formulas condense more")
    for test, effect in zip(_TESTS, effects, strict=True):
        rows = table[table["test"] == test]
        for verdict, meaning in (
            (REPRODUCED, f"there is a {effect}"),
            (NOT_REPRODUCED, f"there is no {effect}"),
            (INCONCLUSIVE, f"this run cannot tell whether there is a {effect}"),
        ):
            if len(own := rows[rows["verdict"] == verdict]):
                cause = ", since a control fails" if (own["failed_control"] != "").all() else ""
                sentences.append(f"{_under(own, len(rows))}, {meaning}{cause}.")
    sentences += map(sentence, dict.fromkeys(filter(None, table["missing"])))
    bends = table[table["test"] == "bend"]
    if bends["share_low"].max() > bends["share_high"].min():
        shares = span(bends["share"], ".0%")
        sentences.append(f"The hub's share itself does move with the model, from {shares}.")
    return " ".join(sentences)


def by_model(run: Run) -> pd.DataFrame:
    """Give a row for each model, with columns such as `low of bend`."""
    table = run["other_models"].set_index("model")
    bends, signals = (table[table["test"] == test].add_suffix(f" of {test}") for test in _TESTS)
    return bends.join(signals).reset_index()


def _columns_of(test: str, measure: str, question: str) -> list[Column]:
    claim = CLAIMS[test]
    names = (f"measured of {test}", f"low of {test}", f"high of {test}")
    return [
        range_column(measure, names, claim.digits),
        Column(
            question, lambda row: Badge(claim.word_for(row[f"verdict of {test}"]), ""), "badges"
        ),
    ]


EXHIBIT = Figure(
    title="The threshold under other models",
    purpose="Two tests decide whether condensation marks the threshold. Here both are repeated, by "
    "the same rules, with other readings of the paper and other values of its parameters.",
    build=draw,
    finding=find,
    caption="A model is named by how it differs from the paper's. An interval inside the grey "
    "band is a no, provided that the controls pass. The diamond is what a real signal would read "
    "through the noise of this model's graphs, and must lie outside the band. A control can also "
    "fail by chance. All models share their formulas and seeds, so their errors are not "
    "independent.",
    shown_rows=by_model,
    columns=[
        Column("Model", lambda row: _in_symbols(row["model"])),
        *_columns_of("bend", "Drop or kink", "A bend?"),
        *_columns_of("sat-condenses", "AUC", "A signal?"),
    ],
)
