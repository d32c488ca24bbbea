"""The table and the figure of a user's own files."""

from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

from becsat.analysis.inputs import inputs_table
from becsat.exhibits.inputs import draw
from becsat.graphs.phases import Classes
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.report.drawing.canvas import themed
from tests.workflow.running import MARKUP, planned, snakemake


@pytest.fixture
def table(tmp_path):
    """One file whose hub has a tenth more of the links than at random, and two without graphs."""
    hubs, links = np.random.default_rng(1).integers(40, 60, 200), np.full(200, 100)
    read = {"variables": 30, "clauses": 101, "solver": ["none"]}
    graphs = {"links": links, "winner_links": hubs + 10}
    graphs |= {"random_links": links, "random_winner_links": hubs}
    files = {MARKUP: read | graphs, "bad.cnf": {"error": "no header"}, "short.cnf": read}
    for number, (name, results) in enumerate(files.items()):
        columns = {key: np.array(value) for key, value in (results | {"file": name}).items()}
        write_block(tmp_path / f"{number}.npz", columns, provenance({}))
    return inputs_table(sorted(tmp_path.glob("*.npz")), Classes())


def test_the_table_has_the_difference_that_its_word_rests_on(table):
    row = table.iloc[0]
    assert (row["difference"], row["versus_random"]) == (pytest.approx(0.1), "higher")
    assert 0.08 < row["difference_low"] < 0.1 < row["difference_high"] < 0.12
    assert table["difference"].iloc[1:].isna().all()


@pytest.mark.parametrize("rows", [[0], [1], [0, 1, 2] * 7, [0, 1, 2] * 70])
def test_every_file_has_a_line_with_its_name_and_its_own_baseline(table, rows):
    files = table.iloc[rows].reset_index(drop=True)
    with themed():
        figure, numbers = draw(files)
        figure.draw_without_rendering()
        shares = figure.axes[0]
        boxes = [label.get_window_extent() for label in shares.get_yticklabels()]
    shown = files.head(200)
    assert len(boxes) == len(numbers) == len(shown)
    assert all(upper.y0 >= lower.y1 for upper, lower in pairwise(boxes))
    assert min(box.x0 for box in boxes) >= 0
    for line, name in zip(shares.lines, ["fraction_winner", "random_fraction_winner"], strict=True):
        assert pd.Series(line.get_xdata()).equals(shown[name])
    notes = [text.get_text() for text in shares.texts]
    assert notes.count("could not be read") == shown["error"].count()
    assert ("first 200 of 210" in shares.get_title("left")) == (len(rows) > 200)


@pytest.mark.slow
def test_the_figure_needs_only_the_users_files(tmp_path):
    (tmp_path / "a.cnf").write_text("p cnf 1 1\n1 0\n")
    jobs = planned(tmp_path, "reports/figures/inputs.png", "--config", "inputs=a.cnf")
    assert set(jobs) == {"examine_inputs", "collect_inputs", "draw_inputs"}


@pytest.mark.slow
@pytest.mark.parametrize("target", ["reports/inputs.csv", "reports/figures/inputs.png"])
def test_a_call_without_inputs_is_refused_and_deletes_nothing(tmp_path, target):
    (finished := tmp_path / target).parent.mkdir(parents=True)
    finished.write_text("finished")
    printed = snakemake(tmp_path, target, fails=True)
    assert printed.splitlines()[-1].startswith("Error: inputs is not set")
    assert "Traceback" not in printed
    assert finished.read_text() == "finished"
