"""Calling the real workflow from a test."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from collections import Counter
from contextlib import contextmanager, suppress
from pathlib import Path

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

TINY = Path(__file__).with_name("tiny.yaml")
MARKUP = "<img src=x onerror=alert(1)> {{ 7 * 7 }} <!--<script> $\\x$.cnf"
PATIENCE = 600  # seconds; only what hangs takes as long


def command(folder, *arguments, root=WORKFLOW_ROOT):
    return [sys.executable, "-m", "snakemake", "-s", root / "Snakefile", "-d", folder, *arguments]


def snakemake(folder, *arguments, root=WORKFLOW_ROOT, fails=False):
    line = command(folder, *arguments, root=root)
    done = subprocess.run(
        line, cwd=root, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=PATIENCE
    )
    output = done.stdout.decode()
    assert (done.returncode != 0) == fails, output[-4000:]
    return output


def _heed_signals():
    """`nohup` and a script's `&` hand these down as ignored."""
    for sign in (signal.SIGHUP, signal.SIGINT):
        signal.signal(sign, signal.SIG_DFL)


@contextmanager
def started(line, **options):
    """Give a process that can be signalled, with its children. None outlives the block."""
    with subprocess.Popen(line, start_new_session=True, preexec_fn=_heed_signals, **options) as run:
        try:
            yield run
            run.wait(PATIENCE)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(run.pid, signal.SIGKILL)


def wait_for(path, run):
    deadline = time.monotonic() + PATIENCE
    while not path.exists():
        assert run.poll() is None, f"the run ended before there was {path}"
        assert time.monotonic() < deadline, f"there is still no {path}"
        time.sleep(0.005)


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
