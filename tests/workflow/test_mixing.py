"""A call says so when it runs a job, and leaves outputs that have other settings."""

import json
import re
import shlex
import shutil

import pytest
import yaml

from tests.workflow.running import as_module, planned, snakemake, tiny_folder

pytestmark = pytest.mark.slow

FIGURE = "reports/figures/figure4.pdf"
TABLE = "reports/table1.csv"
OTHER_K = "sweep={k: 4}"
CYCLES = "solvers={cycles: 1e4}"


@pytest.fixture
def run(whole_run, tmp_path):
    return shutil.copytree(whole_run, tmp_path / "my 'run'")


def named(printed):
    return re.findall(r"differs from their settings in (.*)\.", printed)


def would_name(folder, target, *settings, **options):
    return named(snakemake(folder, target, "-n", "--config", *settings, **options))


@pytest.mark.parametrize(
    ("target", "setting", "key"),
    [
        (FIGURE, OTHER_K, "sweep.k"),
        (FIGURE, "sweep={variables: [25, 30]}", "sweep.variables"),
        (FIGURE, "classes={partial_bec: 0.6}", "classes.partial_bec"),
        ("solvers", CYCLES, "solvers.cycles"),
    ],
)
def test_the_key_that_differs_is_named(run, target, setting, key):
    assert would_name(run, target, setting) == [key]


def test_the_printed_option_brings_the_whole_runs_settings_back(run):
    config = yaml.safe_load((run / "config.yaml").read_bytes())
    (run / "config.yaml").write_text(yaml.safe_dump(config | {"seed": 2}))
    printed = snakemake(run, TABLE)
    assert named(printed) == ["seed"]
    option = shlex.split(re.search(r"replace yours with: (.*)", printed)[1])
    assert not named(snakemake(run, TABLE, *option))
    assert not planned(run, "all", *option)


@pytest.mark.parametrize("target", ["all", "reports/conclusions.csv"])
def test_a_run_that_remakes_the_page_is_silent(run, target):
    assert not would_name(run, target, OTHER_K)


def test_a_new_folder_is_silent(tmp_path):
    assert not would_name(tiny_folder(tmp_path), FIGURE, OTHER_K)


def test_a_call_that_runs_no_job_is_silent(run):
    assert not would_name(run, FIGURE, CYCLES)


def test_a_call_that_ends_early_is_not(run):
    printed = snakemake(run, "all", "-n", "--until", "grow_graphs", "--config", OTHER_K)
    assert named(printed) == ["sweep.k"]


def test_outputs_that_a_whole_run_left_alone_have_its_settings(run):
    change = "fit={degree: 5}"
    snakemake(run, "all", "--config", change)
    (run / TABLE).unlink()
    assert not would_name(run, TABLE, change)
    assert would_name(run, TABLE, "fit={degree: 6}") == ["fit.degree"]


def test_an_edit_to_the_record_changes_no_outputs_settings(run):
    record = run / "reports" / "config.yaml"
    record.write_text(record.read_text().replace("theta: 0.33", "theta: 0.9"))
    printed = snakemake(run, FIGURE, "-n", "--configfile", record)
    assert named(printed) == ["model.theta"]
    assert "replace yours" not in printed


def test_a_folder_of_single_targets_has_settings_too(tmp_path):
    snakemake(tiny_folder(tmp_path), TABLE, "--config", "model={theta: 0.9}")
    assert would_name(tmp_path, "fits", "model={theta: 0.2}") == ["model.theta"]
    assert not would_name(tmp_path, "fits", "model={theta: 0.9}")


def test_a_mixed_folder_differs_from_each_of_its_settings(run):
    snakemake(run, TABLE, "--config", "seed=2")
    (run / FIGURE).unlink()
    for seed in (1, 2):
        printed = snakemake(run, FIGURE, "-n", "--config", f"seed={seed}")
        assert named(printed) == ["seed"]
        assert "replace yours" not in printed


def test_a_report_is_named_though_an_earlier_call_remade_its_numbers(run):
    setting = "classes={partial_bec: 0.6}"
    snakemake(run, "statistics", "--config", setting)
    assert would_name(run, "reports/figures/figure2.pdf", setting) == ["classes.partial_bec"]


def test_a_key_that_an_earlier_release_lacked_is_not_named(run):
    for file in (run / "results" / "receipts").rglob("*.json"):
        receipt = json.loads(file.read_bytes())
        del receipt["config"]["other_k.graphs"]
        file.write_text(json.dumps(receipt))
    assert would_name(run, FIGURE, OTHER_K) == ["sweep.k"]


def test_a_query_is_silent(run):
    assert not named(snakemake(run, FIGURE, "--summary", "--config", OTHER_K))


def test_a_module_says_it_once_and_of_its_own_folder(tmp_path):
    as_module(tmp_path, "use rule * from becsat as own_*\n", prefix="sub")
    snakemake(tmp_path, "sub/reports/evidence/ceiling.csv", root=tmp_path)
    printed = snakemake(tmp_path, f"sub/{TABLE}", "-n", "--config", "seed=2", root=tmp_path)
    assert named(printed) == ["seed"]
