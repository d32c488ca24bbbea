import csv
import inspect
import shutil
import subprocess
from pkgutil import resolve_name

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from becsat.claims.theses import CLAIMS
from becsat.config.loading import load_settings
from becsat.config.needs import output_task
from becsat.config.plan import Plan
from becsat.report.catalog.entries import OUTPUTS
from becsat.report.figures.layout import radial_layout, roomy_layout
from becsat.report.figures.style import styles_by_n
from becsat.report.latex import latex_table
from becsat.report.saving import save_csv
from becsat.runtime.bundle import WORKFLOW_ROOT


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


def test_every_builder_names_only_what_the_workflow_can_give(tmp_path):
    settings = load_settings(WORKFLOW_ROOT, tmp_path, {})
    task = output_task(list(OUTPUTS.values()), settings, Plan(settings))
    for output in OUTPUTS.values():
        builder = resolve_name(f"becsat.{output.builder}")
        assert set(inspect.signature(builder).parameters) <= {*task["files"], *task["values"]}
    assert {claim.shown_in for claim in CLAIMS.values()} <= set(OUTPUTS)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize("is_included", [False, True])
def test_the_tables_compile_and_keep_text_as_text(whole_run, tmp_path, is_included):
    names = pd.DataFrame({"graph": [r"[a] \input{x} 50% $_^~&# é 漢", "*b"]})
    names = names.assign(k_sat="", physics="", in_figure_s1a="")
    (tmp_path / "names.tex").write_text(latex_table(OUTPUTS["table1"], names))
    for table in [
        tmp_path / "names.tex",
        *(whole_run / f"reports/table{n}.tex" for n in ["1", "2", "S1"]),
    ]:
        text = table.read_text(encoding="ascii")
        if is_included:
            start = r"\documentclass{article}\usepackage{booktabs}\begin{document}"
            text = start + text + r"\end{document}"
        (tmp_path / "main.tex").write_text(text)
        line = ["pdflatex", "-halt-on-error", "-no-shell-escape", "main.tex"]
        done = subprocess.run(line, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True)
        assert done.returncode == 0, done.stdout[-1500:]
        assert is_included or b"Overfull" not in done.stdout
