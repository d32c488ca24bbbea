"""Calling the real workflow from a test."""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from becsat.bundle import WORKFLOW_ROOT

TINY = Path(__file__).with_name("tiny.yaml")


def command(folder, *arguments, root=WORKFLOW_ROOT):
    return [sys.executable, "-m", "snakemake", "-s", root / "Snakefile", "-d", folder, *arguments]


def snakemake(folder, *arguments, root=WORKFLOW_ROOT, fails=False):
    done = subprocess.run(command(folder, *arguments, root=root), capture_output=True, text=True)
    output = done.stdout + done.stderr
    assert (done.returncode != 0) == fails, output[-4000:]
    return output


def planned(folder, *arguments, root=WORKFLOW_ROOT):
    """Count the jobs of each rule that a call would run."""
    output = snakemake(folder, *arguments, "--dry-run", root=root)
    return Counter(re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE))


def tiny_folder(folder):
    folder.mkdir(exist_ok=True)
    (folder / "config.yaml").write_bytes(TINY.read_bytes())
    return folder
