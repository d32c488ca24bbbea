import csv
import os
import re
import shutil
import subprocess
import sys

import matplotlib
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner

from becsat.cli.commands import commands
from becsat.exhibits import table1, table2, tableS1
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.report.drawing.canvas import new_figure, themed
from becsat.report.drawing.layout import radial_layout, roomy_layout
from becsat.report.drawing.styles import styles_by_n
from becsat.report.exhibit import name_of
from becsat.report.latex import escaped, latex_table
from becsat.report.readable import p_column, readable
from becsat.report.saving import csv_text, save_csv


def test_a_spreadsheet_runs_no_text_and_keeps_negative_numbers(tmp_path):
    names = ["=1+1", "+x", "-x", "@x", " =x", "\t=x", "a\r=x", 'é "b", c']
    save_csv(pd.DataFrame({"file": names, "gain": -1.5}), tmp_path / "t.csv")
    with (tmp_path / "t.csv").open(newline="", encoding="utf-8") as stream:
        files, gains = zip(*list(csv.reader(stream))[1:], strict=True)
    assert files == ("'=1+1", "'+x", "'-x", "'@x", "' =x", "'\t=x", "a\\r=x", 'é "b", c')
    assert set(gains) == {"-1.5"}


def test_no_cell_is_a_formula_where_the_separator_is_a_semicolon():
    names = [f"a;{start}1+1;.cnf" for start in ("=", "+", "-", "@", " =", '"=', ";=")]
    cells = re.split("[;\n]", csv_text(pd.DataFrame({"row": 1, "file": [*names, "a\n=1"]})))
    assert not [cell for cell in cells if cell.lstrip(' "').startswith(tuple("=+-@"))]
    assert csv_text(pd.DataFrame({"text": ["one; two = 2"]})) == "text\none; two = 2\n"


def test_a_programs_own_matplotlib_settings_neither_count_nor_change():
    with matplotlib.rc_context({"figure.facecolor": "black", "font.size": 30}):
        before = dict(matplotlib.rcParams)
        with themed():
            figure, _ = new_figure(1, 1, (1, 1))
        assert figure.get_facecolor() == (1, 1, 1, 1)
        assert dict(matplotlib.rcParams) == before


def test_a_users_backend_and_matplotlibrc_change_no_byte(tmp_path):
    (tmp_path / "f.cnf").write_text("p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n")
    (tmp_path / "matplotlibrc").write_bytes(b"text.usetex: True\naxes.facecolor: black\n# \xe9\n")
    line = ["graph", str(tmp_path / "f.cnf"), "--plot"]
    environment = os.environ | {"MPLBACKEND": "inline", "MATPLOTLIBRC": str(tmp_path)}
    program = [sys.executable, "-m", "becsat", *line, "theirs.png"]
    subprocess.run(program, cwd=tmp_path, env=environment, check=True)
    assert CliRunner().invoke(commands, [*line, str(tmp_path / "plain.png")]).exit_code == 0
    assert (tmp_path / "theirs.png").read_bytes() == (tmp_path / "plain.png").read_bytes()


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


def test_a_latex_table_spans_two_columns():
    text = latex_table(table2.EXHIBIT, pd.read_csv(REFERENCE_FOLDER / "table2.csv"))
    assert re.findall(r"\\(?:begin|end)\{(table\*?)\}", text) == ["table*", "table*"]


def test_latex_opens_a_quote_and_leaves_an_apostrophe():
    text = "'Cells won' is the paper's, in HWMCC'07 ('cone') and the solvers' 'flips'."
    assert escaped(text) == (
        "`Cells won' is the paper's, in HWMCC'07 (`cone') and the solvers' `flips'."
    )


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_the_tables_fit_one_column_or_two_compile_alone_and_keep_text_as_text(whole_run, tmp_path):
    names = pd.DataFrame({"graph": [r"[a] \input{x} 50% $_^~&# é 漢", "*b"]})
    names = names.assign(k_sat="a clause " * 4, physics="a state " * 4, in_figure_s1a="a node " * 4)
    tables = [latex_table(table1.EXHIBIT, names)]
    for module in (table1, table2, tableS1):
        name = name_of(module)
        tables.append((whole_run / f"reports/{name}.tex").read_text(encoding="ascii"))
        tables.append(latex_table(module.EXHIBIT, pd.read_csv(REFERENCE_FOLDER / f"{name}.csv")))
    body = r"\usepackage{booktabs}\begin{document}" + "\\clearpage\n".join(tables)
    articles = [
        rf"\documentclass[{layout}]{{article}}{body}\end{{document}}"
        for layout in ("onecolumn", "twocolumn")
    ]
    for text in (*articles, tables[4]):
        (tmp_path / "main.tex").write_text(text)
        line = ["pdflatex", "-halt-on-error", "-no-shell-escape", "main.tex"]
        done = subprocess.run(line, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True)
        assert done.returncode == 0, done.stdout[-1500:]
        assert not re.search(b"Overfull.*|too large.*", done.stdout)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_in_a_thesis_the_tables_take_its_numbers_and_list_by_their_titles(tmp_path):
    modules = {"table1": table1, "table2": table2, "tables1": tableS1}
    lines = [r"\documentclass{report}\usepackage{booktabs}\begin{document}"]
    lines.append(r"\listoftables\setcounter{chapter}{4}")
    for name, module in modules.items():
        numbers = pd.read_csv(REFERENCE_FOLDER / f"{name_of(module)}.csv")
        (tmp_path / f"{name}.tex").write_text(latex_table(module.EXHIBIT, numbers))
        lines.append(rf"\input{{{name}}}\clearpage")
    (tmp_path / "main.tex").write_text("\n".join([*lines, r"\end{document}"]))
    line = ["pdflatex", "-halt-on-error", "-no-shell-escape", "main.tex"]
    subprocess.run(line, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    recorded = (tmp_path / "main.aux").read_text()
    for number, (name, module) in enumerate(modules.items(), 1):
        assert rf"\newlabel{{tab:becsat-{name}}}{{{{4.{number}}}" in recorded
        assert rf"{{4.{number}}}{{\ignorespaces {module.EXHIBIT.title}}}" in recorded


def test_a_p_value_is_never_printed_as_zero():
    table = readable(pd.DataFrame({"p": [0, 0.0004, 0.002]}), [p_column("p", "p")])
    assert table.rows == [["<\xa00.001"], ["<\xa00.001"], ["0.002"]]
