"""An output is current just when its receipt has this run's settings, code, inputs and bytes."""

import json
import os
import re
import shutil
import subprocess
import time

import pytest

from tests.workflow.running import command, copy_of_workflow, edit, planned, snakemake, tiny_folder

pytestmark = pytest.mark.slow

TABLE = "reports/table1.csv"
THETA = ["--config", "model={theta: 0.1}"]


@pytest.fixture
def run(whole_run, tmp_path):
    return shutil.copytree(whole_run, tmp_path / "run")


@pytest.fixture
def root(tmp_path):
    return copy_of_workflow(tmp_path / "checkout")


def reasons(folder, *arguments, **options):
    printed = snakemake(folder, *arguments, "--dry-run", **options)
    return dict(re.findall(r"^(?:local)?rule (\w+):.*?reason: ([^\n]*)", printed, re.M | re.S))


def test_restored_reports_and_a_fit_from_another_run_are_made_again(run):
    kept = {name: (run / name).read_bytes() for name in (TABLE, "results/fits/curves.parquet")}
    change = ["--config", "seed=2"]
    snakemake(run, *kept, *change)
    for name, content in kept.items():
        (run / name).write_bytes(content)
    assert reasons(run, *kept, *change) == {
        "tabulate_dictionary": f"{TABLE} has changed",
        "fit_curves": "results/fits/curves.parquet has changed",
    }


def test_dates_decide_nothing(run):
    # Each input is newer than its output, and all lie hours ahead.
    files = sorted(run.rglob("*"), key=lambda path: -path.stat().st_mtime_ns)
    for age, path in enumerate(files):
        os.utime(path, (0, time.time() + 9 * 3600 + age))
    assert not planned(run, "all")
    before = (run / TABLE).read_bytes()
    snakemake(run, TABLE, "--forcerun", "tabulate_dictionary")
    assert (run / TABLE).read_bytes() == before


def test_a_run_with_local_circuits_can_move(tmp_path):
    (tiny_folder(tmp_path / "here") / "mine").mkdir()
    (tmp_path / "here" / "mine" / "gate.aag").write_text("aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n")
    call = ["results/instances/circuits/local-table2-0.npz", "--config", "circuits=mine"]
    snakemake(tmp_path / "here", *call)
    assert not planned((tmp_path / "here").rename(tmp_path / "there"), *call)


def test_a_dry_run_names_the_key_or_the_module(whole_run, root):
    changes = ["--config", "fit={degree: 5}", "twins={swaps: 5}", "scan={formulas: 4}"]
    found = reasons(whole_run, "all", *changes)
    assert found["fit_curves"] == "fit.degree changed from 6 to 5"
    assert found["find_twins"] == "twins.swaps changed from 2000 to 5"
    assert re.match(
        "Its block.points follows .* scan.formulas changed from 3 to 4", found["scan_parameter"]
    )
    assert (
        reasons(whole_run, TABLE, *THETA)["grow_appendix"] == "model.theta changed from 0.33 to 0.1"
    )
    edit(root, "stages/examples.py", "_REGROWN = 1000", "_REGROWN = 999")
    found = reasons(whole_run, TABLE, root=root)
    assert found["grow_appendix"] == "The code of stages/examples.py changed"


@pytest.mark.parametrize(
    "option",
    [
        ["--until", "generate_instances"],
        ["--omit-from", "grow_typical"],
        ["--allowed-rules", "all"],
    ],
    ids=lambda option: option[0],
)
def test_a_partial_run_does_not_announce_the_old_report(run, option):
    printed = snakemake(run, "all", "--config", "typical={formulas: 5}", *option)
    assert "Not brought up to date: reports/report.html" in printed
    assert not re.search("Ready|up to date\\.|Does one clause", printed)


def test_touch_accepts_changed_code_but_not_changed_settings_or_bytes(run, root):
    edit(root, "plumbing/storage/artifacts.py", "is damaged or cut off", "is broken")
    assert len(planned(run, TABLE, root=root)) == 2
    assert "Not brought up to date" in snakemake(run, TABLE, "--touch", *THETA, root=root)
    assert len(planned(run, TABLE, *THETA, root=root)) == 2
    assert "Ready" in snakemake(run, TABLE, "--touch", root=root)
    assert not planned(run, TABLE, root=root)
    (run / TABLE).write_text("edited\n")
    assert "Not brought up to date" in snakemake(run, TABLE, "--touch", root=root)
    assert planned(run, TABLE, root=root) == {"tabulate_dictionary": 1}


def test_a_module_that_is_edited_after_planning_fails_its_job(root, tmp_path):
    module = root / "src" / "becsat" / "analysis" / "ceiling.py"
    with (root / "Snakefile").open("a") as snakefile:
        snakefile.write(f"\nwith open({str(module)!r}, 'a') as file:\n    file.write('x = 1')\n")
    printed = snakemake(tmp_path, "reports/evidence/ceiling.csv", root=root, fails=True)
    assert f"{module} was edited after this run was planned" in printed
    assert not list(tmp_path.glob("results/receipts/*"))


def test_the_page_names_the_versions_that_made_the_results(run):
    path = run / "results" / "receipts" / "grow_appendix.json"
    receipt = json.loads(path.read_bytes())
    today = receipt["versions"]["numba"]
    receipt["versions"]["numba"] = "0.1"
    path.write_text(json.dumps(receipt))
    assert not planned(run, "all")
    snakemake(run, "all", "--forcerun", "write_page")
    assert f"numba 0.1 and {today}," in (run / "reports" / "report.html").read_text(
        encoding="utf-8"
    )


def test_a_read_only_run_gets_one_line(tmp_path):
    line = command(tmp_path, "all")
    if os.geteuid() == 0:
        if not shutil.which("setpriv"):
            pytest.skip("root can write anywhere, and there is no setpriv")
        line = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-all", *line]
    tmp_path.chmod(0o555)
    done = subprocess.run(line, capture_output=True, text=True)
    tmp_path.chmod(0o755)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert re.search(r"is read-only.*becsat compare", done.stderr.splitlines()[-1])
