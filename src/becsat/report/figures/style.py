"""What all figures share: the theme, the colours, and the marks for points and thresholds."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

Drawn = tuple[Figure, pd.DataFrame]  # a figure, and the numbers that it plots

ALPHA_LABEL = "Clauses per variable, α"
INK, GREY, PALE = "#222222", "#777777", "#dddddd"
PAPER_COLOUR = "#b2182b"  # for what the paper states, and nothing else
_PALETTE = (
    "#0173b2", "#de8f05", "#029e73", "#d55e00", "#cc78bc", "#ca9161", "#fbafe4", "#949494",
    "#ece133", "#56b4e9",
)  # fmt: skip
_USUAL_N = {10: 4, 25: 0, 50: 1, 75: 2, 100: 3, 125: 9}
_SPARE = (5, 7, 6, 8)
_MARKERS = "osD^vP*Xh<"
# For series that are not an n, so that no colour has two meanings (Paul Tol's muted scheme).
SERIES_COLOURS = ("#332288", "#999933", "#AA4499", "#117733", "#CC6677", "#44AA99", "#882255")
STRIPE_HALF_WIDTH = 0.1
_THEME: dict[Any, Any] = {
    "font.family": "DejaVu Sans",  # it ships with Matplotlib, so figures look the same everywhere
    **dict.fromkeys(["font.size", "axes.labelsize", "axes.titlesize"], 9.6),
    **dict.fromkeys(["xtick.labelsize", "ytick.labelsize", "legend.fontsize"], 8.8),
    **dict.fromkeys(["axes.spines.top", "axes.spines.right", "legend.frameon"], False),
    "lines.linewidth": 1.2,
    "lines.markersize": 4.8,
    "pdf.fonttype": 42,
}


def new_figure(
    rows: int, columns: int, size: tuple[float, float], **grid: Any
) -> tuple[Figure, Any]:
    """Give a themed figure and its axes in a flat array."""
    rcParams.update(_THEME)
    figure = Figure(figsize=size, layout=ConstrainedLayoutEngine(h_pad=0.07, w_pad=0.07))
    return figure, figure.subplots(rows, columns, squeeze=False, **grid).ravel()


def styles_by_n(sizes: Iterable[int]) -> dict[int, dict[str, Any]]:
    """Give each n its colour, and a marker for print without colour."""
    sizes = sorted(set(sizes))
    unusual = [n for n in sizes if n not in _USUAL_N]
    slots = _USUAL_N | {n: _SPARE[rank % len(_SPARE)] for rank, n in enumerate(unusual)}
    return {n: {"color": _PALETTE[slots[n]], "marker": _MARKERS[slots[n]]} for n in sizes}


def series_style(rank: int) -> dict[str, Any]:
    colour, marker = SERIES_COLOURS[rank % len(SERIES_COLOURS)], _MARKERS[rank % len(_MARKERS)]
    return {"color": colour, "marker": marker}


def nearest_sizes(available: Iterable[int], wanted: Sequence[int]) -> list[int]:
    """Give the paper's n for a figure or, where a run lacks one, the nearest that it has."""
    sizes = sorted(set(available))
    return sorted({min(sizes, key=lambda n: abs(n - target)) for target in wanted})


def draw_points(axes: Axes, table: pd.DataFrame, x: Any, y: str = "mean", **style: Any) -> None:
    """Draw `y` with its interval from `low` to `high`; `x` is a column or the positions."""
    errors = np.clip([table[y] - table["low"], table["high"] - table[y]], 0, None)
    options: dict[str, Any] = {
        "linestyle": "none",
        "markersize": 3.3,
        "elinewidth": 0.7,
        "markeredgewidth": 0,
    }
    positions = table[x] if isinstance(x, str) else x
    bars = axes.errorbar(positions, table[y], yerr=errors, **(options | style)).lines[2]
    for bar in bars:
        bar.set_alpha(0.6)


def draw_stripe(axes: Axes, threshold: float, label: bool = True) -> None:
    low, high = threshold - STRIPE_HALF_WIDTH, threshold + STRIPE_HALF_WIDTH
    name = f"SAT threshold, {threshold:g}" if label else None
    axes.axvspan(low, high, color=PALE, linewidth=0, zorder=0, label=name)


def draw_papers(axes: Axes, span: tuple[float, float], height: float, text: str) -> None:
    """Mark a range of α that the paper names, at a height that it states or as a bracket."""
    axes.plot(
        span, [height] * 2, color=PAPER_COLOUR, linewidth=2.2, solid_capstyle="butt", zorder=2.5
    )
    axes.annotate(
        f"The paper: {text}",
        (span[0], height),
        (3, 4),
        textcoords="offset points",
        color=PAPER_COLOUR,
        fontsize=8.3,
    )


def legend_above(figure: Figure, *sources: Axes, columns: int = 6) -> None:
    """Gather the axes' labels, each once, where they hide no data."""
    entries: dict[str, Any] = {}
    for axes in sources:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    figure.legend(
        list(entries.values()),
        list(entries),
        loc="outside upper center",
        ncols=columns,
        columnspacing=1.2,
        markerscale=1.4,
    )


def draw_note(axes: Axes, text: str) -> None:
    """Say why a panel is empty."""
    axes.text(0.5, 0.5, text, transform=axes.transAxes, ha="center", va="center", color=GREY)
