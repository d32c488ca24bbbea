"""Making one output of the catalog from its tables and config values."""

import gc
from collections.abc import Mapping
from pkgutil import resolve_name
from typing import Any

from becsat.artifacts import provenance, read_table, write_table
from becsat.report.saving import save_csv, save_image
from becsat.startup import counted_as_start_up


def build_output(
    builder: str, tables: Mapping[str, str], parameters: Mapping[str, Any], paths: Mapping[str, str]
) -> None:
    """Call `builder` with the tables and parameters by name, and write `paths`."""
    with counted_as_start_up():
        build = resolve_name(builder)
        gc.freeze()  # spares the collector the libraries' objects while drawing
    arguments = {name: read_table(path) for name, path in tables.items()}
    arguments |= {key.replace(".", "_"): value for key, value in parameters.items()}
    numbers = build(**arguments)
    if "png" in paths:
        figure, numbers = numbers
        save_image(figure, paths["png"], "png")
        # The layout is settled by now, and working it out again would take as long as drawing.
        figure.set_layout_engine("none")
        save_image(figure, paths["pdf"], "pdf")
    save_csv(numbers, paths["csv"])
    # The page reads this copy, whose checksums a CSV file lacks.
    write_table(paths["numbers"], numbers, provenance(parameters, tables.values()))
