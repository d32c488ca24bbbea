"""The estimates that both an exhibit and a claim read. A change of wording leaves them be."""

from typing import TypedDict

import pandas as pd

from becsat.analysis.collecting import block_rows
from becsat.analysis.encodings import by_family, in_every_encoding
from becsat.analysis.gains import gains_table
from becsat.analysis.occupation import occupation_table
from becsat.graphs.model import Model
from becsat.stages.tasks import Growing
from becsat.storage.artifacts import provenance, read_table, write_table


class OccupationTask(Growing):
    bootstrap: int


class GainsTask(TypedDict):
    per_cell: int
    blocks: dict[str, list[str]]  # the files of the fresh runs, the controls and the retest


class FamilyTask(TypedDict):
    three_cnf: bool


def fit_occupation(task: OccupationTask, sources: list[str], targets: list[str]) -> None:
    rules = Model(**task["model"]).rules(1)
    amplitude = rules.theta * (rules.rho if rules.preferential else 1)
    table = occupation_table(block_rows(sources), amplitude, task["bootstrap"], task["seed"])
    write_table(targets[0], table, provenance(task, sources))


def measure_gains(task: GainsTask, sources: list[str], targets: list[str]) -> None:
    """The first source is Table 2's runs."""
    runs = {name: block_rows(paths) for name, paths in task["blocks"].items()}
    table = gains_table(read_table(sources[0]), **runs, per_cell=task["per_cell"])
    write_table(targets[0], table, provenance({}, sources))


def group_circuits(task: FamilyTask, sources: list[str], targets: list[str]) -> None:
    """The sources are the runs of both tables, whose split is arbitrary, then the encodings'."""
    runs = pd.concat([table for table in map(read_table, sources[:2]) if len(table)])
    table = by_family(in_every_encoding(runs, block_rows(sources[2:]), task["three_cnf"]))
    write_table(targets[0], table, provenance({}, sources))
