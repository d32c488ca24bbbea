"""The graph summaries of a block."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from becsat.artifacts import Columns
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.seeds import derive_seed
from becsat.stages.instances import Instance, as_columns


def summarize_block(
    instances: Iterable[Instance], models: Sequence[Mapping[str, Any]], seed: int, graphs: int
) -> Columns:
    """Give a row for each formula and model; a summary's columns have an entry for each graph."""
    readings = [Model(**options) for options in models]
    rows = []
    for instance in instances:
        own_seed = derive_seed(seed, "graphs", instance.name)
        for reading, model in enumerate(readings):
            summaries = summarize_graphs(instance.formula, model, own_seed, graphs)._asdict()
            rows.append(instance.identity() | {"reading": reading, "seed": own_seed} | summaries)
    return as_columns(rows)
