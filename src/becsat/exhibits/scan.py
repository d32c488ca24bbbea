"""One option of the model against α."""

from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.intervals import Estimate, mean_of
from becsat.claims.run import Run
from becsat.graphs.model import Model
from becsat.graphs.options import PREFERENTIAL_OPTIONS, is_preferential
from becsat.graphs.phases import Classes
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_points, legend_above
from becsat.report.drawing.styles import ALPHA_LABEL, JOINED, series_style
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import option, option_name


def draw(
    scan_rows: pd.DataFrame, scan_key: str, scan_models: list[ModelValues], classes: dict[str, Any]
) -> Drawn:
    scan_values = [getattr(Model(**model), scan_key) for model in scan_models]
    rows = []
    for (reading, n, m), point in scan_rows.groupby(["reading", "n", "m"]):
        fractions = np.stack(point["winner_links"]) / np.stack(point["links"])
        by_graph = {"bec": Classes(**classes).ranks(fractions) > 0, "fraction_winner": fractions}
        for measure, values in by_graph.items():
            estimate = mean_of(values.mean(axis=1)).clipped(0, 1)
            rows.append((measure, scan_key, scan_values[reading], n, m / n, len(point), *estimate))
    columns = ["measure", "parameter", "value", "n", "alpha", "formulas", "mean", "low", "high"]
    numbers = pd.DataFrame(rows, columns=columns)
    figure, panels = new_figure(1, 2, (7.4, 3.6))
    labels = {"bec": "Share of BEC graphs", "fraction_winner": "Mean fraction-winner"}
    for axes, (measure, label) in zip(panels, labels.items(), strict=True):
        series = numbers[numbers["measure"] == measure].groupby("value", sort=False)
        for rank, (value, points) in enumerate(series):
            name = option(scan_key, value)
            draw_points(axes, points, "alpha", label=name, **series_style(rank), **JOINED)
        axes.set(
            xlabel=ALPHA_LABEL, ylabel=f"{label}, n = {numbers['n'].iloc[0]}", ylim=(-0.03, 1.03)
        )
    legend_above(figure, panels[0], columns=5 if len(option_name(scan_key)) == 1 else 3)
    return figure, numbers


def _largest_move(table: pd.DataFrame, within: str) -> Estimate:
    """Give how far the share moves, in points, and the least and most that the intervals allow."""
    groups = table.groupby(within)
    ends = ("mean", "mean"), ("low", "high"), ("high", "low")
    return Estimate(*((groups[a].max() - groups[b].min()).max() for a, b in ends)).scaled(100)


def find(run: Run) -> str:
    table = run["scan"].query("measure == 'bec'")
    key = table["parameter"].iloc[0]
    symbol = option_name(key)
    if key in PREFERENTIAL_OPTIONS and not is_preferential(run.config["model"]):
        return f"This scan does not apply: {symbol} belongs to S2G-PA, and this run uses S2G."
    if min(table["alpha"].nunique(), table["value"].nunique()) < 2:
        return f"Nothing can be compared: that takes two values of {symbol}, and two of α."
    by_option, by_alpha = _largest_move(table, "alpha"), _largest_move(table, "value")
    meaning = f"this run cannot tell whether the model's {symbol} or α does more"
    if by_option.low > by_alpha.high:
        meaning = f"the model's {symbol} does more than α"
    elif by_option.high < by_alpha.low:
        meaning = f"the model's {symbol} does less than α"
    return (
        f"At n = {table['n'].iloc[0]}, {meaning} to decide condensation. Over the values tried, "
        f"{symbol} moves the share of BEC graphs by up to {by_option.value:.0f} percentage points, "
        f"and α by up to {by_alpha.value:.0f}."
    )


EXHIBIT = Figure(
    title="The model's settings against α",
    purpose="Is it the formula or the model that decides whether a graph counts as condensed? "
    "This varies one option of the model, and α.",
    k=3,
    build=draw,
    finding=find,
    caption="Means with 95 % intervals over formulas. Every curve has the same formulas.",
)
