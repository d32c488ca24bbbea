"""The tutorial's own commands, on folders that hold a tiny config."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import tiny_folder


@pytest.mark.slow
def test_every_command_of_the_tutorial_works(tmp_path):
    text = (WORKFLOW_ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    commands = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL)).splitlines()
    for name in ("Snakefile", "workflow", "profiles", "envs"):
        (tmp_path / name).symlink_to(WORKFLOW_ROOT / name)
    (tmp_path / "runs").mkdir()
    tiny_folder(tmp_path / "runs" / "first")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    printed = []
    for command in commands:
        line, environment = command.removeprefix("./run "), os.environ | {"PATH": path}
        done = subprocess.run(
            ["bash", "-c", line], cwd=tmp_path, env=environment, capture_output=True
        )
        printed.append((done.stdout + done.stderr).decode())
        assert done.returncode == (10 if " solve " in command else 0), printed[-1]
    everything = "".join(printed)
    assert "model.theta = 0.1 (the paper: 0.33)" in everything
    assert "fgr-above-5: reproduced -> " in everything
    assert re.search(r"model.theta +0.33 +0.1", everything)
    assert "Your files: 1 read, 0 failed" in everything
    assert (tmp_path / "runs" / "comparison.html").exists()
