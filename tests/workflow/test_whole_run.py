"""One tiny run of everything, and what each change to it would run again."""

import shutil

import numpy as np
import pandas as pd
import pytest

from becsat import read_formula
from becsat.claims.theses import CLAIMS
from becsat.solvers.labels import label_formula
from tests.workflow.running import copy_of_workflow, planned, snakemake

FIGURES = [f"figure{number}" for number in (*range(1, 9), *(f"S{s}" for s in range(1, 6)))]
INSTANCES = {"generate_instances", "encode_circuits"}
GRAPHS = {"grow_graphs", "grow_readings", "grow_appendix", "grow_typical", "trace_graphs"}
CAUSES = {"find_twins", "vary_arrival", "scan_parameter", "dissect_graphs"}
SOLVERS = {"run_solvers", "label_formulas", "collect_runs", "solve_encodings", "replicate_runs"}
SOLVERS |= {"watch_marks", "examine_inputs"}
STATISTICS = {"summarize_graphs", "fit_curves"}
COMPUTING = INSTANCES | GRAPHS | CAUSES | SOLVERS | STATISTICS


@pytest.fixture
def run(whole_run):
    return whole_run


def test_every_figure_and_table_is_made(run):
    for name in FIGURES:
        files = {
            kind: run / "reports" / "figures" / f"{name}.{kind}" for kind in ("png", "pdf", "csv")
        }
        assert files["png"].read_bytes().startswith(b"\x89PNG")
        assert files["pdf"].read_bytes().startswith(b"%PDF")
        assert len(pd.read_csv(files["csv"])) > 1
    tables = [pd.read_csv(run / "reports" / f"table{name}.csv") for name in ("1", "2", "S1")]
    assert list(map(len, tables)) == [4, 9, 4]
    assert (tables[1]["solved"] <= tables[1]["satisfiable"]).all()
    assert tables[2]["benchmark"].str.contains("not the paper's").all()


def test_the_ledger_follows_the_data_and_says_that_it_is_not_about_the_paper(run):
    ledger = pd.read_csv(run / "reports" / "claims.csv")
    assert ",".join(ledger).startswith(
        "id,claim,source,paper,measured,low,high,rule,verdict,kind,thesis"
    )
    assert list(ledger["id"]) == list(CLAIMS)
    assert ledger.set_index("id").loc["winner-takes-all", "verdict"] == "reproduced"
    assert ledger["notice"].str.contains("Not about the paper.*model.head_start = true").all()
    assert ledger.loc[ledger["kind"] == "ours", "paper"].isna().all()


def test_fresh_formulas_alone_decide_the_solver_claims(run):
    gains = pd.read_csv(run / "reports" / "evidence" / "replication.csv")
    assert set(gains["sample"]) == {"fresh"}
    assert dict(gains.groupby("measure")["instances"].max()[["cells", "short"]]) == {
        "cells": 12,
        "short": 7,
    }
    assert set(gains.dropna(subset="wins").eval("wins + ties + losses")) == {6}
    assert "chainsat-again" in set(gains["solver"])


def test_the_twin_files_are_one_renaming_apart_and_have_opposite_answers(run):
    pair = [read_formula(run / "reports" / "evidence" / f"twin_{s}.cnf") for s in ("unsat", "sat")]
    assert [label_formula(formula, 10**6) for formula in pair] == ["UNSAT", "SAT"]
    renaming = set(zip(*(np.ravel(formula.clauses) for formula in pair), strict=True))
    assert len(renaming) == len(dict(renaming)) == len(set(dict(renaming).values()))


def test_the_run_prints_little_and_ends_with_what_it_found(run):
    lines = (run / "printed").read_text(encoding="utf-8").splitlines()
    text = "\n".join(lines)
    assert len(lines) < 80
    assert lines[-1] == f"Ready: {run / 'reports' / 'report.html'}"
    for row in pd.read_csv(run / "reports" / "conclusions.csv").itertuples():
        assert row.conclusion in text
    for expected in ("Blocks against the reference", "1 failed\n  bad.cnf, line 2", ": notes.txt"):
        assert expected in text
    (log,) = (path for path in run.glob(".snakemake/log/*") if b"(100%) done" in path.read_bytes())
    assert len(log.read_bytes().splitlines()) > 300


def test_snakemakes_own_report_works(run, tmp_path):
    shutil.copytree(run, tmp_path / "copy")
    snakemake(tmp_path / "copy", "--report", tmp_path / "own.html")
    assert "Figure S5" in (tmp_path / "own.html").read_text(encoding="utf-8")


def test_no_change_runs_nothing(run):
    assert not planned(run, "all")


@pytest.mark.parametrize(
    ("change", "stages", "shown", "untouched"),
    [
        ("fit={degree: 5}", {"fit_curves"}, "report_sweep", "report_solvers"),
        ("classes={full_bec: 0.95}", STATISTICS, "report_sweep", "report_solver_tables"),
        ("solvers={cycles: 1e3}", SOLVERS, "report_solver_tables", "report_sweep"),
        ("model={rho: 2}", COMPUTING - INSTANCES, "report_graphs", "collect_labels"),
        (
            "scan={parameter: rho, values: [1, 2]}",
            {"scan_parameter"},
            "report_causes",
            "report_sweep",
        ),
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
        ("solvers/marks.py", SOLVERS | {"trace_graphs"}),
        ("claims/solver.py", set()),
        ("graphs/arrival.py", COMPUTING - INSTANCES),
        ("report/templates/style.css", set()),
    ],
)
def test_an_edited_module_reruns_the_stages_that_use_it(run, tmp_path, module, stages):
    copy_of_workflow(tmp_path)
    if module:
        with (tmp_path / "src" / "becsat" / module).open("a") as source:
            source.write("\n")
    jobs = planned(run, "all", root=tmp_path)
    assert set(jobs) & COMPUTING == stages
    assert jobs["write_page"] == bool(module)
