"""`becsat graph`: the summary of a formula's graphs, and the files that show the typical one."""

import os
from pathlib import Path
from typing import Any

import numpy as np

from becsat.analysis.intervals import mean_of
from becsat.cli.console import progress_bar
from becsat.errors import BecsatError, checked_integer
from becsat.formulas.cnf import Formula, formula_seed, widths_of
from becsat.graphs.cost import warn_if_slow
from becsat.graphs.degrees import DegreeSummaries, summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.network import ClauseGraph, graph_table, to_networkx
from becsat.graphs.phases import Classes
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import MAX_GRAPHS, affordable_count, median_position
from becsat.plumbing.storage.packing import check_suffix, packed_write

_USUAL_GRAPHS = 30
_CLAUSE_BUDGET = 10**7
_CLAUSES_PER_UPDATE = 5 * 10**6
_IMAGE_KINDS = ("png", "pdf", "svg")


def check_targets(file: str, output: str | None, plot: str | None) -> None:
    """Refuse before the work what would fail, or overwrite the input, after it."""
    if plot is not None and _kind_of(plot) not in _IMAGE_KINDS:
        raise BecsatError(f"{plot}: --plot takes a name that ends in .png, .pdf or .svg")
    taken = {Path(file).resolve()}
    for name in (target for target in (output, plot) if target is not None):
        path = Path(name).resolve()
        if path in taken:
            raise BecsatError(f"{name}: this would overwrite another file of the same command")
        if path.is_dir() or not path.parent.is_dir():
            cause = "it is a folder" if path.is_dir() else "its folder does not exist"
            raise BecsatError(f"{name}: cannot write: {cause}")
        if not os.access(path if path.exists() else path.parent, os.W_OK):
            raise BecsatError(f"{name}: cannot write: permission denied")
        taken.add(path)
    if output is not None:
        check_suffix(output, "GraphML", (".graphml", ".xml"))


def summarize(
    formula: Formula,
    model: Model,
    graphs: int | None,
    seed: int,
    output: str | None,
    plot: str | None,
) -> dict[str, Any]:
    """Give the means over the graphs. With no link to make, they are None."""
    if graphs is None:
        graphs = affordable_count(_USUAL_GRAPHS, _CLAUSE_BUDGET, len(formula))
    graphs = checked_integer("graphs", graphs, 1, MAX_GRAPHS)
    own_seed = formula_seed(seed, "graphs", formula)
    typical = 0
    summary: dict[str, Any] = {"variables": formula.variables, "clauses": len(formula)}
    summary |= {"model": model.algorithm, "graphs": graphs}
    summary |= dict.fromkeys(["fraction_winner", "low", "high", "phase"])
    summary |= dict.fromkeys(["non_winner_mean", "non_winner_std"])
    if np.count_nonzero(widths_of(formula)) >= 2:
        warn_if_slow(formula, model, graphs)
        grown = _grow(formula, model, own_seed, graphs)
        mean, low, high = mean_of(grown.fraction_winner).clipped(0, 1)
        summary |= {"fraction_winner": mean, "phase": Classes().phase(mean)}
        if graphs > 1:
            summary |= {"low": low, "high": high}
        for name in ("non_winner_mean", "non_winner_std"):
            summary[name] = float(getattr(grown, name).mean())
        typical = median_position(grown.fraction_winner)
    elif plot:
        raise BecsatError(f"{plot}: nothing to draw; a link needs two clauses that are not empty")
    if output or plot:
        _save(grow_graph(formula, model, own_seed, typical), formula, output, plot)
    return summary


def _kind_of(image: str) -> str:
    return Path(image).suffix[1:].lower()


def _grow(formula: Formula, model: Model, seed: int, graphs: int) -> DegreeSummaries:
    batch = max(1, _CLAUSES_PER_UPDATE // len(formula))
    batches = []
    with progress_bar(graphs, "graphs") as show:
        for first in range(0, graphs, batch):
            batches.append(
                summarize_graphs(formula, model, seed, min(batch, graphs - first), first)
            )
            show(min(first + batch, graphs))
    return DegreeSummaries(*map(np.concatenate, zip(*batches, strict=True)))


def _save(graph: ClauseGraph, formula: Formula, output: str | None, plot: str | None) -> None:
    if plot:
        from becsat.report.drawing.canvas import themed
        from becsat.report.saving import save_image

        with themed():
            from becsat.report.drawing.graphs import graph_with_levels

            save_image(graph_with_levels(graph_table(graph, formula)), plot, _kind_of(plot))
    if output:
        import networkx as nx

        with packed_write(output) as stream:
            nx.write_graphml(to_networkx(graph, formula), stream)
