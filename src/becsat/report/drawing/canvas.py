"""An empty figure in the report's theme, whatever the user's own settings for Matplotlib are."""

import os
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from becsat.plumbing.jobs.startup import counted_as_start_up

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Drawn = tuple["Figure", pd.DataFrame]  # a figure, and the numbers that it plots

_PLAIN_ENVIRONMENT = {"MPLBACKEND": "agg", "MATPLOTLIBRC": os.devnull}
_OWN_SETTINGS = {
    "font.family": "DejaVu Sans",  # it ships with Matplotlib, so figures look the same everywhere
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
    "pdf.fonttype": 42,
    "svg.hashsalt": "becsat",
}


def _import_plainly() -> None:
    """On import, Matplotlib reads MPLBACKEND and a `matplotlibrc`, and can fail on either."""
    before = {name: os.environ.get(name) for name in _PLAIN_ENVIRONMENT}
    os.environ.update(_PLAIN_ENVIRONMENT)
    try:
        with chdir(Path(__file__).parent):
            import matplotlib  # noqa: F401
    finally:
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


@cache
def theme() -> dict[Any, Any]:
    with counted_as_start_up():
        _import_plainly()
        import seaborn as sns

    return sns.axes_style("ticks") | sns.plotting_context("paper") | _OWN_SETTINGS


@contextmanager
def themed() -> Iterator[None]:
    """Draw and save under this. Afterwards Matplotlib's settings are as they were."""
    settings = theme()
    import matplotlib

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(settings)
        yield


def empty_figure(size: tuple[float, float]) -> "Figure":
    from matplotlib.figure import Figure
    from matplotlib.layout_engine import ConstrainedLayoutEngine

    return Figure(figsize=size, layout=ConstrainedLayoutEngine(h_pad=0.07, w_pad=0.07))


def new_figure(
    rows: int, columns: int, size: tuple[float, float], **grid: Any
) -> tuple["Figure", Any]:
    """Give a figure, and its axes in a flat array."""
    figure = empty_figure(size)
    return figure, figure.subplots(rows, columns, squeeze=False, **grid).ravel()


def new_panels(count: int, most_columns: int, panel: tuple[float, float]) -> tuple["Figure", Any]:
    """Give a figure with `count` panels of about the size `panel`, in as few rows as fit."""
    columns = min(count, most_columns)
    rows = -(-count // columns)
    figure, panels = new_figure(rows, columns, (panel[0] * columns, 0.5 + panel[1] * rows))
    for axes in panels[count:]:
        axes.remove()
    return figure, panels[:count]
