"""A figure whose graphs are not of the paper's model says so on its face."""

import pandas as pd
import pytest
from matplotlib.text import Text

from becsat.exhibits import arrival, figure1, figure4, figureS1, figureS3
from becsat.graphs.model import Model
from becsat.graphs.options import changes_in_effect
from becsat.plumbing.storage.files import Files
from becsat.report.drawing.canvas import new_figure
from becsat.report.drawing.elements import legend_above
from becsat.report.exhibit import Figure
from becsat.stages.exhibits import build_exhibits
from tests.report.test_wrong_names import module_with


def built(folder, has_legend, **params):
    figures = []

    def draw():
        figure, (axes,) = new_figure(1, 1, (4, 2))
        axes.plot([1, 2], label="a line")
        if has_legend:
            legend_above(figure, axes)
        figures.append(figure)
        return figure, pd.DataFrame({"x": [1]})

    files = [folder / f"mine.{kind}" for kind in ("png", "pdf", "csv", "parquet")]
    build_exhibits(Files(mine=list(map(str, files))), [module_with(Figure, draw)], **params)
    return figures[0], *(file.read_bytes() for file in files[:2])


def note_in(figure):
    (note,) = figure.findobj(lambda item: isinstance(item, Text) and "paper" in item.get_text())
    return note


@pytest.mark.parametrize("has_legend", [True, False])
def test_the_papers_model_changes_no_byte_and_another_changes_both_files(tmp_path, has_legend):
    _, *plain = built(tmp_path, has_legend)
    assert list(built(tmp_path, has_legend, model=Model().recorded())[1:]) == plain
    figure, *marked = built(tmp_path, has_legend, model={"theta": 0.9})
    assert note_in(figure).get_text() == "Not the paper's model: θ = 0.9"
    assert not set(marked) & set(plain)


@pytest.mark.parametrize("has_legend", [True, False])
def test_many_changes_fit_the_figure_and_hide_nothing(tmp_path, has_legend):
    model = {"theta": 0.125, "rho": 2, "first_clause": "fittest", "constant_fitness": True}
    figure, *_ = built(tmp_path, has_legend, model=model | {"distance": "position"})
    figure.draw_without_rendering()
    note = note_in(figure).get_window_extent()
    assert all(figure.bbox.contains(*corner) for corner in note.corners())
    assert figure.axes[0].get_window_extent().y1 < note.y0


@pytest.mark.parametrize(
    ("module", "model", "named"),
    [
        (figure4, {"algorithm": "s2g", "theta": 0.9}, ["algorithm"]),
        (figureS1, {"algorithm": "s2g", "theta": 0.9}, []),
        (figureS1, {"rho": 2, "distance": "position"}, ["distance"]),
        (figureS3, {"algorithm": "s2g", "theta": 0.9}, ["theta"]),
        (figure1, {"rho": 2, "head_start": True}, []),
        (arrival, {"arrival": "random"}, []),
    ],
)
def test_only_what_bears_on_a_figure_is_named(module, model, named):
    assert list(changes_in_effect(model, module.EXHIBIT.ignores)) == named
