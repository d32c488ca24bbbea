"""Single outputs, repeatability, interruptions and the user's own files."""

import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig
import venv

import pandas as pd
import pytest
from platformdirs import user_cache_path

from tests.workflow.running import (
    command,
    copy_of_workflow,
    planned,
    snakemake,
    started,
    tiny_folder,
    wait_for,
)

pytestmark = pytest.mark.slow

KERNELS = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("becsat") / "kernels"
TABLES = ["results/statistics/sweep_points.parquet", "results/solvers/uniform.parquet"]


def contents(folder):
    return [(folder / name).read_bytes() for name in TABLES]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tiny_folder(tmp_path_factory.mktemp("one core"))
    snakemake(folder, *TABLES, "--cores", "1")
    return contents(folder)


def test_one_output_needs_only_its_own_jobs(tmp_path):
    assert planned(tmp_path, "reports/table1.csv") == {"grow_appendix": 1, "tabulate_dictionary": 1}
    assert planned(tmp_path, "reports/evidence/ceiling.csv") == {"tabulate_ceiling": 1}
    stages = planned(tmp_path, "instances", "graphs", "statistics", "fits", "solvers")
    assert {"encode_circuits", "fit_curves", "collect_grid"} < set(stages)


def test_a_bad_config_stops_before_any_job(tmp_path):
    output = snakemake(tmp_path, "all", "--config", "model={theta: -2}", fails=True)
    assert "model.theta = -2" in output
    assert "Traceback" not in output
    assert not (tmp_path / "results").exists()


def test_cores_blocks_and_other_points_change_no_result(tmp_path, expected):
    changes = ["sweep={block: 1}", "solvers={block: 1}"]
    snakemake(tiny_folder(tmp_path), *TABLES, "--cores", "8", "--config", *changes)
    assert contents(tmp_path) == expected

    before = pd.read_parquet(tmp_path / TABLES[0])
    snakemake(tmp_path, TABLES[0], "--config", "sweep={variables: [10, 25], alpha: {step: 0.6}}")
    after = pd.read_parquet(tmp_path / TABLES[0]).merge(before[["n", "m", "measure"]])
    assert after.equals(before)

    # Only the list of inputs changes, and Snakemake's own records are gone.
    shutil.rmtree(tmp_path / ".snakemake")
    jobs = planned(tmp_path, TABLES[0], "--config", "sweep={alpha: {step: 0.6}}")
    assert jobs == {"average_graphs": 1}


def test_a_killed_run_resumes_to_the_same_bytes_and_damage_is_mended(tmp_path, expected):
    log = tiny_folder(tmp_path) / "results" / "logs" / "run_solvers" / "uniform" / "k3-n25-0-2.log"
    with started(command(tmp_path, *TABLES), stderr=subprocess.DEVNULL) as run:
        wait_for(log, run)
        os.killpg(run.pid, signal.SIGKILL)
    assert not (tmp_path / TABLES[1]).exists()
    snakemake(tmp_path, "--unlock")
    snakemake(tmp_path, *TABLES)
    assert contents(tmp_path) == expected

    block = tmp_path / "results" / "graphs" / "sweep" / "k3-n25-0-4.npz"
    block.write_bytes(block.read_bytes()[:500])
    *_, cause, log = snakemake(
        tmp_path, TABLES[0], "--allowed-rules", "average_graphs", fails=True
    ).splitlines()
    assert "sweep/k3-n25-0-4.npz is damaged" in cause
    assert log == f"Its log: {tmp_path}/results/logs/average_graphs/sweep.log"
    snakemake(tmp_path, *TABLES)
    assert contents(tmp_path) == expected


def test_own_files_stay_apart_and_a_bad_one_stops_no_other(tmp_path):
    mine = tiny_folder(tmp_path) / "my {files}"
    files = {
        "=é '$(x)' {a}.cnf": "p cnf 1 2\n1 0\n-1 0\n",
        "a/same": "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n",
        "b/same": "p cnf 5 1\n1 0\n",
        "cut.cnf": "p cnf 2 9\n1 2 0\n",
        "notes.txt": "no formula",
        "stuck.aag": "aag 1 0 1 0 0 1\n2 2\n2\n",
        "unread": "PK\x03\x04",
    }
    for name, text in files.items():
        (mine / name).parent.mkdir(parents=True, exist_ok=True)
        (mine / name).write_text(text)
    call = ["reports/inputs.csv", "--config", f"inputs={mine}"]
    snakemake(tmp_path, *call)
    table = pd.read_csv(tmp_path / "reports" / "inputs.csv").set_index("file")
    assert list(table.index) == [
        "'=é '$(x)' {a}.cnf",
        "a/same",
        "b/same",
        "cut.cnf",
        "stuck.aag",
        "unread",
    ]
    assert table["clauses"].tolist()[:3] == [2, 4, 1]
    assert table["probsat_solved"].tolist()[:3] == [False, True, True]
    assert table["phase"].iloc[0] == "full BEC"
    assert "line 1: the header says 9 clauses but the body has 1" in table.loc["cut.cnf", "error"]
    assert "latches were free" in table.loc["stuck.aag", "warning"]
    assert "zip archive" in table.loc["unread", "error"]
    assert {path.name for path in (tmp_path / "results").iterdir()} == {
        "inputs",
        "logs",
        "receipts",
    }

    (mine / "new.cnf").write_text("p cnf 1 1\n1 0\n")
    assert planned(tmp_path, *call) == {"examine_inputs": 1, "collect_inputs": 1}


def test_a_second_config_is_refused_with_the_line_to_type(tmp_path):
    output = snakemake(
        tmp_path, "all", "--config", "preset=quick", "--config", "seed=2", fails=True
    )
    assert re.search(r"Type: snakemake all .*--config preset=quick seed=2$", output)
    assert not (tmp_path / "results").exists()


def test_a_dry_run_says_why_and_one_flag_brings_the_whole_log_back(tmp_path):
    target = "reports/evidence/ceiling.csv"
    assert f"reason: Missing output files: {target}" in snakemake(tmp_path, target, "-n")
    assert "rule tabulate_ceiling:" in snakemake(tmp_path, target, "--logger-becsat-full")
    assert snakemake(tmp_path, target).endswith(f"up to date.\nReady: {tmp_path / target}\n")


def test_becsat_workflow_merges_options(tmp_path):
    figure = tmp_path / "results" / "examples" / "S3.parquet"
    options = ["--config", "model.theta=0.5", "--config", "seed=2", "model.rho=2", str(figure)]
    line = [sys.executable, "-m", "becsat", "workflow", *options]
    subprocess.run(line, cwd=tmp_path, check=True)
    parameters = pd.read_parquet(figure).attrs["parameters"]
    assert (parameters["seed"], parameters["model"]["theta"], parameters["model"]["rho"]) == (
        2,
        0.5,
        2,
    )


def test_the_workflow_and_its_python_may_lie_in_any_folder(tmp_path):
    root = copy_of_workflow(tmp_path / "my work é {x} [y] 'a' \"b\" $c (d) & e")
    venv.create(root / "venv", symlinks=True)
    libraries = next(root.glob("venv/lib/*/site-packages")) / "libraries.pth"
    libraries.write_text(f"import site; site.addsitedir({sysconfig.get_path('purelib')!r})")
    line = [root / "venv" / "bin" / "python", "-m", "snakemake", "reports/evidence/ceiling.csv"]
    subprocess.run(line, cwd=root, check=True)
    assert len(pd.read_csv(root / "reports" / "evidence" / "ceiling.csv")) == 3
