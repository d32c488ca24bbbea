"""Making the exhibits of one job, from the tables and settings that they ask for."""

import gc
from collections.abc import Iterator, Mapping
from typing import Any, TypedDict

import pandas as pd

from becsat.analysis.collecting import block_rows
from becsat.report.drawing.canvas import themed
from becsat.report.exhibit import Exhibit
from becsat.report.latex import latex_table
from becsat.report.saving import save_csv, save_image
from becsat.runtime.loading import load
from becsat.runtime.startup import counted_as_start_up
from becsat.stages.json_keys import with_numeric_keys
from becsat.storage.artifacts import provenance, read_table, write_table
from becsat.storage.files import write_text


class Order(TypedDict):
    declaration: str
    arguments: list[str]
    files: dict[str, str]  # by kind
    numbers: str


class ExhibitTask(TypedDict):
    exhibits: list[Order]
    files: dict[str, list[str]]
    values: dict[str, Any]
    keys: dict[str, str]  # the config key of each value that the exhibits record


class Sources(Mapping[str, Any]):
    """A job's settings and tables. A table is read when it is first asked for."""

    def __init__(self, task: ExhibitTask) -> None:
        self._files = task["files"]
        self._known = with_numeric_keys(task["values"])
        self.used: dict[str, None] = {}

    def __getitem__(self, name: str) -> Any:
        if name == "sources":
            return self
        if name not in self._known:
            paths = self._files[name]
            is_table = paths and paths[0].endswith(".parquet")
            self._known[name] = read_table(paths[0]) if is_table else block_rows(paths)
        self.used[name] = None
        return self._known[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._files | self._known)

    def __len__(self) -> int:
        return len(self._files | self._known)


def _draw(exhibit: Exhibit, arguments: dict[str, Any], files: dict[str, str]) -> pd.DataFrame:
    with themed():
        gc.freeze()  # spares the collector the libraries' objects while drawing
        figure, numbers = exhibit.build(**arguments)
        save_image(figure, files["png"], "png")
        # The layout is settled by now, and working it out again would take as long as drawing.
        figure.set_layout_engine(None)
        save_image(figure, files["pdf"], "pdf")
    return numbers


def build_exhibits(task: ExhibitTask, *_: list[str]) -> None:
    sources = Sources(task)
    for order in task["exhibits"]:
        with counted_as_start_up():
            exhibit: Exhibit = load(order["declaration"])
        sources.used.clear()
        arguments = {name: sources[name] for name in order["arguments"]}
        files = order["files"]
        numbers = _draw(exhibit, arguments, files) if "png" in files else exhibit.build(**arguments)
        if "tex" in files:
            write_text(files["tex"], latex_table(exhibit, numbers))
        save_csv(numbers, files["csv"])
        used = list(sources.used)
        recorded = {task["keys"][name]: sources[name] for name in used if name in task["keys"]}
        read = [path for name in used for path in task["files"].get(name, [])]
        write_table(order["numbers"], numbers, provenance(recorded, read))
