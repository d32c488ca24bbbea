"""From blocks to the tables under `results/`."""

from typing import Any

from becsat.analysis.collecting import collect_rows, collect_runs
from becsat.analysis.statistics import formula_means, point_means
from becsat.graphs.phases import Classes
from becsat.stages.tasks import ClassTask
from becsat.storage.artifacts import provenance, write_table


def summarize_graphs(task: ClassTask, sources: list[str], targets: list[str]) -> None:
    formulas = formula_means(sources, Classes(**task["classes"]))
    metadata = provenance(task, sources)
    write_table(targets[0], formulas, metadata)
    write_table(targets[1], point_means(formulas), metadata)


def join_labels(_: Any, sources: list[str], targets: list[str]) -> None:
    write_table(targets[0], collect_rows(sources), provenance({}, sources))


def join_runs(_: Any, sources: list[str], targets: list[str]) -> None:
    """The sources are the blocks of runs, then as many blocks of labels."""
    runs, labels = sources[: len(sources) // 2], sources[len(sources) // 2 :]
    write_table(targets[0], collect_runs(runs, labels), provenance({}, sources))
