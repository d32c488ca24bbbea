"""Everyday slips get one line that helps, and no traceback."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from becsat import BecsatError
from becsat.plumbing.config.profiles import refuse_ignored_profile
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import PATIENCE, copy_of_workflow, edit, snakemake, started


@pytest.mark.slow
def test_a_deleted_reference_is_named_with_the_way_back(tmp_path):
    root = copy_of_workflow(tmp_path / "my clone")
    shutil.rmtree(root / "reports")
    printed = snakemake(root, "reports/table1.csv", root=root, fails=True)
    assert f"git -C '{root}' restore reports/reference" in printed
    assert "Traceback" not in printed


@pytest.mark.slow
def test_a_misspelt_profile_stops_the_run(tmp_path):
    printed = snakemake(tmp_path, "all", "--workflow-profile", "profiles/slrum", fails=True)
    assert "--workflow-profile profiles/slrum: there is no such profile" in printed
    assert not (tmp_path / "results").exists()


def test_a_profile_is_refused_just_where_snakemake_would_ignore_it(tmp_path, monkeypatch):
    for name in ("mine", "profiles/site", "[x]"):
        (tmp_path / name).mkdir(parents=True)
    monkeypatch.setenv("PWD", str(tmp_path))

    def check(*arguments):
        refuse_ignored_profile(["all", *arguments], WORKFLOW_ROOT / "Snakefile", has_moved=True)

    for name in ("mine", "site", "slurm", "none", str(WORKFLOW_ROOT / "profiles/slurm")):
        check("--workflow-profile", "replaced", "--workflow-profile", name)
    for option in (
        "--workflow-profile=profiles/slurm",
        "--workflow-prof=x",
        "--workflow-profile=[x]",
    ):
        with pytest.raises(BecsatError, match="--workflow-profile"):
            check(option)


def test_ctrl_c_ends_a_job_quietly_while_it_imports(tmp_path):
    root = copy_of_workflow(tmp_path)
    edit(root, "errors.py", "import math", "import math; print(flush=True); input()")
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with started([sys.executable, root / "workflow/scripts/job.py"], **pipes) as job:
        job.stdout.readline()
        os.kill(job.pid, signal.SIGINT)
        assert (job.wait(PATIENCE), job.stderr.read()) == (-signal.SIGINT, b"")
