"""From blocks to the tables that exhibits and claims read."""

from typing import Any

import pandas as pd

from becsat.analysis.collecting import block_rows, collect_rows, collect_runs
from becsat.analysis.encodings import by_family, in_every_encoding
from becsat.analysis.gains import gains_table
from becsat.analysis.inputs import inputs_table
from becsat.analysis.occupation import occupation_table
from becsat.analysis.statistics import formula_means, point_means
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import provenance, read_table, write_table
from becsat.plumbing.storage.files import Files, paths_in
from becsat.report.saving import save_csv
from becsat.stages.instances import ModelValues


def average_graphs(input: Files, output: Files, classes: dict[str, Any]) -> None:
    formulas = formula_means(input.graphs, Classes(**classes))
    metadata = provenance({"classes": classes}, input.graphs)
    write_table(output.formulas, formulas, metadata)
    write_table(output.points, point_means(formulas), metadata)


def collect_labels(input: Files, output: Files) -> None:
    for sample, blocks in vars(input).items():
        write_table(getattr(output, sample), collect_rows(blocks), provenance({}, blocks))


def _write_runs(path: str, runs: list[str], labels: list[str]) -> pd.DataFrame:
    table = collect_runs(runs, labels)
    write_table(path, table, provenance({}, runs + labels))
    return table


def collect_grid(input: Files, output: Files) -> None:
    _write_runs(output.runs, input.runs, input.labels)


def collect_circuits(input: Files, output: Files, three_cnf: bool) -> None:
    """The families pool both tables, whose split is arbitrary."""
    tables = [
        _write_runs(output.table2, input.table2_runs, input.table2_labels),
        _write_runs(output.tableS1, input.tableS1_runs, input.tableS1_labels),
    ]
    runs = pd.concat([table for table in tables if len(table)])
    families = by_family(in_every_encoding(runs, block_rows(input.encoded_runs), three_cnf))
    write_table(output.families, families, provenance({}, paths_in(vars(input))))


def measure_gains(input: Files, output: Files, per_cell: int) -> None:
    table = gains_table(
        read_table(input.uniform),
        fresh=block_rows(input.fresh),
        controls=block_rows(input.controls),
        retest=block_rows(input.retest),
        per_cell=per_cell,
    )
    write_table(output.gains, table, provenance({}, paths_in(vars(input))))


def fit_occupation(
    input: Files, output: Files, seed: int, model: ModelValues, bootstrap: int
) -> None:
    rules = Model(**model).rules(1)
    amplitude = rules.theta * (rules.rho if rules.preferential else 1)
    table = occupation_table(block_rows(input.networks), amplitude, bootstrap, seed)
    write_table(output.fits, table, provenance({"bootstrap": bootstrap}, input.networks))


def collect_inputs(input: Files, output: Files, classes: dict[str, Any]) -> None:
    table = inputs_table(input.archives, Classes(**classes))
    save_csv(table, output.csv)
    # All files have the same parameters.
    write_table(output.table, table, provenance({"classes": classes}, input.archives[:1]))
