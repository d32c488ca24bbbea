import csv

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from becsat import BecsatError
from becsat.report.graph_layout import radial_layout, roomy_layout
from becsat.report.publishing import publish_reference
from becsat.report.saving import save_csv
from becsat.report.style import styles_by_n


def test_a_spreadsheet_runs_no_text_and_keeps_negative_numbers(tmp_path):
    names = ["=1+1", "+x", "-x", "@x", " =x", "\t=x", "a\r=x", 'é "b", c']
    save_csv(pd.DataFrame({"file": names, "gain": -1.5}), tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(newline="", encoding="utf-8") as stream:
        files, gains = zip(*list(csv.reader(stream))[1:], strict=True)
    assert files == ("'=1+1", "'+x", "'-x", "'@x", "' =x", "'\t=x", "a\\r=x", 'é "b", c')
    assert set(gains) == {"-1.5"}


def test_an_n_keeps_its_colour_whatever_it_is_drawn_with():
    sweep, solvers = styles_by_n([10, 25, 50, 75, 100, 200]), styles_by_n([50, 100, 125])
    assert (sweep[50], sweep[100]) == (solvers[50], solvers[100])
    assert len({style["color"] for style in (sweep | solvers).values()}) == 7


@pytest.mark.parametrize("layout", [radial_layout, roomy_layout])
@pytest.mark.parametrize("network", [nx.path_graph(2), nx.balanced_tree(3, 2), nx.wheel_graph(7)])
def test_layouts_keep_nodes_apart_and_inside_the_frame(layout, network):
    points = np.array(list(layout(network, 0).values()))
    distances = np.linalg.norm(points[:, None] - points, axis=2) + np.eye(len(network))
    assert distances.min() > 0.15
    assert np.abs(points).max() <= 1 + 1e-9


def test_only_a_paper_run_can_replace_the_reference(tmp_path):
    (tmp_path / "blocks.csv").write_text("kept")
    run = {"config": {"preset": "quick", "inputs": None}, "circuit_source": "builtin"}
    with pytest.raises(BecsatError, match="needs preset=paper"):
        publish_reference([], [], run, tmp_path)
    assert (tmp_path / "blocks.csv").read_text() == "kept"
