"""Snakemake's own options answer by the receipts, or say what to type."""

import shutil

import pytest

from tests.workflow.running import copy_of_workflow, edit, planned, snakemake

pytestmark = pytest.mark.slow

FITS = {"results/fits/curves.parquet", "results/fits/peaks.parquet"}
DEGREE = ["--config", "fit={degree: 5}"]


@pytest.fixture
def run(whole_run, tmp_path):
    return shutil.copytree(whole_run, tmp_path / "run")


def files_listed(folder, *arguments, **options):
    lines = snakemake(folder, *arguments, **options).splitlines()
    return {line for line in lines if " " not in line}


def test_only_files_that_nothing_needs_are_called_untracked(run):
    own = run / "results" / "my formulas"
    shutil.copytree(run / "mine", own)
    unused = {"results/graphs/old.npz", "reports/old.csv"}
    for name in (*unused, "reports/kept/table2.0.tex"):
        (run / name).parent.mkdir(exist_ok=True)
        (run / name).touch()
    printed = snakemake(run, "--list-untracked", "--config", f"inputs={own}")
    assert set(printed.partition("searched: reports/, results/\n")[2].splitlines()) == unused


def test_the_lists_of_changes_name_just_what_changed(run, tmp_path):
    assert not files_listed(run, "--list-changes", "params")
    assert files_listed(run, "fits", "--list-changes", "params", *DEGREE) == FITS
    assert not files_listed(run, "fits", "--list-changes", "code", *DEGREE)
    root = copy_of_workflow(tmp_path / "checkout")
    edit(root, "stages/fits.py", "degree: int", "degree: float")
    assert files_listed(run, "--list-changes", "code", root=root) == FITS
    (run / "results/statistics/sweep_points.parquet").write_text("other bytes")
    assert files_listed(run, "fits", "--list-changes", "input") == FITS


@pytest.mark.parametrize("option", ["--summary", "--detailed-summary"])
def test_the_summary_calls_a_stale_file_stale(whole_run, option):
    lines = snakemake(whole_run, "reports/figures/figure5.png", option, *DEGREE).splitlines()
    status = {row[0]: row[-2] for row in (line.split("\t") for line in lines) if len(row) > 2}
    assert {status[name] for name in (*FITS, "reports/figures/figure5.png")} == {"stale"}
    assert status["results/statistics/sweep_points.parquet"] == "ok"


def test_rerun_triggers_get_one_line_and_no_error(whole_run):
    assert "--rerun-triggers" not in snakemake(whole_run, "fits", "-n")
    assert snakemake(whole_run, "fits", "-n", "--rerun-triggers", "mtime").count("ignores") == 1


def test_snakemakes_report_is_refused_under_other_settings(run):
    printed = snakemake(run, "--report", run / "own.html", *DEGREE, fails=True)
    assert "the run's own --config" in printed.splitlines()[-1]
    assert not (run / "own.html").exists()
    snakemake(
        run, "reports/table1.csv", "--force", "--report", run / "own.html", "--report-after-run"
    )
    assert (run / "own.html").exists()


@pytest.mark.parametrize("name", ["reports/config.yaml", "results/summary.json"])
def test_all_makes_each_of_the_pages_files_again(run, name):
    (run / name).unlink()
    assert planned(run, "all") == {"write_page": 1, "all": 1}


@pytest.mark.parametrize(
    "later_snakemake",
    [
        "del workflow._build_dag",
        "import snakemake.dag as d\n"
        "plain = d.DAG.update_needrun\n"
        "d.DAG.update_needrun = property(lambda dag: plain.__get__(dag), lambda *_: None)",
    ],
)
def test_a_snakemake_that_skips_our_hook_is_an_error(run, tmp_path, later_snakemake):
    root = copy_of_workflow(tmp_path / "checkout")
    with (root / "Snakefile").open("a") as snakefile:
        snakefile.write(f"\n{later_snakemake}\n")
    printed = snakemake(run, "fits", "--config", "seed=2", root=root, fails=True)
    assert "tested with Snakemake 9.27" in printed
    assert "Nothing to be done" not in printed
