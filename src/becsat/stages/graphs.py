"""The graph summaries of a block."""

from collections.abc import Iterable, Sequence

from becsat.compiled.seeds import derive_seed
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.stages.instances import Instance, as_columns, unpack_instances
from becsat.stages.random_instances import random_instances
from becsat.stages.tasks import GraphTask, ModelValues, ReadingTask
from becsat.storage.artifacts import Columns, provenance, read_block, write_block


def _summarize(
    instances: Iterable[Instance], models: Sequence[ModelValues], seed: int, graphs: int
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


def grow_graphs(task: GraphTask, sources: list[str], targets: list[str]) -> None:
    """Formulas that are too large to store are drawn here."""
    seed, model, block = task["seed"], task["model"], task["block"]
    stored = unpack_instances(read_block(sources[0])) if sources else None
    columns = _summarize(stored or random_instances(seed, block), [model], seed, block["graphs"])
    write_block(targets[0], columns, provenance({"seed": seed, "model": model}, sources, block))


def grow_readings(task: ReadingTask, _: list[str], targets: list[str]) -> None:
    seed, models, block = task["seed"], task["models"], task["block"]
    columns = _summarize(random_instances(seed, block), models, seed, block["graphs"])
    write_block(targets[0], columns, provenance({"seed": seed, "readings": models}, block=block))
