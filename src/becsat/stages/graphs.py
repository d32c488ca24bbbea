"""The graph summaries of a block."""

from collections.abc import Iterable, Sequence

from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import Columns, provenance, read_block, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import Instance, ModelValues, RandomBlock, as_columns, unpack_instances
from becsat.stages.random_instances import random_instances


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


def grow_graphs(
    input: Files, output: Files, seed: int, model: ModelValues, block: RandomBlock
) -> None:
    instances = unpack_instances(read_block(input.instances))
    columns = _summarize(instances, [model], seed, block["graphs"])
    write_block(output.graphs, columns, provenance({"seed": seed, "model": model}, block=block))


def grow_large_graphs(output: Files, seed: int, model: ModelValues, block: RandomBlock) -> None:
    columns = _summarize(random_instances(seed, block), [model], seed, block["graphs"])
    write_block(output.graphs, columns, provenance({"seed": seed, "model": model}, block=block))


def grow_readings(output: Files, seed: int, models: list[ModelValues], block: RandomBlock) -> None:
    columns = _summarize(random_instances(seed, block), models, seed, block["graphs"])
    write_block(output.graphs, columns, provenance({"seed": seed, "readings": models}, block=block))
