"""One tiny run of everything, and what each change to it would run again."""

import re
import shutil
from html.parser import HTMLParser

import pandas as pd
import pytest

from becsat.analysis.ledger import CLAIMS
from becsat.bundle import WORKFLOW_ROOT
from tests.workflow.running import planned, snakemake, tiny_folder

FIGURES = [f"figure{number}" for number in (*range(1, 9), *(f"S{s}" for s in range(1, 6)))]
MARKUP = "<img src=x onerror=alert(1)> {{ 7 * 7 }} $\\x$.cnf"
INSTANCES = {"generate_instances", "encode_circuits"}
GRAPHS = {"grow_graphs", "grow_large_graphs", "grow_readings"}
SOLVERS = {"run_solvers", "label_formulas", "collect_runs"}
STATISTICS = {"summarize_graphs", "fit_curves"}
COMPUTING = INSTANCES | GRAPHS | SOLVERS | STATISTICS | {"grow_examples", "examine_input"}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tiny_folder(tmp_path_factory.mktemp("whole run"))
    (folder / "mine").mkdir()
    (folder / "mine" / MARKUP).write_text("p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n")
    (folder / "mine" / "bad.cnf").write_text("p cnf 1 1\n<script> 0\n")
    with (folder / "config.yaml").open("a") as config:
        config.write("inputs: mine\nmodel: {head_start: true}\n")
    snakemake(folder, "all")
    return folder


def test_every_figure_and_table_is_made(run):
    for name in FIGURES:
        files = {
            kind: run / "reports" / "figures" / f"{name}.{kind}" for kind in ("png", "pdf", "csv")
        }
        assert files["png"].read_bytes().startswith(b"\x89PNG")
        assert files["pdf"].read_bytes().startswith(b"%PDF")
        assert len(pd.read_csv(files["csv"])) > 1
    tables = [pd.read_csv(run / "reports" / f"table{name}.csv") for name in ("1", "2", "S1")]
    assert list(map(len, tables)) == [4, 6, 2]
    assert (tables[1]["solved"] <= tables[1]["satisfiable"]).all()
    assert tables[2]["benchmark"].str.contains("not the paper's").all()


def test_the_ledger_follows_the_data(run):
    ledger = pd.read_csv(run / "reports" / "claims.csv")
    assert ",".join(ledger) == "id,claim,source,paper,measured,low,high,rule,verdict"
    assert list(ledger["id"]) == list(CLAIMS)
    assert ledger.set_index("id").loc["winner-takes-all", "verdict"] == "reproduced"


def test_the_page_is_self_contained_and_keeps_text_as_text(run):
    tags, page = [], (run / "reports" / "report.html").read_text(encoding="utf-8")
    parser = HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(page)
    anchors = {f"#{values['id']}" for _, values in tags if "id" in values}
    links = [values[key] for _, values in tags for key in ("href", "src") if key in values]
    assert all(link in anchors or link.startswith("data:") for link in links)
    assert {f"#{name}" for name in (*FIGURES, "table1", "table2", "tableS1")} <= anchors
    assert "script" not in dict(tags)
    assert "&lt;img src=x onerror=alert(1)&gt; {{ 7 * 7 }}" in page
    assert not re.search(r"\b(nan|None|inf)\b", re.sub(r'src="[^"]*"', "", page))


def test_snakemakes_own_report_works(run):
    snakemake(run, "--report", run / "own.html")
    assert "Figure S5" in (run / "own.html").read_text(encoding="utf-8")


def test_no_change_runs_nothing(run):
    assert not planned(run, "all")


@pytest.mark.parametrize(
    ("change", "stages", "shown", "untouched"),
    [
        ("fit={degree: 5}", {"fit_curves"}, "draw_figure5", "draw_figure7"),
        ("classes={full_bec: 0.95}", STATISTICS, "draw_figure2", "tabulate_table2"),
        ("solvers={cycles: 1e3}", SOLVERS | {"examine_input"}, "tabulate_table2", "draw_figure4"),
        ("model={theta: 0.5}", COMPUTING - INSTANCES, "draw_figure1", "collect_labels"),
    ],
)
def test_a_changed_value_reruns_what_depends_on_it(run, change, stages, shown, untouched):
    jobs = planned(run, "all", "--config", change)
    assert set(jobs) & COMPUTING == stages
    assert jobs[shown]
    assert not jobs[untouched]


@pytest.mark.parametrize("change", ["sweep={variables: [25, 30]}", "sweep={formulas: 9}"])
def test_a_larger_sweep_computes_only_its_new_block(run, change):
    jobs = planned(run, "all", "--config", change)
    assert (jobs["generate_instances"], jobs["grow_graphs"], jobs["run_solvers"]) == (1, 1, 0)
    assert jobs["summarize_graphs"]


@pytest.mark.parametrize(
    ("module", "stages"),
    [
        (None, set()),
        ("analysis/fits.py", {"fit_curves"}),
        ("solvers/marks.py", SOLVERS | {"examine_input"}),
        ("graphs/arrival.py", COMPUTING - INSTANCES),
        ("report/templates/style.css", set()),
    ],
)
def test_an_edited_module_reruns_the_stages_that_use_it(run, tmp_path, module, stages):
    for name in ("src", "workflow", "profiles", "envs", "reports/reference"):
        shutil.copytree(WORKFLOW_ROOT / name, tmp_path / name)
    for name in ("Snakefile", "config.yaml"):
        shutil.copy(WORKFLOW_ROOT / name, tmp_path)
    if module:
        with (tmp_path / "src" / "becsat" / module).open("a") as source:
            source.write("\n")
    jobs = planned(run, "all", root=tmp_path)
    assert set(jobs) & COMPUTING == stages
    assert jobs["write_page"] == bool(module)
