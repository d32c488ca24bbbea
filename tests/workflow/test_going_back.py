"""No call costs work that is already done."""

import json
import os
import shutil
import signal
import subprocess

import pytest

from tests.workflow.running import (
    command,
    copy_of_workflow,
    edit,
    planned,
    snakemake,
    started,
    wait_for,
)

pytestmark = pytest.mark.slow

BLOCK = "results/graphs/sweep/k3-n25-0-4.npz"
RUNS = "results/solvers/uniform.parquet"
THETA = ["--config", "model={theta: 0.5}"]


@pytest.fixture
def run(whole_run, tmp_path):
    """As `cp -r` makes it, and without the logs of its first jobs."""
    ignored = shutil.ignore_patterns("logs")
    return shutil.copytree(whole_run, tmp_path / "run", ignore=ignored, copy_function=shutil.copy)


def computed(run, *arguments, **options):
    """Give the rules whose jobs did their work in this call."""
    logs = run / "results" / "logs"
    shutil.rmtree(logs, ignore_errors=True)
    snakemake(run, *arguments, **options)
    done = (log for log in logs.rglob("*.log") if "s to work" in log.read_text())
    return {log.relative_to(logs).parts[0].removesuffix(".log") for log in done}


def outputs(run):
    files = [*run.glob("reports/**/*.*"), *run.glob("results/**/*.npz")]
    return {path: path.read_bytes() for path in files}


def test_a_forgotten_setting_costs_nothing_and_the_store_can_go(run):
    before = outputs(run)
    snakemake(run, "fits", RUNS, "reports/evidence/twin_sat.cnf", "reports/table1.csv", *THETA)
    assert outputs(run) != before
    assert not computed(run, "all")
    assert outputs(run) == before
    assert "not computed again: 3\n" in snakemake(run, "fits", RUNS, *THETA)
    snakemake(run, "all")
    assert planned(run, "all") == {}
    assert "results/store" not in snakemake(run, "--list-untracked")
    shutil.rmtree(run / "results" / "store")
    assert planned(run, "all") == {}
    assert outputs(run) == before


def test_formulas_that_are_made_again_rerun_no_solver(run):
    shutil.rmtree(run / "results" / "instances")
    assert computed(run, RUNS, "instances") == {"generate_instances", "encode_circuits"}


@pytest.mark.parametrize(
    ("option", "rules"),
    [
        (["--force"], {"grow_graphs"}),
        (["--forcerun", "generate_instances"], {"generate_instances"}),
        (["--forceall"], {"generate_instances", "grow_graphs"}),
    ],
    ids=["-f", "-R", "-F"],
)
def test_a_forced_job_is_really_computed_and_stored_once(run, option, rules):
    assert computed(run, BLOCK, *option) == rules
    assert not list((run / "results" / "store").iterdir())


def test_an_edited_or_a_damaged_block_is_computed_again(run):
    made = (run / BLOCK).read_bytes()
    with (run / BLOCK).open("ab") as stream:
        stream.write(b"edited in place")
    snakemake(run, BLOCK, *THETA)
    assert computed(run, BLOCK) == {"grow_graphs"}
    snakemake(run, BLOCK, *THETA)
    for file in run.glob("results/store/*/0"):
        file.write_bytes(made[:-1])
    assert computed(run, BLOCK) == {"grow_graphs"}
    assert (run / BLOCK).read_bytes() == made


def test_a_block_comes_back_with_its_versions_and_without_an_import(run, tmp_path):
    path = run / "results/receipts/grow_graphs/sweep/k3-n25-0-4.json"
    path.write_text(json.dumps(json.loads(path.read_bytes()) | {"versions": {"numba": "0.1"}}))
    snakemake(run, BLOCK, *THETA)
    root = copy_of_workflow(tmp_path / "checkout")
    (root / "src" / "numba.py").write_text("raise ImportError")
    edit(root, "plumbing/jobs/fingerprint.py", 'PACKAGE.parent.name != "src"', "True")
    assert "not computed again: 1" in snakemake(run, BLOCK, root=root)
    assert json.loads(path.read_bytes())["versions"] == {"numba": "0.1"}


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGKILL], ids=lambda sign: sign.name)
def test_a_stop_while_files_come_back_costs_no_work(run, tmp_path, sign):
    targets = ["results/statistics/sweep_points.parquet"]
    snakemake(run, *targets, *THETA)
    root = copy_of_workflow(tmp_path / "checkout")
    move = "            shutil.move(place, path)\n"
    pause = (
        "            if 'statistics' in path: open('paused', 'w'); import time; time.sleep(600)\n"
    )
    edit(root, "plumbing/jobs/store.py", move, move + pause)
    with started(command(run, *targets, root=root), stderr=subprocess.DEVNULL) as process:
        wait_for(run / "paused", process)
        os.killpg(process.pid, sign)
    snakemake(run, "--unlock")
    assert not computed(run, "all")
    assert not computed(run, *targets, *THETA)


def test_an_edit_beside_the_results_reruns_nothing_and_one_to_the_seeds_does(whole_run, tmp_path):
    root = copy_of_workflow(tmp_path / "checkout")
    package = root / "src" / "becsat"
    plumbing = ["interrupts.py", "storage/files.py", "jobs/edits.py", "jobs/notes.py"]
    for name in ("__init__.py", "errors.py", *(f"plumbing/{name}" for name in plumbing)):
        with (package / name).open("a") as module:
            module.write("NEW = 1\n")
    assert not planned(whole_run, "all", root=root)
    for name in ("seeds.py", "splitmix.py", "jit.py", "../storage/artifacts.py"):
        module = package / "plumbing" / "compiled" / name
        text = module.read_bytes()
        module.write_bytes(text + b"NEW = 1\n")
        assert planned(whole_run, BLOCK, root=root)["grow_graphs"] == 1
        module.write_bytes(text)


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGKILL], ids=lambda sign: sign.name)
def test_a_stop_during_the_pages_job_spares_the_settings(run, tmp_path, sign):
    root = copy_of_workflow(tmp_path / "checkout")
    check = "    check_contents(exhibits)\n"
    edit(root, "report/page.py", check, "    open('paused', 'w'); import time; time.sleep(600)\n")
    record = run / "reports" / "config.yaml"
    settings = record.read_bytes()
    call = ["all", "--configfile", record]
    with started(command(run, *call, root=root), stderr=subprocess.DEVNULL) as process:
        wait_for(run / "paused", process)
        os.killpg(process.pid, sign)
    assert record.read_bytes() == settings
    snakemake(run, "--unlock")
    assert "kept" not in snakemake(run, *call)
