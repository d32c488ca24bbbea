"""What the last release offered keeps working, and what any release stored still opens."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

from becsat.analysis.collecting import collect_rows
from becsat.analysis.inputs import inputs_table
from becsat.analysis.statistics import formula_means, point_means
from becsat.config.loading import load_settings
from becsat.graphs.phases import Classes
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.storage.artifacts import read_block, read_table
from becsat.plumbing.terminal.ending import Ending
from becsat.reference.blocks import REFERENCE_FOLDER, block_digests
from becsat.stages.instances import unpack_instances
from tests.released import calls, pins
from tests.released.pins import assert_as_pinned
from tests.workflow.running import TINY, planned, snakemake

FIRST = Path(__file__).parent
LAST = FIRST / "0.8"  # its `config.yaml` was that of 0.7
CONFIGS = [FIRST, *(FIRST / f"0.{release}" for release in range(2, 8))]
PROMISES = json.loads((LAST / "promises.json").read_bytes())
STORED = FIRST / "stored" / "results"  # from release 0.1's run of tiny.yaml, beside this file


@pytest.mark.filterwarnings("ignore:.*the header says")
def test_command_lines_print_the_same():
    assert_as_pinned("0.8", pins.values("command", PROMISES["commands"], calls.command_outputs()))


def test_python_calls_give_the_same():
    assert_as_pinned("0.8", pins.values("call", PROMISES["python"], calls.python_outputs()))


def test_every_argument_and_flag_is_still_there():
    assert set(PROMISES["interface"]) - set(calls.interface()) == set()


@pytest.mark.slow
def test_every_target_is_still_there(tmp_path):
    (tmp_path / "a.cnf").write_text("p cnf 1 1\n1 0\n")
    options = ["--dry-run", "--configfile", TINY, "--config", "inputs=a.cnf"]
    assert "rule verify:" in snakemake(tmp_path, *PROMISES["targets"], *options)


@pytest.mark.parametrize("release", CONFIGS, ids=lambda path: path.name)
def test_a_whole_config_means_what_it_meant(release, tmp_path):
    old_defaults = {} if release.name == "0.7" else {"finite_size": {"alpha": [1, 4.2, 10]}}
    then = load_settings(WORKFLOW_ROOT, tmp_path, old_defaults)
    assert load_settings(WORKFLOW_ROOT, release, {}) == then


@pytest.mark.slow
def test_a_released_config_gives_the_blocks_that_the_reference_has_outgrown(tmp_path):
    shutil.copy(FIRST / "0.6" / "config.yaml", tmp_path)
    targets = [f"results/{kind}/size/k3-n100.npz" for kind in ("graphs", "readings")]
    snakemake(tmp_path, *targets)
    new = block_digests(tmp_path / target for target in targets)
    old = pd.read_csv(FIRST / "0.6" / "blocks.csv")
    assert len(old.merge(new, on=["block", "parameters", "digest"])) == len(targets)


def test_the_first_releases_blocks_and_tables_open():
    formulas = list(unpack_instances(read_block(STORED / "instances/sweep/k3-n25-0-4.npz")))
    assert [len(instance.formula) for instance in formulas[::4]] == list(range(10, 251, 30))
    points = point_means(formula_means([STORED / "graphs/sweep/k3-n25-0-4.npz"], Classes()))
    stored = read_table(STORED / "statistics/sweep_points.parquet")
    assert_as_pinned("0.1", pins.table("statistics/sweep_points", stored, points))
    assert set(collect_rows([STORED / "labels/sweep/k3-n25-0-4.npz"])["label"]) == {"SAT", "UNSAT"}
    runs = collect_rows([STORED / "solvers/uniform/k3-n25-0-2.npz"])
    assert list(runs["flips"]) == list(read_table(STORED / "solvers/uniform.parquet")["flips"])
    assert inputs_table([*STORED.glob("inputs/*.npz")], Classes())["clauses"].tolist() == [2]


def test_the_reference_keeps_its_blocks_claims_and_columns():
    old, new = (pd.read_csv(folder / "blocks.csv") for folder in (LAST, REFERENCE_FOLDER))
    assert_as_pinned("0.8", pins.blocks(old, new))
    assert set(PROMISES["claims"]) <= set(pd.read_csv(REFERENCE_FOLDER / "claims.csv")["id"])
    for name, columns in PROMISES["columns"].items():
        assert set(columns.split(",")) <= set(pd.read_csv(REFERENCE_FOLDER / name)), name


@pytest.mark.parametrize("name", ["table2.csv", "tableS1.csv"])
def test_the_reference_keeps_its_tables(name):
    old, new = (pd.read_csv(folder / name) for folder in (LAST, REFERENCE_FOLDER))
    assert_as_pinned("0.8", pins.table(name, old, new))


@pytest.mark.slow
def test_the_last_releases_blocks_are_current_and_outlast_another_setting(tmp_path):
    run = shutil.copytree(LAST / "run", tmp_path / "run")
    blocks = {str(path.relative_to(run)): path.read_bytes() for path in run.rglob("*.npz")}
    assert not planned(run, *blocks, "--configfile", run / "reports" / "config.yaml")
    assert "kept" not in snakemake(run, *blocks, "reports/table1.csv", "--config", "seed=2")
    assert f"not computed again: {len(blocks)}" in snakemake(run, *blocks)
    assert blocks == {name: (run / name).read_bytes() for name in blocks}


@pytest.mark.slow
def test_the_first_releases_folder_carries_on_with_its_whole_config(tmp_path):
    shutil.copytree(STORED.parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(FIRST / "config.yaml", tmp_path)
    blocks = sorted(tmp_path.glob("results/*/*/*.npz"))
    before = block_digests(blocks)
    targets = [block.relative_to(tmp_path) for block in blocks]
    snakemake(tmp_path, *targets, "--forceall", "--configfile", FIRST / "tiny.yaml")
    assert_as_pinned("0.1", pins.blocks(before, block_digests(blocks)))


def test_verdicts_are_compared_with_the_first_releases_ledger(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(STORED.parent, tmp_path / "run"))
    ending = Ending(lambda: {"reports/report.html": True}, [])
    summary = {"conclusions": [], "verdicts": {"winner-takes-all": "reproduced"}, "blocks": {}}
    summary["tallies"] = {"winner-takes-all": "holds for 5 of 5"}
    Path("results/summary.json").write_text(json.dumps(summary))
    change = "  winner-takes-all: not reproduced -> reproduced (holds for 5 of 5)"
    assert change in ending.lines(has_run_nothing=False, taken_back=[])
