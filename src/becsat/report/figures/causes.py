"""The figures that ask why: twins, the order of arrival, the scan, occupation, and the marks."""

from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.ground_truth import twin_shares
from becsat.analysis.intervals import mean_of, share_of
from becsat.analysis.occupation import occupation_table
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.report.figures.style import (
    ALPHA_LABEL,
    GREY,
    INK,
    Drawn,
    draw_note,
    draw_points,
    legend_above,
    new_figure,
    series_style,
)
from becsat.solvers.names import DISPLAY_NAMES
from becsat.stages.tasks import Bounds, ModelValues

_LINE: dict[str, Any] = {"linestyle": "-", "linewidth": 1, "markersize": 4.5}
_ESTIMATE = ["mean", "low", "high"]
_FEWEST_NODES = 30  # a band with fewer is fitted, but too noisy to draw


def twins(twin_rows: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (6.5, 3.5))
    shares = twin_shares(twin_rows)
    known = shares.dropna(subset="mean")
    draw_points(axes, known, "alpha", **series_style(0), **_LINE)
    for row in known.itertuples():
        axes.text(row.alpha, 1.06, f"{row.twins} of {row.unsatisfiable}", ha="center", fontsize=8)
    if known.empty:
        draw_note(axes, "No formula is unsatisfiable")
    axes.set(xlabel=f"{ALPHA_LABEL}, at n = {shares['n'].iloc[0]}", ylim=(-0.03, 1.14))
    axes.set_ylabel("Share of unsatisfiable formulas\nwith a satisfiable twin")
    return figure, shares


def arrival(arrival_rows: pd.DataFrame) -> Drawn:
    rows, graphs = [], arrival_rows.assign(alpha=(arrival_rows["m"] / arrival_rows["n"]).round(1))
    for (order, alpha, n), point in graphs.groupby(["variant", "alpha", "n"]):
        for measure, estimate in (
            ("fraction_winner", mean_of(point["winner_links"] / point["links"]).clipped(0, 1)),
            ("first_node_wins", share_of(int((point["winner"] == 0).sum()), len(point))),
        ):
            rows.append((measure, order, alpha, n, len(point), *estimate))
    numbers = pd.DataFrame(
        rows, columns=["measure", "arrival", "alpha", "n", "formulas", *_ESTIMATE]
    )
    figure, panels = new_figure(1, 2, (7.4, 3.4))
    labels = {
        "fraction_winner": "Mean fraction-winner",
        "first_node_wins": "Share won by the first node",
    }
    for axes, (measure, label) in zip(panels, labels.items(), strict=True):
        series = numbers[numbers["measure"] == measure].groupby(["arrival", "alpha"])
        for rank, ((order, alpha), points) in enumerate(series):
            name = "closest first" if order == "closest" else "random order (control)"
            draw_points(
                axes, points, "n", label=f"{name}, α = {alpha:g}", **series_style(rank), **_LINE
            )
        axes.set(xscale="log", xlabel="Variables, n", ylabel=label, ylim=(0, 1.03))
    legend_above(figure, panels[0], columns=2)
    return figure, numbers


def scan(scan_rows: pd.DataFrame, scan_key: str, scan_values: list, classes: Bounds) -> Drawn:
    rows = []
    for (reading, n, m), point in scan_rows.groupby(["reading", "n", "m"]):
        fractions = np.stack(point["winner_links"]) / np.stack(point["links"])
        by_graph = {"bec": Classes(**classes).ranks(fractions) > 0, "fraction_winner": fractions}
        for measure, values in by_graph.items():
            estimate = mean_of(values.mean(axis=1)).clipped(0, 1)
            rows.append((measure, scan_key, scan_values[reading], n, m / n, len(point), *estimate))
    columns = ["measure", "parameter", "value", "n", "alpha", "formulas", *_ESTIMATE]
    numbers = pd.DataFrame(rows, columns=columns)
    figure, panels = new_figure(1, 2, (7.4, 3.6))
    labels = {"bec": "Share of BEC graphs", "fraction_winner": "Mean fraction-winner"}
    symbol = {"theta": "θ", "rho": "ρ"}.get(scan_key, scan_key.replace("_", " "))
    for axes, (measure, label) in zip(panels, labels.items(), strict=True):
        series = numbers[numbers["measure"] == measure].groupby("value", sort=False)
        for rank, (value, points) in enumerate(series):
            name = f"{symbol} = {str(value).lower().removesuffix('.0')}"
            draw_points(axes, points, "alpha", label=name, **series_style(rank), **_LINE)
        axes.set(
            xlabel=ALPHA_LABEL, ylabel=f"{label}, n = {numbers['n'].iloc[0]}", ylim=(-0.03, 1.03)
        )
    legend_above(figure, panels[0], columns=5 if len(symbol) == 1 else 3)
    return figure, numbers


def occupation(anatomy_rows: pd.DataFrame, model: ModelValues, bootstrap: int, seed: int) -> Drawn:
    rules, graphs = Model(**model).rules(1), anatomy_rows[anatomy_rows["variant"] == "run"]
    amplitude = rules.theta * (rules.rho if rules.preferential else 1)
    numbers = occupation_table(graphs, amplitude, bootstrap, seed)
    count = numbers["alpha"].nunique()
    rows, columns = -(-count // 3), min(count, 3)
    figure, panels = new_figure(rows, columns, (7.8, 0.7 + 2.8 * rows))
    for axes, (alpha, table) in zip(panels, numbers.groupby("alpha"), strict=False):
        series = dict(list(table.groupby("series")))
        measured = series["measured"][series["measured"]["nodes"] >= _FEWEST_NODES]
        draw_points(axes, measured, "energy", "value", label="measured", color=INK, marker="o")
        for rank, name in enumerate(name for name in ("Bose", "Boltzmann") if name in series):
            look: dict[str, Any] = {
                "color": series_style(rank)["color"],
                "linestyle": ("-", "--")[rank],
            }
            axes.plot(series[name]["energy"], series[name]["value"], label=f"{name} fit", **look)
        winner = series["winner's energy"]["value"].iloc[0]
        axes.axvline(winner, color=GREY, linestyle=":", label="the winner's mean energy")
        axes.set(
            title=f"n = {table['n'].iloc[0]}, α = {alpha:g}", xlabel="Energy, ε", ylim=(0, None)
        )
    for axes in panels[::columns]:
        axes.set_ylabel("Incoming links of a non-winner")
    for axes in panels[count:]:
        axes.remove()
    legend_above(figure, panels[0])
    return figure, numbers


def marks(mark_rows: pd.DataFrame) -> Drawn:
    sums = mark_rows.groupby(["solver", "k", "n", "m", "limit"], as_index=False).agg(
        formulas=("steered", "size"), steered=("steered", "mean"), cycles=("cycles", "mean")
    )
    sums["share_made"] = sums["steered"] / sums.groupby(["solver", "k"])["steered"].transform("max")
    figure, panels = new_figure(1, 2, (7.4, 3.3), sharey=True)
    for axes, (solver, table) in zip(panels, sums.groupby("solver"), strict=True):
        for rank, (k, curve) in enumerate(table.groupby("k")):
            look = series_style(rank) | {"markersize": 3}
            axes.plot(curve["limit"], curve["share_made"], label=f"k = {k}", **look)
        axes.set(title=DISPLAY_NAMES[solver], xscale="log", xlabel="Cycles so far", ylim=(0, 1.03))
    panels[0].set_ylabel("Share of the run's steered\npicks already made")
    legend_above(figure, panels[0])
    return figure, sums
