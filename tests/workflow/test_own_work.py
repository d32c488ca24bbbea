"""What people do beside the workflow: edits by hand, rules of their own, and debugging."""

import json
import os
import py_compile
import re
import shutil
import subprocess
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


def kept_in(printed):
    return [Path(path) for path in re.findall("It is kept as (.*)", printed)]


def test_each_hand_edit_is_kept_and_named_and_none_replaces_another(tmp_path):
    assert not kept_in(snakemake(tmp_path, CEILING))
    table = tmp_path / CEILING
    made = table.read_text()
    table.write_text("first")
    for option in ("--dry-run", "--touch"):
        snakemake(tmp_path, CEILING, option)
    assert not (tmp_path / "reports" / "kept").exists()
    (first,) = kept_in(snakemake(tmp_path, CEILING))
    assert (first.read_text(), table.read_text()) == ("first", made)

    first.write_text("polished further")
    table.write_text("first")
    (again,) = kept_in(snakemake(tmp_path, CEILING, "--force", "--quiet", "all"))
    table.write_text("without a receipt")
    shutil.rmtree(tmp_path / "results")
    (last,) = kept_in(snakemake(tmp_path, CEILING))
    texts = [path.read_text() for path in (first, again, last)]
    assert texts == ["polished further", "first", "without a receipt"]

    shutil.rmtree(tmp_path / "results")
    assert not kept_in(snakemake(tmp_path, CEILING))
    assert set(first.parent.iterdir()) == {first, again, last}


def test_an_edit_outlives_a_failed_job_and_stays_if_no_copy_can_be_made(root):
    snakemake(root, CEILING, root=root)
    (root / CEILING).write_text("mine")
    (root / "reports" / "kept").touch()
    assert "no copy could be kept" in snakemake(root, CEILING, root=root, fails=True)
    assert (root / CEILING).read_text() == "mine"
    (root / "reports" / "kept").unlink()
    edit(root, "analysis/ceiling.py", "import pandas as pd", "import pandas as pd\n1 / 0")
    (copy,) = kept_in(snakemake(root, CEILING, root=root, fails=True))
    assert copy.read_text() == "mine"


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


def test_an_edit_to_a_modules_renamed_output_is_kept_and_an_untouched_one_is_not(tmp_path):
    outputs = ["./paper/reports/bound.csv", "./paper/results/report/ceiling.parquet"]
    override = f"use rule tabulate_ceiling from becsat with:\n    output: ceiling={outputs}\n"
    as_module(tmp_path, f"use rule * from becsat\n{override}", "./paper")
    snakemake(tmp_path, "tabulate_ceiling", "tabulate_dictionary", root=tmp_path)
    (tmp_path / outputs[0]).write_text("mine")
    again = ["tabulate_ceiling", "tabulate_dictionary", "--config", "seed=2"]
    (copy,) = kept_in(snakemake(tmp_path, *again, root=tmp_path))
    assert (copy.read_text(), (tmp_path / "results").exists()) == ("mine", False)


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
def test_a_failing_rule_of_ones_own_shows_its_real_cause(tmp_path, rule, expected):
    as_module(tmp_path, f"use rule * from becsat\n{FAILING}")
    script = "import sys\nsys.stderr = open(snakemake.log[0], 'w')\n{}['mine']\n"
    (tmp_path / "mine.py").write_text(script)
    options = ["--logger", "becsat", "--latency-wait", "0"]
    printed = snakemake(tmp_path, rule, *options, root=tmp_path, fails=True)
    assert re.search(expected, printed)
    assert ("memory" in printed) == (rule == "is_killed")


def test_a_job_stops_in_the_debugger_at_its_error_or_at_a_breakpoint(root):
    def debug(typed):
        line = command(root, CEILING, "--debug", "--cores", "1", root=root)
        return subprocess.run(line, cwd=root, input=typed, capture_output=True, text=True)

    edit(root, "analysis/ceiling.py", "import pandas as pd", "import pandas as pd\nx = 6\nx / 0")
    done = debug("p 7 * x\nq\n")
    assert "(Pdb) 42" in done.stdout
    assert "ZeroDivisionError" in done.stderr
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
