"""Calling the real workflow from a test."""

import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

TINY = Path(__file__).with_name("tiny.yaml")
MARKUP = "<img src=x onerror=alert(1)> {{ 7 * 7 }} <!--<script> $\\x$.cnf"


def command(folder, *arguments, root=WORKFLOW_ROOT):
    return [sys.executable, "-m", "snakemake", "-s", root / "Snakefile", "-d", folder, *arguments]


def snakemake(folder, *arguments, root=WORKFLOW_ROOT, fails=False):
    line = command(folder, *arguments, root=root)
    done = subprocess.run(line, cwd=root, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = done.stdout.decode()
    assert (done.returncode != 0) == fails, output[-4000:]
    return output


def planned(folder, *arguments, root=WORKFLOW_ROOT):
    """Count the jobs of each rule that a call would run."""
    output = snakemake(folder, *arguments, "--dry-run", root=root)
    rules = re.findall(r"^(?:local)?rule (\w+):", output, re.MULTILINE)
    return Counter(re.sub(r"(?<=^examine_inputs)_.*", "", rule) for rule in rules)


def copy_of_workflow(folder):
    for name in ("src", "workflow", "profiles", "envs", "reports/reference"):
        shutil.copytree(WORKFLOW_ROOT / name, folder / name)
    for name in ("Snakefile", "config.yaml"):
        shutil.copy(WORKFLOW_ROOT / name, folder)
    return folder


def as_module(folder, rules, prefix=""):
    """Write a workflow of the user's own, which takes `rules` from ours."""
    (tiny_folder(folder) / "Snakefile").write_text(
        f"module becsat:\n    snakefile: {str(WORKFLOW_ROOT / 'Snakefile')!r}\n"
        f"    prefix: {prefix!r}\n    config: config\n{rules}"
    )


def tiny_folder(folder):
    folder.mkdir(exist_ok=True)
    (folder / "config.yaml").write_bytes(TINY.read_bytes())
    return folder


def edit(root, module, old, new):
    path = root / "src" / "becsat" / module
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
