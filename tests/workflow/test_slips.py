"""Everyday slips get one line that helps, and no traceback."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from tests.workflow.running import PATIENCE, copy_of_workflow, edit, snakemake, started


@pytest.mark.slow
def test_a_deleted_reference_is_named_with_the_way_back(tmp_path):
    root = copy_of_workflow(tmp_path / "my clone")
    shutil.rmtree(root / "reports")
    printed = snakemake(root, "reports/table1.csv", root=root, fails=True)
    assert f"git -C '{root}' restore reports/reference" in printed
    assert "Traceback" not in printed


def test_ctrl_c_ends_a_job_quietly_while_it_imports(tmp_path):
    root = copy_of_workflow(tmp_path)
    edit(root, "errors.py", "import math", "import math; print(flush=True); input()")
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with started([sys.executable, root / "workflow/scripts/job.py"], **pipes) as job:
        job.stdout.readline()
        os.kill(job.pid, signal.SIGINT)
        assert (job.wait(PATIENCE), job.stderr.read()) == (-signal.SIGINT, b"")
