"""Single outputs, repeatability, interruptions and the user's own files."""

import os
import signal
import subprocess

import pandas as pd
import pytest

from tests.workflow.running import command, planned, snakemake, tiny_folder

TABLES = ["results/statistics/sweep_points.parquet", "results/solvers/uniform.parquet"]


def contents(folder):
    return [(folder / name).read_bytes() for name in TABLES]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tiny_folder(tmp_path_factory.mktemp("one core"))
    snakemake(folder, *TABLES, "--cores", "1")
    return contents(folder)


def test_one_output_needs_only_its_own_jobs(tmp_path):
    assert planned(tmp_path, "reports/table1.csv") == {"grow_examples": 1, "tabulate_table1": 1}
    stages = planned(tmp_path, "instances", "graphs", "statistics", "fits", "solvers")
    assert {"encode_circuits", "fit_curves", "collect_runs"} < set(stages)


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


def test_a_killed_run_resumes_to_the_same_bytes_and_damage_is_named(tmp_path, expected):
    log = tiny_folder(tmp_path) / "results" / "logs" / "solvers" / "uniform" / "k3-n25-0-2.log"
    with subprocess.Popen(
        command(tmp_path, *TABLES), stderr=subprocess.DEVNULL, start_new_session=True
    ) as run:
        while not log.exists():
            with pytest.raises(subprocess.TimeoutExpired):
                run.wait(0.005)
        os.killpg(run.pid, signal.SIGKILL)
    assert not (tmp_path / TABLES[1]).exists()
    snakemake(tmp_path, "--unlock")
    snakemake(tmp_path, *TABLES)
    assert contents(tmp_path) == expected

    block = tmp_path / "results" / "graphs" / "sweep" / "k3-n25-0-4.npz"
    block.write_bytes(block.read_bytes()[:500])
    assert "sweep/k3-n25-0-4.npz is damaged" in snakemake(tmp_path, *TABLES, fails=True)


def test_own_files_stay_apart_and_a_bad_one_stops_no_other(tmp_path):
    mine = tiny_folder(tmp_path) / "my {files}"
    files = {
        "=é '$(x)' {a}.cnf": "p cnf 1 2\n1 0\n-1 0\n",
        "a/same": "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n",
        "b/same": "p cnf 5 1\n1 0\n",
        "cut.cnf": "p cnf 2 9\n1 2 0\n",
        "notes.txt": "no formula",
    }
    for name, text in files.items():
        (mine / name).parent.mkdir(parents=True, exist_ok=True)
        (mine / name).write_text(text)
    call = ["reports/inputs.csv", "--config", f"inputs={mine}"]
    snakemake(tmp_path, *call)
    table = pd.read_csv(tmp_path / "reports" / "inputs.csv").set_index("file")
    assert list(table.index) == ["'=é '$(x)' {a}.cnf", "a/same", "b/same", "cut.cnf"]
    assert table["clauses"].tolist()[:3] == [2, 4, 1]
    assert table["probsat_solved"].tolist()[:3] == [False, True, True]
    assert table["phase"].iloc[0] == "full BEC"
    assert "line 1: the header says 9 clauses but the body has 1" in table.loc["cut.cnf", "error"]
    assert {path.name for path in (tmp_path / "results").iterdir()} == {"inputs", "logs"}

    (mine / "new.cnf").write_text("p cnf 1 1\n1 0\n")
    assert planned(tmp_path, *call) == {"examine_input": 1, "collect_inputs": 1}
