"""A run says so just when it remakes part of a folder with settings that are not its page's."""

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
    return re.findall(r"differs from the folder's last whole run in (.*), so ", printed)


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


def test_jobs_that_are_due_for_other_reasons_are_silent(run):
    (run / FIGURE).unlink()
    shutil.rmtree(run / "results" / "instances")
    # What a stopped or a failed job leaves.
    (run / "results" / "receipts" / "fit_curves.json").unlink()
    shutil.rmtree(run / "results" / "fits")
    assert not would_name(run, FIGURE, CYCLES)


def test_a_job_that_was_stopped_between_its_files_is_silent(run):
    (run / "results" / "receipts" / "draw_phase_diagram.json").unlink()
    assert not would_name(run, FIGURE, CYCLES)


def test_a_report_is_named_though_an_earlier_call_remade_its_numbers(run):
    setting = "classes={partial_bec: 0.6}"
    snakemake(run, "statistics", "--config", setting)
    assert would_name(run, "reports/figures/figure2.pdf", setting) == ["classes.partial_bec"]


def test_a_new_file_among_the_users_own_is_no_new_setting(run):
    call = ["reports/inputs.csv", "--config", CYCLES]
    snakemake(run, *call)
    (run / "mine" / "new.cnf").write_text("p cnf 1 1\n1 0\n")
    assert not named(snakemake(run, "-n", *call))


def test_without_receipts_the_whole_runs_settings_still_count(run):
    shutil.rmtree(run / "results")
    assert would_name(run, FIGURE, OTHER_K) == ["sweep.k"]
    assert not would_name(run, FIGURE, "seed=1")


def test_a_key_that_an_earlier_release_lacked_is_not_named(run):
    file = run / "reports" / "config.yaml"
    config = yaml.safe_load(file.read_bytes())
    del config["other_k"]
    file.write_text(yaml.safe_dump(config))
    assert would_name(run, FIGURE, OTHER_K) == ["sweep.k"]


def test_an_input_that_a_new_release_adds_is_no_new_setting(run):
    file = run / "results" / "receipts" / "fit_curves.json"
    file.write_text(json.dumps(json.loads(file.read_bytes()) | {"code": {}, "inputs": {}}))
    assert not would_name(run, FIGURE, CYCLES)


def test_another_k_is_named_though_a_release_changed_all_code(run):
    for file in (run / "results" / "receipts").rglob("*.json"):
        file.write_text(json.dumps(json.loads(file.read_bytes()) | {"code": {}}))
    assert would_name(run, FIGURE, OTHER_K) == ["sweep.k"]


def test_a_query_is_silent(run):
    assert not named(snakemake(run, FIGURE, "--summary", "--config", OTHER_K))


def test_a_module_says_it_once_and_of_its_own_folder(whole_run, tmp_path):
    shutil.copytree(whole_run / "reports", tmp_path / "sub" / "reports")
    as_module(tmp_path, "use rule * from becsat as own_*\n", prefix="sub")
    printed = snakemake(tmp_path, f"sub/{TABLE}", "-n", root=tmp_path)
    assert len(named(printed)) == 1
    assert str(tmp_path / "sub" / "reports" / "config.yaml") in printed
