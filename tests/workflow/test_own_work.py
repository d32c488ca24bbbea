"""What people do beside the workflow: rules of their own, and debugging."""

import json
import os
import py_compile
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import (
    as_module,
    command,
    copy_of_workflow,
    edit,
    planned,
    snakemake,
    tiny_folder,
)

pytestmark = pytest.mark.slow

CEILING = "reports/evidence/ceiling.csv"
BLOCK = "results/instances/sweep/k3-n25-0-4.npz"


@pytest.fixture
def root(tmp_path):
    return copy_of_workflow(tmp_path / "checkout")


def seed_in(receipt):
    return json.loads(receipt.read_bytes())["params"]["seed"]


@pytest.mark.parametrize("prefix", ["", "paper/"])
def test_a_modules_param_can_be_overridden(tmp_path, prefix):
    every = "use rule * from becsat as paper_*\n"
    override = "use rule generate_instances from becsat as paper_generate_instances with:\n"
    receipt = tmp_path / prefix / "results/receipts/generate_instances/sweep/k3-n25-0-4.json"
    for rules, seed in (
        (every, 1),
        (f"{every}{override}    params: seed=lambda wildcards, output: 1 + len(output)\n", 2),
    ):
        as_module(tmp_path, rules, prefix)
        printed = snakemake(tmp_path, prefix + BLOCK, "--logger", "becsat", root=tmp_path)
        assert "Jobs to run: instances 1\n" in printed
        assert seed_in(receipt) == seed
        assert not planned(tmp_path, prefix + BLOCK, root=tmp_path)


@pytest.mark.parametrize(("source", "order"), [(" from becsat", 1), (" from becsat", -1), ("", 1)])
def test_a_second_rule_made_from_ours_has_a_receipt_of_its_own(tmp_path, source, order):
    mine = f"use rule measure_distances{source} as mine with:\n"
    mine += "    output: distances='mine.npz'\n    params: seed=2\n"
    as_module(tmp_path, "".join(["use rule * from becsat\n", mine][::order]))
    targets = ["mine.npz", "results/causes/graphs/distances.npz"]
    snakemake(tmp_path, *targets, root=tmp_path)
    receipts = tmp_path / "results" / "receipts"
    assert [seed_in(receipts / f"{rule}.json") for rule in ("measure_distances", "mine")] == [1, 2]
    assert not planned(tmp_path, *targets, root=tmp_path)


FAILING = """
rule shell_fails:
    log: "shell.log"
    shell: "seq 100 > {log}; printf 'Error: in R\\\\nno such column' >> {log}; exit 3"
rule script_fails:
    log: "script.log"
    script: "mine.py"
rule writes_nothing:
    output: "nothing.txt"
    shell: "true"
rule is_killed:
    shell: "kill -KILL $$"
"""


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("shell_fails", r"exit status 3\nIts log: \S+\n  95\n(.*\n){6}  no such column\n"),
        ("script_fails", r"exit status 1\nIts log: (.*\n)+  KeyError: 'mine'\n"),
        ("writes_nothing", r"MissingOutputException(.*\n)+nothing.txt"),
        ("is_killed", "a signal ended it; it may have been killed, or run out of memory"),
    ],
)
def test_a_failing_rule_of_ones_own_shows_its_real_cause(tmp_path, rule, expected, monkeypatch):
    # `script:` leaves Python's path unquoted, so reach it by a plain link, as the manual says.
    python = Path(sys.executable)
    (tmp_path / "plain").symlink_to(python.parents[1])
    monkeypatch.setattr(sys, "executable", str(tmp_path / "plain" / Path(*python.parts[-2:])))
    as_module(tmp_path, f"use rule * from becsat\n{FAILING}")
    script = "import sys\nsys.stderr = open(snakemake.log[0], 'w')\n{}['mine']\n"
    (tmp_path / "mine.py").write_text(script)
    options = ["--logger", "becsat", "--latency-wait", "0"]
    printed = snakemake(tmp_path, rule, *options, root=tmp_path, fails=True)
    assert re.search(expected, printed)
    assert ("memory" in printed) == (rule == "is_killed")


@pytest.mark.parametrize(
    ("error", "is_unexpected"),
    [("KeyError()", True), ("TypeError('long\\n' * 50)", True), ("BecsatError('bad')", False)],
)
def test_an_unexpected_error_points_to_the_debugger(root, error, is_unexpected):
    fault = f"from becsat import BecsatError\nraise {error}\nimport pandas as pd"
    edit(root, "analysis/ceiling.py", "import pandas as pd", fault)
    printed = snakemake(root, CEILING, root=root, fails=True)
    assert ("add --debug --cores 1\nIts log: " in printed) == is_unexpected


def test_a_job_stops_in_the_debugger_at_its_error_or_at_a_breakpoint(root):
    def debug(typed):
        line = command(root, CEILING, "--debug", "--cores", "1", root=root)
        return subprocess.run(line, cwd=root, input=typed, capture_output=True, text=True)

    edit(root, "analysis/ceiling.py", "import pandas as pd", "import pandas as pd\nx = 6\nx / 0")
    done = debug("p 7 * x\nq\n")
    assert "(Pdb) 42" in done.stdout
    assert "ZeroDivisionError" in done.stderr
    assert "--debug" not in done.stderr
    edit(root, "analysis/ceiling.py", "x / 0", "breakpoint()")
    assert "add --debug --cores 1" in snakemake(root, CEILING, root=root, fails=True)
    done = debug("p 7 * x\nc\n")
    assert (done.returncode, "(Pdb) 42" in done.stdout) == (0, True)
    (root / CEILING).unlink()
    assert "you quit the debugger" in debug("q\n").stderr


@pytest.mark.parametrize("module", ["becsat/analysis/ceiling.py", "mine.py"])
def test_a_job_runs_an_edit_that_kept_the_files_size_and_date(root, module, monkeypatch):
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    (root / "src" / "mine.py").touch()
    edit(root, "analysis/ceiling.py", "import pandas as pd", "import mine, pandas as pd")
    path = root / "src" / module
    original = path.read_text(encoding="utf-8")
    for word in ("old", "new"):
        path.write_text(f"{original}\nprint('Result: the {word} code')\n", encoding="utf-8")
        os.utime(path, (10**9, 10**9))
        if word == "old":
            py_compile.compile(path, invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    assert "the new code" in snakemake(root, CEILING, root=root)


def test_the_manuals_plain_rule_works(whole_run, tmp_path):
    manual = (WORKFLOW_ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    (rule,) = re.findall(r"```python\n(rule count_verdicts:.*?)```", manual, re.DOTALL)
    root = copy_of_workflow(tiny_folder(tmp_path / "checkout"))
    with (root / "Snakefile").open("a") as snakefile:
        snakefile.write(rule)
    run = shutil.copytree(whole_run, tmp_path / "run")
    assert "Jobs to run: other 1\n" in snakemake(run, "count_verdicts", root=root)
    assert int((run / "reports" / "refuted.txt").read_text()) > 0
