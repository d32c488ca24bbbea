"""Everyday slips get one line that helps, and no traceback."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from tests.workflow.running import PATIENCE, copy_of_workflow, edit, snakemake, started, tiny_folder


@pytest.mark.slow
def test_a_deleted_reference_is_named_with_the_way_back(tmp_path):
    root = copy_of_workflow(tmp_path / "my clone")
    shutil.rmtree(root / "reports")
    printed = snakemake(root, "reports/table1.csv", root=root, fails=True)
    assert f"git -C '{root}' restore reports/reference" in printed
    assert "Traceback" not in printed


def workflow(folder, *arguments, **variables):
    line = [sys.executable, "-m", "becsat", "workflow", *arguments]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    done = subprocess.run(line, cwd=folder, env=os.environ | variables, timeout=PATIENCE, **pipes)
    return done.returncode, done.stdout


@pytest.mark.slow
def test_joined_values_and_scattered_targets_are_planned_and_an_unread_config_is_named(tmp_path):
    (tiny_folder(tmp_path / "here") / "config.yml").write_text("seed: 2")
    typed = "-dhere -Cmodel.theta=0.5 reports/table1.csv -n fits"
    status, printed = workflow(tmp_path, *typed.split())
    assert status == 0, printed
    for part in ("output: reports/table1.csv", "rule fit_curves", "config.yml is not read"):
        assert part in printed


@pytest.mark.slow
def test_a_duplicate_key_stops_plain_snakemake_too(tmp_path):
    printed = snakemake(tmp_path, "-n", "--config", "model={theta: 0.5, theta: 1}", fails=True)
    assert printed.endswith("duplicate key 'theta'\n")


def test_the_short_help_is_still_ours(tmp_path):
    assert workflow(tmp_path, "-h") == workflow(tmp_path, "--help")


def test_a_missing_cache_folder_gets_one_line(tmp_path):
    status, printed = workflow(tmp_path, HOME="/dev/null", XDG_CACHE_HOME="")
    assert (status, printed.count("\n"), "set XDG_CACHE_HOME" in printed) == (1, 1, True)


def test_ctrl_c_ends_a_job_quietly_while_it_imports(tmp_path):
    root = copy_of_workflow(tmp_path)
    edit(root, "errors.py", "import math", "import math; print(flush=True); input()")
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with started([sys.executable, root / "workflow/scripts/job.py"], **pipes) as job:
        job.stdout.readline()
        os.kill(job.pid, signal.SIGINT)
        assert (job.wait(PATIENCE), job.stderr.read()) == (-signal.SIGINT, b"")
