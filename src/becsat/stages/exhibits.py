"""Building the exhibits of one rule."""

import gc
import inspect
from functools import cache
from types import ModuleType
from typing import Any

import pandas as pd

from becsat.analysis.collecting import read_rows
from becsat.errors import BecsatError
from becsat.graphs.options import changes_in_effect
from becsat.plumbing.storage.artifacts import provenance
from becsat.plumbing.storage.files import Files, by_kind, paths_in, write_text
from becsat.report.drawing.canvas import themed
from becsat.report.drawing.elements import note_changed_model, note_empty_panels
from becsat.report.exhibit import Exhibit, Figure, exhibit_in, name_of
from becsat.report.latex import latex_table
from becsat.report.saving import save_image, save_numbers


def build_exhibits(
    output: Files, modules: list[ModuleType], input: Files | None = None, **params: Any
) -> None:
    """Each exhibit gets the inputs and the params that its `build` names, the inputs as frames."""
    inputs = vars(input or Files())
    table_named = cache(lambda name: read_rows(inputs[name]))
    for module in modules:
        exhibit = exhibit_in(module)
        files = getattr(output, name_of(module))
        if isinstance(exhibit, Figure) != ("png" in by_kind(files)):
            raise BecsatError(
                f"{module.__file__}: a Figure's rule needs figure_files, and a Table's table_files"
            )
        wanted = _arguments(module, [*inputs, *params])
        settings = {name: params[name] for name in wanted if name in params}
        read = {name: inputs[name] for name in wanted if name in inputs}
        arguments = settings | {name: table_named(name) for name in read}
        if isinstance(exhibit, Figure):
            numbers = _draw(module, exhibit, arguments, by_kind(files), params.get("model", {}))
        else:
            numbers = _tabulate(module, exhibit, arguments, by_kind(files))
        save_numbers(numbers, files, provenance(settings, paths_in(read)))


def _arguments(module: ModuleType, offered: list[str]) -> list[str]:
    parameters = inspect.signature(module.EXHIBIT.build).parameters
    for name, parameter in parameters.items():
        if name not in offered and parameter.default is parameter.empty:
            raise BecsatError(
                f"{module.__file__}: the exhibit takes {name}, but its rule has no input or param "
                f"of that name; it has {', '.join(offered) or 'none'}"
            )
    return [name for name in parameters if name in offered]


def _tabulate(
    module: ModuleType, exhibit: Exhibit, arguments: dict[str, Any], files: dict[str, str]
) -> pd.DataFrame:
    numbers = exhibit.build(**arguments)
    if not isinstance(numbers, pd.DataFrame):
        raise BecsatError(f"{module.__file__}: a Table's build must return a DataFrame")
    if "tex" in files:
        write_text(files["tex"], latex_table(exhibit, numbers))
    return numbers


def _draw(
    module: ModuleType,
    exhibit: Exhibit,
    arguments: dict[str, Any],
    files: dict[str, str],
    model: dict[str, Any],
) -> pd.DataFrame:
    with themed():
        gc.freeze()  # spares the collector the libraries' objects while drawing
        match exhibit.build(**arguments):
            case (drawn, pd.DataFrame() as numbers) if hasattr(drawn, "figure"):
                figure = drawn.figure  # a figure gives itself, and a seaborn grid or axes their own
            case _:
                raise BecsatError(
                    f"{module.__file__}: a Figure's build must return two things, the figure and "
                    "a DataFrame of the numbers in it"
                )
        note_empty_panels(figure)
        if changes := changes_in_effect(model, exhibit.ignores):
            note_changed_model(figure, changes)
        save_image(figure, files["png"], "png")
        # The layout is settled by now, and working it out again would take as long as drawing.
        figure.set_layout_engine(None)
        save_image(figure, files["pdf"], "pdf")
    return numbers
