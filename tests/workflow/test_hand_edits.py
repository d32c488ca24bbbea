"""An edit to a report is kept and named, and nothing else is called one."""

import os
import re
import shutil
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

from becsat.plumbing.jobs.hand_edits import keep_hand_edit
from tests.workflow.running import (
    PATIENCE,
    as_module,
    command,
    copy_of_workflow,
    edit,
    snakemake,
    started,
    wait_for,
)

pytestmark = pytest.mark.slow

CEILING = "reports/evidence/ceiling.csv"
EARLY, LATE = "reports/table1.tex", "reports/table1.csv"  # one job writes them, in this order
OTHER_SEED = ["--config", "seed=2"]
PAUSE = """\
        import os, time
        while os.path.exists("pause"):
            open("paused", "w").close()
            time.sleep(0.01)
        assert not os.path.exists("fail")
"""


@pytest.fixture
def root(tmp_path):
    """A checkout whose exhibits' jobs can be paused between their files."""
    root = copy_of_workflow(tmp_path / "checkout")
    edit(root, "stages/exhibits.py", "        save_numbers(", f"{PAUSE}        save_numbers(")
    return root


@contextmanager
def paused_run(root, *arguments):
    """Give a run that has written EARLY, and goes on to LATE at the end of the block."""
    (root / "pause").touch()
    line = command(root, LATE, *arguments, root=root)
    with (
        (root / "printed").open("w") as printed,
        started(line, cwd=root, stdout=printed, stderr=printed) as run,
    ):
        wait_for(root / "paused", run)
        yield run
        (root / "pause").unlink()


def stop(run, root, sign):
    os.killpg(run.pid, sign)
    run.wait(PATIENCE)
    snakemake(root, "--unlock", root=root)


def kept_in(printed):
    return [Path(path) for path in re.findall("It is kept as (.*)", printed)]


def everything_in(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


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


def test_an_edit_to_a_modules_renamed_output_is_kept_and_an_untouched_one_is_not(tmp_path):
    outputs = ["./paper/reports/bound.csv", "./paper/results/report/ceiling.parquet"]
    override = f"use rule tabulate_ceiling from becsat with:\n    output: ceiling={outputs}\n"
    as_module(tmp_path, f"use rule * from becsat\n{override}", "./paper")
    snakemake(tmp_path, "tabulate_ceiling", "tabulate_dictionary", root=tmp_path)
    (tmp_path / outputs[0]).write_text("mine")
    again = ["tabulate_ceiling", "tabulate_dictionary", "--config", "seed=2"]
    (copy,) = kept_in(snakemake(tmp_path, *again, root=tmp_path))
    assert (copy.read_text(), (tmp_path / "results").exists()) == ("mine", False)


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGKILL], ids=lambda sign: sign.name)
def test_a_stopped_jobs_files_are_no_edits(root, sign):
    with paused_run(root) as run:
        stop(run, root, sign)
    left = (root / EARLY).read_bytes()
    printed = (root / "printed").read_text() + snakemake(root, LATE, *OTHER_SEED, root=root)
    assert (root / EARLY).read_bytes() != left
    assert "kept" not in printed
    assert not (root / "reports" / "kept").exists()


def test_an_edit_to_a_stopped_jobs_file_is_one(root):
    with paused_run(root) as run:
        stop(run, root, signal.SIGKILL)
    (root / EARLY).write_text("mine")
    printed = snakemake(root, LATE, root=root)
    assert [copy.read_text() for copy in kept_in(printed)] == ["mine"]


def test_a_job_that_is_killed_as_it_writes_leaves_no_trace_after_the_next_run(root):
    save = "    write_text(path, csv_text(table))"
    die = "    with atomic_write(path):\n        import os; os.kill(os.getpid(), 9)"
    edit(root, "report/saving.py", save, die)
    snakemake(root, CEILING, root=root, fails=True)
    edit(root, "report/saving.py", die, save)
    snakemake(root, CEILING, root=root)
    assert list((root / CEILING).parent.iterdir()) == [root / CEILING]


def test_files_without_a_record_are_kept_only_if_they_come_out_differently(tmp_path):
    snakemake(tmp_path, LATE, CEILING)
    before = everything_in(tmp_path / "reports")
    shutil.rmtree(tmp_path / "results")
    assert "kept" not in snakemake(tmp_path, LATE, CEILING)
    assert everything_in(tmp_path / "reports") == before

    (tmp_path / CEILING).write_text("mine")
    shutil.rmtree(tmp_path / "results")
    copies = kept_in(snakemake(tmp_path, LATE, CEILING, *OTHER_SEED))
    assert {copy.read_bytes() for copy in copies} == {
        b"mine",
        before[tmp_path / EARLY],
        before[tmp_path / LATE],
    }


def test_many_copies_get_one_line(tmp_path):
    (tmp_path / "reports").mkdir()
    for number in range(9):
        (tmp_path / "reports" / f"{number}.csv").write_text("mine")
        keep_hand_edit(str(tmp_path / "reports" / f"{number}.csv"), str(tmp_path / "results"))
    kept = tmp_path / "reports" / "kept"
    assert [line for line in snakemake(tmp_path, CEILING).splitlines() if " kept " in line] == [
        f"9 replaced reports may hold edits. They are kept in {kept}"
    ]
    assert [copy.read_text() for copy in kept.iterdir()] == ["mine"] * 9


def test_an_idle_run_spares_the_copy_that_another_has_just_made(tmp_path):
    snakemake(tmp_path, LATE, CEILING)
    (tmp_path / LATE).write_text("mine")
    # As a run does before it deletes the report.
    keep_hand_edit(str(tmp_path / LATE), str(tmp_path / "results"))
    (copy,) = kept_in(snakemake(tmp_path, CEILING))
    (tmp_path / LATE).unlink()
    snakemake(tmp_path, LATE)
    assert copy.read_text() == "mine"


@pytest.mark.parametrize("sign", [signal.SIGKILL, signal.SIGHUP], ids=lambda sign: sign.name)
def test_the_next_run_names_a_killed_runs_copy_once(root, sign):
    snakemake(root, LATE, root=root)
    (root / LATE).write_text("mine")
    with paused_run(root) as run:
        stop(run, root, sign)
    snakemake(root, LATE, "--dry-run", root=root)
    shutil.rmtree(root / "results")
    (copy,) = kept_in(snakemake(root, CEILING, root=root))
    assert copy.read_text() == "mine"
    assert not kept_in(snakemake(root, CEILING, root=root))


def test_the_next_run_names_a_copy_if_the_reader_had_left(tmp_path):
    snakemake(tmp_path, CEILING)
    (tmp_path / CEILING).write_text("mine")
    with subprocess.Popen(command(tmp_path, CEILING), stderr=subprocess.PIPE, text=True) as run:
        next(line for line in run.stderr if line.startswith("Jobs to run"))
        run.stderr.close()
    assert run.returncode == 0
    (copy,) = kept_in(snakemake(tmp_path, CEILING))
    assert copy.read_text() == "mine"


@pytest.mark.parametrize("fails", [False, True], ids=["succeeds", "fails"])
def test_an_edit_that_is_saved_while_its_job_runs_is_kept(root, fails):
    with paused_run(root) as run:
        (root / EARLY).write_text("after its writing")
        (root / LATE).write_text("before its writing")
        if fails:
            (root / "fail").touch()
    assert (run.returncode != 0) == fails
    (root / "fail").unlink(missing_ok=True)
    printed = (root / "printed").read_text() + snakemake(root, LATE, root=root)
    texts = sorted(copy.read_text() for copy in kept_in(printed))
    assert texts == ["after its writing", "before its writing"]
