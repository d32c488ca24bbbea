"""The colours and markers that mean the same in every figure."""

from collections.abc import Iterable
from typing import Any

INK, GREY, PALE = "#222222", "#777777", "#dddddd"
PAPER_COLOUR = "#b2182b"  # for what the paper states, and nothing else
WINNER_COLOUR, NODE_COLOUR = "#EECC66", "#CFE3F3"
ALPHA_LABEL = "Clauses per variable, α"
JOINED: dict[str, Any] = {"linestyle": "-", "linewidth": 1, "markersize": 4.5}

_MARKERS = "osD^vP*Xh<"
# Places in seaborn's palettes. Series skip the dark red, which is the paper's.
_USUAL_N = {10: 4, 25: 0, 50: 1, 75: 2, 100: 3, 125: 9}
_SPARE = (5, 7, 6, 8)
_SERIES = (0, 8, 6, 2, 9, 5, 7)


def alpha_label(k: int) -> str:
    return f"{ALPHA_LABEL}, in {k}-SAT"


def styles_by_n(sizes: Iterable[int]) -> dict[int, dict[str, Any]]:
    """Give each n its colour, and a marker for print without colour."""
    import seaborn as sns

    palette = sns.color_palette("colorblind")
    sizes = sorted(set(sizes))
    unusual = [n for n in sizes if n not in _USUAL_N]
    slots = _USUAL_N | {n: _SPARE[rank % len(_SPARE)] for rank, n in enumerate(unusual)}
    return {n: {"color": palette[slots[n]], "marker": _MARKERS[slots[n]]} for n in sizes}


def colours_by_n(sizes: Iterable[int], label: str = "n = {}") -> dict[str, Any]:
    return {label.format(n): style["color"] for n, style in styles_by_n(sizes).items()}


def series_style(rank: int) -> dict[str, Any]:
    """For series that are not an n, so that no colour has two meanings."""
    import seaborn as sns

    colour = sns.color_palette("dark")[_SERIES[rank % len(_SERIES)]]
    return {"color": colour, "marker": _MARKERS[rank % len(_MARKERS)]}


def series_colours(names: Iterable[Any]) -> dict[Any, Any]:
    return {name: series_style(rank)["color"] for rank, name in enumerate(dict.fromkeys(names))}
