"""Making the outputs of one job from the tables and settings that their builders name."""

import gc
from pkgutil import resolve_name
from typing import Any

from becsat.analysis.collecting import block_rows
from becsat.report.catalog.entries import OUTPUTS
from becsat.report.json_keys import with_numeric_keys
from becsat.report.latex import latex_table
from becsat.report.saving import save_csv, save_image
from becsat.runtime.startup import counted_as_start_up
from becsat.stages.tasks import OutputTask
from becsat.storage.artifacts import provenance, read_table, write_table
from becsat.storage.files import write_text


def _load(paths: list[str]) -> Any:
    return read_table(paths[0]) if paths and paths[0].endswith(".parquet") else block_rows(paths)


def build_outputs(task: OutputTask, *_: list[str]) -> None:
    values = with_numeric_keys(task["values"])
    for output in map(OUTPUTS.__getitem__, task["outputs"]):
        with counted_as_start_up():
            build = resolve_name(f"becsat.{output.builder}")
            gc.freeze()  # spares the collector the libraries' objects while drawing
        files = {need: task["files"][need] for need in output.needs if need in task["files"]}
        values |= {need: _load(paths) for need, paths in files.items() if need not in values}
        numbers, paths = build(**{need: values[need] for need in output.needs}), output.files
        if "png" in paths:
            figure, numbers = numbers
            save_image(figure, paths["png"], "png")
            # The layout is settled by now, and working it out again would take as long as drawing.
            figure.set_layout_engine(None)
            save_image(figure, paths["pdf"], "pdf")
        if "tex" in paths:
            write_text(paths["tex"], latex_table(output, numbers))
        save_csv(numbers, paths["csv"])
        recorded = {key: values[need] for need, key in task["keys"].items() if need in output.needs}
        sources = [path for group in files.values() for path in group]
        write_table(output.numbers, numbers, provenance(recorded, sources))
