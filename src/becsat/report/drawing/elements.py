"""What figures put on their axes: points, lines, thresholds, notes and the legend."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from becsat.report.drawing.styles import GREY, PALE
from becsat.wording import option

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_STRIPE_HALF_WIDTH = 0.0235  # as a share of the threshold
_LETTERS_AN_INCH, _LINE_HEIGHT = 11, 0.17


def draw_lines(
    axes: "Axes", table: pd.DataFrame, x: str, y: str, colours: Mapping[str, Any], **style: Any
) -> None:
    """Draw a line for each value of the column `line`, labelled for `legend_above`."""
    import seaborn as sns

    if len(table):
        lines = table.reset_index(drop=True)
        sns.lineplot(lines, x=x, y=y, hue="line", palette=colours, estimator=None, ax=axes, **style)


def dodged(places: Any, rank: int, count: int) -> Any:
    """Move one of `count` series aside, so that intervals at one place do not hide each other."""
    return np.asarray(places, dtype=float) + 0.7 / max(count, 3) * (rank - (count - 1) / 2)


def draw_points(axes: "Axes", table: pd.DataFrame, x: Any, y: str = "mean", **style: Any) -> None:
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


def draw_rows(
    axes: "Axes", table: pd.DataFrame, columns: Sequence[str], heights: Any, **style: Any
) -> None:
    """Draw each row's interval sideways; `columns` name its value, its low and its high end."""
    values, lows, highs = (table[name] for name in columns)
    axes.hlines(heights, lows, highs, style["color"], linewidth=1)
    axes.plot(values, heights, linestyle="none", **style)


def draw_stripe(axes: "Axes", threshold: float) -> None:
    """Mark the threshold, unless it lies beside all that is drawn so far."""
    low, high = threshold * (1 - _STRIPE_HALF_WIDTH), threshold * (1 + _STRIPE_HALF_WIDTH)
    if axes.dataLim.xmin < high and low < axes.dataLim.xmax:
        name = f"SAT threshold, {threshold:g}"
        axes.axvspan(low, high, color=PALE, linewidth=0, zorder=0, label=name)


def legend_above(figure: "Figure", *sources: "Axes", columns: int = 6) -> None:
    """Gather the axes' labels, each once, where they hide no data."""
    entries: dict[str, Any] = {}
    for axes in sources:
        handles, labels = axes.get_legend_handles_labels()
        entries.update(zip(labels, handles, strict=True))
    for axes in figure.axes:
        if legend := axes.get_legend():  # seaborn adds one
            legend.remove()
    figure.legend(
        list(entries.values()),
        list(entries),
        loc="outside upper center",
        ncols=columns,
        columnspacing=1.2,
        markerscale=1.4,
    )


def draw_note(axes: "Axes", text: str) -> None:
    """Say why a panel is empty."""
    axes.text(0.5, 0.5, text, transform=axes.transAxes, ha="center", va="center", color=GREY)


def note_changed_model(figure: "Figure", changes: Mapping[str, Any]) -> None:
    """Add a line on top, since a figure may be copied without its run."""
    width, height = figure.get_size_inches()
    options = ", ".join(option(*change).replace(" ", "\xa0") for change in changes.items())
    lines = textwrap.wrap(f"Not the paper's model: {options}", int(width * _LETTERS_AN_INCH))
    figure.set_figheight(height + _LINE_HEIGHT * len(lines))
    text = "\n".join(lines).replace("\xa0", " ")
    font: Any = {"size": 9, "weight": "bold"}
    if figure.legends:  # it stands where a title would
        figure.legends[0].set_title(text, font)
    else:
        figure.suptitle(text, **font)


def note_empty_panels(figure: "Figure") -> None:
    for axes in figure.axes:
        if axes.axison and not axes.texts and not np.isfinite(axes.dataLim).all():
            draw_note(axes, "This run has\nnothing to draw")
