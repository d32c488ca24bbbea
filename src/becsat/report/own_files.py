"""The table of the user's own files."""

from becsat.analysis.inputs import inputs_table
from becsat.graphs.phases import Classes
from becsat.report.saving import save_csv
from becsat.stages.tasks import ClassTask
from becsat.storage.artifacts import provenance, write_table


def collect_inputs(task: ClassTask, sources: list[str], targets: list[str]) -> None:
    table = inputs_table(sources, Classes(**task["classes"]))
    save_csv(table, targets[0])
    # All files have the same parameters.
    write_table(targets[1], table, provenance(task, sources[:1]))
