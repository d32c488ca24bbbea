"""Fraction-winner as formulas grow."""

import pandas as pd

from becsat.analysis.limit import LASTING, share_limits, size_exponents, with_shared_alphas
from becsat.analysis.statistics import POINT_COLUMNS, fraction_winner_of, point_means
from becsat.claims.run import Run
from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.elements import draw_note, draw_points, legend_above
from becsat.report.drawing.styles import JOINED, PALE, series_style
from becsat.report.drawing.sweep import k_of
from becsat.report.exhibit import Figure
from becsat.stages.instances import ModelValues
from becsat.wording import count, listed, span

_SPREAD = "middle 80 % of graphs"


def _spread_at_largest_size(by_size: pd.DataFrame) -> pd.DataFrame:
    largest = by_size[by_size["n"] == by_size["n"].max()]
    shares = largest.groupby(["n", "alpha"])["fraction_winner"]
    columns = {"formulas": shares.size(), "mean": shares.mean()}
    columns |= {"low": shares.quantile(0.1), "high": shares.quantile(0.9)}
    return pd.DataFrame(columns).reset_index().assign(measure=_SPREAD)


def draw(by_size: pd.DataFrame, model: ModelValues) -> Drawn:
    points = with_shared_alphas(fraction_winner_of(point_means(by_size)))
    fits = {"exponent": size_exponents(by_size), "limit": share_limits(by_size, model)}
    rows = [(name, alpha, *found) for name, own in fits.items() for alpha, found in own.items()]
    fitted = pd.DataFrame(rows, columns=["measure", "alpha", "mean", "low", "high"])
    limits = fitted[fitted["measure"] == "limit"]
    spreads = _spread_at_largest_size(by_size)

    figure, (axes, single, beyond) = new_figure(1, 3, (7, 3.4), sharey=True, width_ratios=[4, 1, 1])
    for rank, (alpha, series) in enumerate(points.groupby("alpha")):
        look = series_style(rank) | JOINED
        draw_points(axes, series, "n", label=f"α = {alpha:g}", **look)
        draw_points(single, spreads[spreads["alpha"] == alpha], [rank], elinewidth=4, **look)
        limit = limits[limits["alpha"] == alpha]
        draw_points(beyond, limit, [rank] * len(limit), **look)
    axes.set(xscale="log", ylabel="Mean fraction-winner", ylim=(0, 1.03))
    axes.set_xlabel(f"Variables, n, in {k_of(by_size)}-SAT")
    places = {"xticks": [], "xlim": (-1, len(spreads))}
    single.set(xlabel="Single graphs\nat largest n", **places)
    beyond.axhspan(0, LASTING, color=PALE, linewidth=0, zorder=0, label="vanishes")
    beyond.set(xlabel="Extrapolated\nlimit", **places)
    if limits.empty:
        draw_note(beyond, "Needs two\nn ≥ 100")
    legend_above(figure, axes, beyond)
    numbers = pd.concat([points[["measure", *POINT_COLUMNS]], *([fitted] if rows else []), spreads])
    return figure, numbers.astype({"n": "Int64", "formulas": "Int64"})


def find(run: Run) -> str:
    meaning = run.explain(
        "finite-fraction",
        "On average, the hub's share lasts as formulas grow.",
        "With few clauses, the hub's share can fade as formulas grow.",
        "This run cannot judge the claim that the hub lasts.",
    )
    largest = run["finite_size"][run["finite_size"]["measure"] == _SPREAD]
    shares = listed(f"{row.mean:.2f} at α = {row.alpha:g}" for row in largest.itertuples())
    sparsest = largest.iloc[0]
    return (
        f"{meaning} With {count(sparsest['n'])} variables its mean is {shares}. At α = "
        f"{sparsest['alpha']:g}, the {_SPREAD} have {span([sparsest['low'], sparsest['high']])}."
    )


EXHIBIT = Figure(
    title="Larger formulas",
    purpose="A true condensate keeps its share as the system grows. The paper's phase diagram "
    "stops at 100 variables. A mean can hide networks without a hub: in sparse formulas the "
    "random first clause often shares no literal with another, and then no hub lasts.",
    k="sweep",
    build=draw,
    finding=find,
    caption="Fraction-winner against n at fixed α, with one graph a formula and 95 % intervals. "
    "Thick bars hold the middle 80 % of graphs. A limit is fitted to n ≥ 100, and is no "
    "measurement: a share can fall for many powers of ten and still last.",
)
