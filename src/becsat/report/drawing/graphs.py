"""Single graphs and their energy levels. Import this only when drawing: it loads Matplotlib."""

from typing import Any

import networkx as nx
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from becsat.report.drawing.canvas import Drawn, new_figure
from becsat.report.drawing.layout import label_places, radial_layout, roomy_layout
from becsat.report.drawing.styles import GREY, INK, NODE_COLOUR, PALE, WINNER_COLOUR, series_style

_MOST_LABELLED = 40
_MOST_DOTS = 4
# Text that stays inside its axes, and so need not be measured for the layout.
_INSIDE = {"in_layout": False}


def _split(table: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    return table[table["item"] == "node"].set_index("clause"), table[table["item"] == "link"]


def fraction_winner_in(table: pd.DataFrame) -> float:
    nodes, links = _split(table)
    return nodes["particles"].max() / len(links)


def draw_graph(axes: Axes, table: pd.DataFrame, labelled: bool) -> None:
    nodes, links = _split(table)
    ends = list(zip(links["clause"].tolist(), links["target"].tolist(), strict=True))
    at = (roomy_layout if labelled else radial_layout)(
        nx.Graph(ends), int(nodes["is_winner"].idxmax())
    )
    linked = nodes.loc[list(at)]
    is_huge = len(at) > 2000
    width = np.clip(12 / np.sqrt(len(at)), 0.1, 0.8) * (0.6 if len(at) > 100 else 1)
    segments = [(at[source], at[target]) for source, target in ends]
    axes.add_collection(LineCollection(segments, colors=GREY, linewidths=width, rasterized=is_huge))
    area = np.minimum(12 * np.sqrt(linked["particles"].to_numpy(float)), 250) * min(1, width * 1.3)
    drawn = axes.scatter(
        [x for x, _ in at.values()],
        [y for _, y in at.values()],
        s=150 if labelled else area,
        c=np.where(linked["is_winner"], WINNER_COLOUR, NODE_COLOUR),
        edgecolors=INK,
        linewidths=min(width, 0.5),
        zorder=3,
    )
    drawn.set_rasterized(is_huge)
    if labelled:
        text: dict[str, Any] = {"ha": "center", "va": "center", "color": INK, **_INSIDE}
        for node, (x, y) in at.items():
            axes.text(x, y, str(node), fontsize=7, zorder=4, **text)
        lines = np.array(segments)
        places = label_places(lines, np.array(list(at.values())))
        for (start, end), (x, y), weight in zip(lines, places, links["weight"], strict=True):
            angle = (np.degrees(np.arctan2(*(end - start)[::-1])) + 90) % 180 - 90
            box = {"facecolor": "white", "edgecolor": "none", "pad": 0.2}
            axes.text(x, y, f"{weight:.2f}", fontsize=5.5, rotation=angle, bbox=box, **text)
    if isolated := len(nodes) - len(at):
        note = (
            f"{isolated} isolated nodes not drawn" if isolated > 1 else "1 isolated node not drawn"
        )
        axes.text(0, -1.15, note, ha="center", va="top", color=GREY, fontsize=7)
    axes.set(xlim=(-1.1, 1.1), ylim=(-1.22 if isolated else -1.1, 1.1), aspect="equal")
    axes.set_axis_off()


def _draw_states(axes: Axes, nodes: pd.DataFrame) -> None:
    """Draw each clause as a short line at its energy, with its particles on it."""
    slots = max(nodes["level"].value_counts().max(), 8)
    for energy, level in nodes.groupby("energy"):
        axes.axhline(energy, color=PALE, linewidth=0.5, zorder=0)
        for slot, state in enumerate(
            level.sort_values("particles", ascending=False, kind="stable").itertuples()
        ):
            colour = INK if state.particles else GREY
            axes.plot([slot - 0.38, slot + 0.38], [energy] * 2, color=colour, linewidth=1.1)
            below: dict[str, Any] = {
                "textcoords": "offset points",
                "ha": "center",
                "fontsize": 6,
                **_INSIDE,
            }
            if state.is_winner:
                below["bbox"] = {"facecolor": WINNER_COLOUR, "edgecolor": "none", "pad": 0.6}
            axes.annotate(str(state.Index), (slot, energy), (0, -7.5), color=colour, **below)
            dots = (
                "●" * state.particles if state.particles <= _MOST_DOTS else f"●×{state.particles}"
            )
            above: dict[str, Any] = {
                "textcoords": "offset points",
                "ha": "center",
                "color": series_style(0)["color"],
                **_INSIDE,
            }
            axes.annotate(dots, (slot, energy), (0, 1.5), fontsize=5.5, **above)
    top = max(nodes["energy"].max(), 0.1)
    axes.set(xlim=(-0.8, slots), ylim=(-0.1 * top, 1.08 * top), xticks=[])
    axes.set(xlabel="Degenerate states, by clause number", ylabel="Energy, ε")


def _draw_occupation(axes: Axes, nodes: pd.DataFrame) -> None:
    """With too many states to draw, give each level's particles."""
    particles = nodes.groupby("energy")["particles"].sum().astype(float)
    particles = particles[particles > 0]
    axes.hlines(particles.index, 0.8, particles, color=series_style(0)["color"], linewidth=1.2)
    winner = nodes.loc[nodes["is_winner"].idxmax()]
    place = winner["particles"], winner["energy"]
    axes.scatter(*place, color=WINNER_COLOUR, edgecolors=INK, zorder=3, label="the winner's own")
    axes.set(xscale="log", xlabel="Particles on the level", ylabel="Energy, ε")
    axes.legend(loc="upper right")


def _draw_pair(left: Axes, right: Axes, table: pd.DataFrame, title: str) -> None:
    nodes = _split(table)[0]
    is_small = len(nodes) <= _MOST_LABELLED
    draw_graph(left, table, labelled=is_small)
    (_draw_states if is_small else _draw_occupation)(right, nodes)
    left.set_title(f"{title}fraction-winner {fraction_winner_in(table):.2f}", loc="left")


def graph_with_levels(table: pd.DataFrame) -> Figure:
    figure, (left, right) = new_figure(1, 2, (9, 4.5))
    _draw_pair(left, right, table, "")
    return figure


def appendix_graphs(examples: pd.DataFrame) -> Drawn:
    count = examples["panel"].nunique()
    figure, panels = new_figure(count, 2, (8.4, 4.1 * count), width_ratios=(5, 4))
    for panel, table in examples.groupby("panel"):
        left, right = panels[2 * panel : 2 * panel + 2]
        size = f"n = {table['n'].iloc[0]}, m = {table['m'].iloc[0]}"
        _draw_pair(left, right, table, f"({chr(97 + 2 * panel)}) {size}: ")
        right.set_title(f"({chr(98 + 2 * panel)}) Its energy levels", loc="left")
    return figure, examples
