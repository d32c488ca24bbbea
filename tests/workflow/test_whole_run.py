"""One tiny run of everything, and what each change to it would run again."""

import shutil

import numpy as np
import pandas as pd
import pytest

from becsat import read_formula
from becsat.claims.theses import CLAIMS
from becsat.plumbing.storage.artifacts import read_block, read_metadata
from becsat.solvers.labels import label_formula
from tests.workflow.running import planned, snakemake

FIGURES = [f"figure{number}" for number in (*range(1, 9), *(f"S{s}" for s in range(1, 6)))]
INSTANCES = {"generate_instances", "encode_circuits"}
GRAPHS = {
    "grow_graphs",
    "grow_large_graphs",
    "grow_readings",
    "grow_appendix",
    "grow_typical",
    "trace_graphs",
}
STUDIES = {"find_twins", "vary_arrival", "scan_parameter", "dissect_graphs"}
STUDIES |= {"grow_controls", "measure_distances", "count_occupation", "grow_other_model"}
SOLVERS = {"run_solvers", "label_formulas", "collect_grid", "solve_encodings", "replicate_runs"}
SOLVERS |= {"watch_marks", "run_controls", "retest_nlc", "collect_circuits", "examine_inputs"}
STATISTICS = {"average_graphs", "fit_curves"}
COMPUTING = INSTANCES | GRAPHS | STUDIES | SOLVERS | STATISTICS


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
    assert ledger.set_index("id").loc["bec-below-3", "verdict"] == "reproduced"
    assert ledger["notice"].str.contains("Not about the paper.*model.head_start = true").all()
    assert ledger.loc[ledger["kind"] == "ours", "paper"].isna().all()


def test_fresh_formulas_alone_decide_the_solver_claims(run):
    gains = pd.read_csv(run / "reports" / "evidence" / "replication.csv")
    assert set(gains.query("measure != 'retest'")["sample"]) == {"fresh"}
    retest = gains.query("measure == 'retest'")[["k", "solver", "sample", "instances"]]
    assert retest.to_numpy().tolist() == [[4, "nlc-chainsat", "retest", 6]]
    assert dict(gains.groupby("measure")["instances"].max()[["cells", "short"]]) == {
        "cells": 12,
        "short": 7,
    }
    assert set(gains.query("measure == 'cells'").eval("wins + ties + losses")) == {6}
    assert {"chainsat-again", "chainsat-longer"} <= set(gains["solver"])


def test_a_block_records_its_solvers_and_the_yes_has_more_cycles(run):
    block = run / "results" / "causes" / "solvers" / "controls.npz"
    assert read_metadata(block)["solvers"] == ["chainsat-longer", "chainsat-again"]
    assert read_block(block)["limit"][:2].tolist() == [10_500, 10_000]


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
    assert "figureS5" in (tmp_path / "own.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("change", "stages", "shown", "untouched"),
    [
        ("fit={degree: 5}", {"fit_curves"}, "draw_phase_diagram", "draw_solvers"),
        ("classes={full_bec: 0.95}", STATISTICS, "draw_phase_diagram", "tabulate_solvers"),
        ("solvers={cycles: 1e3}", SOLVERS, "tabulate_solvers", "draw_phase_diagram"),
        (
            "scan={parameter: rho, values: [1, 2]}",
            {"scan_parameter"},
            "draw_scan",
            "draw_studies",
        ),
    ],
)
def test_a_changed_value_reruns_what_depends_on_it(run, change, stages, shown, untouched):
    jobs = planned(run, "all", "--config", change)
    assert set(jobs) & COMPUTING == stages
    assert jobs[shown]
    assert not jobs[untouched]


def test_a_larger_sweep_computes_only_its_new_blocks(run):
    jobs = planned(run, "all", "--config", "sweep={variables: [25, 30], formulas: 9}")
    assert (jobs["generate_instances"], jobs["grow_graphs"], jobs["run_solvers"]) == (3, 3, 0)
    assert jobs["average_graphs"]


@pytest.fixture(scope="module")
def copy(whole_run, tmp_path_factory):
    """As `cp -a run/* copy/` makes it: without Snakemake's records."""
    ignored = shutil.ignore_patterns(".snakemake")
    return shutil.copytree(whole_run, tmp_path_factory.mktemp("copied") / "run", ignore=ignored)


def test_a_copy_with_nothing_changed_runs_nothing(copy):
    assert not planned(copy, "all")


def test_a_copy_notices_a_changed_value_whatever_the_triggers(copy):
    jobs = planned(copy, "all", "--rerun-triggers", "mtime", "--config", "model={theta: 0.9}")
    assert set(jobs) & COMPUTING == COMPUTING - INSTANCES - {"scan_parameter"}  # it sets θ itself
    assert (jobs["draw_examples"], jobs["collect_labels"]) == (1, 0)


def test_a_copy_notices_a_change_behind_deleted_blocks(copy, tmp_path):
    target = "results/solvers/uniform.parquet"
    folder = shutil.copytree(copy, tmp_path / "run", ignore=shutil.ignore_patterns("*.npz"))
    assert not planned(folder, target)
    assert planned(folder, target, "--config", "solvers={cycles: 5}")["run_solvers"] == 1
