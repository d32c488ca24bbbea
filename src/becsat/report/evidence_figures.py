"""Our own figures about graphs: ground truth, the direct test, finite size, other readings."""

import numpy as np
import pandas as pd

from becsat.analysis.graph_measures import size_exponents
from becsat.analysis.ground_truth import (
    satisfiable_share,
    satisfiable_shares,
    separation,
    with_labels,
)
from becsat.analysis.intervals import mean_of
from becsat.analysis.statistics import point_means
from becsat.report.style import (
    ALPHA_LABEL,
    GREY,
    Drawn,
    draw_note,
    draw_points,
    draw_stripe,
    legend_above,
    new_figure,
    series_style,
    styles_by_n,
)
from becsat.solvers.names import SAT, UNSAT

_POINT_COLUMNS = ["n", "alpha", "formulas", "mean", "low", "high"]


def _fraction_winner(points: pd.DataFrame) -> pd.DataFrame:
    return points[points["measure"] == "fraction_winner"]


def ground_truth(
    points: pd.DataFrame, labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, panels = new_figure(2, 1, (7, 5.8), sharex=True)
    series = {
        "Share satisfiable, P(sat)": satisfiable_shares(labels).assign(measure="satisfiable"),
        "Mean fraction-winner": _fraction_winner(points),
    }
    for axes, (label, table) in zip(panels, series.items(), strict=True):
        for n, style in styles_by_n(points["n"]).items():
            line = {"linestyle": "-", "linewidth": 0.9, "label": f"n = {n}"}
            draw_points(axes, table[table["n"] == n], "alpha", **style | line)
        draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
        axes.set(ylabel=label, ylim=(-0.03, 1.03), xlim=(0, None))
    panels[1].set_xlabel(ALPHA_LABEL)
    legend_above(figure, panels[0])
    numbers = pd.concat(series.values())[["measure", *_POINT_COLUMNS, "unknown"]]
    return figure, numbers.astype({"unknown": "Int64"})


def direct_test(direct: pd.DataFrame, direct_labels: pd.DataFrame) -> Drawn:
    labelled = with_labels(direct, direct_labels)
    figure, (spread, roc) = new_figure(1, 2, (7.2, 3.4), width_ratios=(3, 2))
    area, satisfiable = separation(labelled), satisfiable_share(labelled["label"])
    summary: list[tuple] = [
        ("auc", None, len(labelled), *area),
        ("satisfiable", None, len(labelled), *satisfiable),
    ]
    edges = np.histogram_bin_edges(labelled["fraction_winner"], 40)
    curves, above = [], {}
    for rank, label in enumerate((SAT, UNSAT)):
        scores = labelled.loc[labelled["label"] == label, "fraction_winner"].to_numpy()
        summary.append(("fraction_winner", label, len(scores), *mean_of(scores)))
        shares = np.histogram(scores, edges)[0] / max(len(scores), 1)
        above[label] = shares[::-1].cumsum()[::-1]
        look = {
            "color": series_style(rank)["color"],
            "linestyle": ("-", "--")[rank],
            "linewidth": 1.3,
        }
        spread.stairs(shares, edges, label=f"{label}: {len(scores)} formulas", **look)
        for series, values in (("histogram", shares), ("share_above", above[label])):
            bins = {"series": series, "label": label, "from": edges[:-1], "value": values}
            curves.append(pd.DataFrame(bins))
    spread.set(xlabel="A formula's mean fraction-winner", ylabel="Share of formulas")
    spread.set_title(f"n = {direct['n'].iloc[0]}, m = {direct['m'].iloc[0]}")
    roc.plot([0, 1], [0, 1], color=GREY, linestyle=":", label="chance")
    roc.plot(
        [*above[UNSAT], 0], [*above[SAT], 0], color=series_style(2)["color"], label="ROC curve"
    )
    roc.set(xlabel="UNSAT formulas above a cut", ylabel="SAT formulas above it", aspect="equal")
    roc.set_title(f"AUC {area.value:.3f} ({area.low:.3f} to {area.high:.3f})")
    legend_above(figure, spread, roc)
    columns = ["series", "label", "formulas", "value", "low", "high"]
    return figure, pd.concat(
        [pd.DataFrame(summary, columns=columns).astype({"formulas": "Int64"}), *curves]
    )


def finite_size(by_size: pd.DataFrame) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (6.5, 3.9))
    points, exponents = _fraction_winner(point_means(by_size)), size_exponents(by_size)
    for rank, (alpha, series) in enumerate(points.groupby("alpha")):
        look = series_style(rank) | {"linestyle": "-", "linewidth": 1, "markersize": 4.5}
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
    axes.set(xscale="log", xlabel="Variables, n", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    legend_above(figure, axes)
    rows = [("exponent", alpha, *estimate) for alpha, estimate in exponents.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    numbers = pd.concat([points[["measure", *_POINT_COLUMNS]], *([fitted] if rows else [])])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def readings(points: pd.DataFrame, sat_threshold: dict[int, float]) -> Drawn:
    points = _fraction_winner(points[points["sample"] == "sweep"])
    count = points["reading"].nunique()
    rows, columns = -(-count // 3), min(count, 3)
    figure, panels = new_figure(rows, columns, (8.4, 0.5 + 2.5 * rows), sharey=True)
    for axes, (reading, table) in zip(panels, points.groupby("reading", sort=False), strict=False):
        for n, style in styles_by_n(points["n"]).items():
            look = {"linestyle": "-", "linewidth": 0.7, "markersize": 1.8, "elinewidth": 0.4}
            draw_points(axes, table[table["n"] == n], "alpha", label=f"n = {n}", **style | look)
        draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
        axes.set_title(reading.replace(", ", ",\n"))
        axes.set(xlabel=ALPHA_LABEL, ylim=(0, 1.03), xlim=(0, None))
    for axes in panels[::columns]:
        axes.set_ylabel("Mean fraction-winner")
    for axes in panels[count:]:
        axes.remove()
    legend_above(figure, panels[0])
    return figure, points[["reading", *_POINT_COLUMNS]]


def inputs_on_diagram(
    inputs: pd.DataFrame, points: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, (axes,) = new_figure(1, 1, (7.2, 4.6))
    sweep = _fraction_winner(points)
    for n, style in styles_by_n(sweep["n"]).items():
        curve = sweep[sweep["n"] == n]
        axes.plot(curve["alpha"], curve["mean"], color=style["color"], label=f"random, n = {n}")
    draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
    files = inputs.assign(row=np.arange(1, len(inputs) + 1)).dropna(subset="fraction_winner")
    look = series_style(0) | {"markersize": 4.5, "elinewidth": 0.5, "zorder": 4}
    draw_points(axes, files, "alpha", "fraction_winner", label="your files", **look)
    # Numbers, not names, since a name can be long or read as mathematics; and only where legible.
    cells = (
        files[["alpha", "fraction_winner"]] / [max(files["alpha"].max(), 10) / 25, 0.04]
    ).round()
    for file in files[cells.groupby(list(cells))["alpha"].transform("size") <= 2].itertuples():
        place = file.alpha, file.fraction_winner
        axes.annotate(str(file.row), place, (4, 2), textcoords="offset points", fontsize=7)
    if files.empty:
        draw_note(axes, "No file has a graph")
    if files["alpha"].max() > 3 * sweep["alpha"].max():
        axes.set_xscale("log")
    axes.set(xlabel=ALPHA_LABEL, ylabel="Mean fraction-winner", ylim=(0, 1.03))
    legend_above(figure, axes, columns=4)
    own = files[["row", "file", "alpha", "fraction_winner", "low", "high"]].assign(series="file")
    random = sweep[["n", "alpha", "mean"]].rename(columns={"mean": "fraction_winner"})
    return figure, pd.concat([own, random.assign(series="random")]).astype(
        {"row": "Int64", "n": "Int64"}
    )
