"""Fraction-winner beside the truth: whether each formula is satisfiable."""

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.ground_truth import (
    satisfiable_share,
    satisfiable_shares,
    separation,
    with_labels,
)
from becsat.analysis.intervals import mean_of
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of
from becsat.report.figures.style import (
    ALPHA_LABEL,
    GREY,
    Drawn,
    draw_papers,
    draw_points,
    draw_stripe,
    legend_above,
    new_figure,
    series_style,
    styles_by_n,
)
from becsat.solvers.names import SAT, UNSAT


def ground_truth(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    figure, panels = new_figure(2, 1, (7, 5.8), sharex=True)
    series = {
        "Share satisfiable, P(sat)": satisfiable_shares(sweep_labels).assign(measure="satisfiable"),
        "Mean fraction-winner": fraction_winner_of(points),
    }
    for axes, (label, table) in zip(panels, series.items(), strict=True):
        for n, style in styles_by_n(points["n"]).items():
            line = {"linestyle": "-", "linewidth": 0.9, "label": f"n = {n}"}
            draw_points(axes, table[table["n"] == n], "alpha", **style | line)
        draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
        axes.set(ylabel=label, ylim=(-0.03, 1.03), xlim=(0, None))
    panels[1].set_xlabel(ALPHA_LABEL)
    legend_above(figure, panels[0])
    numbers = pd.concat(series.values())[["measure", *POINT_COLUMNS, "unknown"]]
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


def answer(
    points: pd.DataFrame, sweep_labels: pd.DataFrame, sat_threshold: dict[int, float]
) -> Drawn:
    """The report's first picture: the largest n alone, in plain words."""
    figure, (axes,) = new_figure(1, 1, (4.9, 3.9))
    n = points["n"].max()
    series = {
        "Formulas that are satisfiable": satisfiable_shares(sweep_labels).assign(
            measure="satisfiable"
        ),
        "Links at the best-linked clause": fraction_winner_of(points),
    }
    for rank, (label, table) in enumerate(series.items()):
        look = series_style(1 - rank) | {"linestyle": "-", "linewidth": 1.3}
        draw_points(axes, table[table["n"] == n], "alpha", label=label, **look)
    draw_stripe(axes, sat_threshold[points["k"].iloc[0]])
    end = published.WINNER_TAKES_ALL_BELOW
    draw_papers(axes, (0, end), 1, "all links")
    axes.set(xlabel=f"Clauses per variable, with {n} variables", xlim=(0, None), ylim=(-0.03, 1.1))
    axes.yaxis.set_major_formatter("{x:.0%}")
    legend_above(figure, axes, columns=1)
    numbers = pd.concat(series.values())
    return figure, numbers.loc[numbers["n"] == n, ["measure", *POINT_COLUMNS]]
