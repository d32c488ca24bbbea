"""What releases 0.1, 0.2 and 0.3 offered and stored keeps working."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

import becsat
from becsat.analysis.collecting import collect_rows
from becsat.analysis.inputs import inputs_table
from becsat.analysis.statistics import formula_means, point_means
from becsat.graphs.phases import Classes
from becsat.plumbing.config.loading import load_settings
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.storage.artifacts import read_block, read_table
from becsat.plumbing.terminal.ending import Ending
from becsat.reference.blocks import REFERENCE_FOLDER, block_digests
from becsat.stages.instances import unpack_instances
from tests.released import additions, calls
from tests.workflow.running import TINY, snakemake

FIRST = Path(__file__).parent
SECOND, THIRD = FIRST / "0.2", FIRST / "0.3"
OUTPUTS = json.loads((FIRST / "outputs.json").read_bytes())
PROMISES = json.loads((SECOND / "promises.json").read_bytes())
LATEST = json.loads((THIRD / "promises.json").read_bytes())
STORED = FIRST / "stored" / "results"  # from release 0.1's run of tiny.yaml, beside this file


@pytest.mark.filterwarnings("ignore:.*the header says")
def test_command_lines_print_the_same():
    assert calls.command_outputs(calls.COMMANDS) == OUTPUTS["commands"]
    assert calls.command_outputs(additions.COMMANDS) == PROMISES["commands"]


def test_python_calls_give_the_same():
    outputs = calls.python_outputs()
    expected = dict(OUTPUTS["python"])
    assert set(expected.pop("names")) <= set(outputs.pop("names"))
    assert outputs == expected
    assert additions.python_outputs() == PROMISES["python"]


def test_the_direct_test_gives_the_same():
    result = becsat.direct_test(lambda formula: sum(map(sum, formula)), formulas=60, seed=3)
    assert [result.auc, result.low, result.high] == pytest.approx(LATEST["direct_test"])


def test_every_argument_and_flag_is_still_there():
    assert {*PROMISES["interface"], *LATEST["interface"]} - set(additions.interface()) == set()


@pytest.mark.slow
def test_every_target_is_still_there(tmp_path):
    (tmp_path / "a.cnf").write_text("p cnf 1 1\n1 0\n")
    options = ["--dry-run", "--configfile", TINY, "--config", "inputs=a.cnf"]
    assert "rule verify:" in snakemake(tmp_path, *PROMISES["targets"], *LATEST["targets"], *options)


@pytest.mark.parametrize("release", [FIRST, SECOND, THIRD], ids=["0.1", "0.2", "0.3"])
def test_a_whole_config_means_what_it_meant(release, tmp_path):
    assert load_settings(WORKFLOW_ROOT, release, {}) == load_settings(WORKFLOW_ROOT, tmp_path, {})


def test_the_first_releases_blocks_and_tables_open():
    formulas = list(unpack_instances(read_block(STORED / "instances/sweep/k3-n25-0-4.npz")))
    assert [len(instance.formula) for instance in formulas[::4]] == list(range(10, 251, 30))
    points = point_means(formula_means([STORED / "graphs/sweep/k3-n25-0-4.npz"], Classes()))
    pd.testing.assert_frame_equal(points, read_table(STORED / "statistics/sweep_points.parquet"))
    assert set(collect_rows([STORED / "labels/sweep/k3-n25-0-4.npz"])["label"]) == {"SAT", "UNSAT"}
    runs = collect_rows([STORED / "solvers/uniform/k3-n25-0-2.npz"])
    assert list(runs["flips"]) == list(read_table(STORED / "solvers/uniform.parquet")["flips"])
    assert inputs_table([*STORED.glob("inputs/*.npz")], Classes())["clauses"].tolist() == [2]


def test_the_reference_keeps_its_blocks_claims_and_columns():
    """The reference of release 0.2 holds all those of release 0.1."""
    keys = ["block", "parameters", "digest"]
    blocks = pd.concat(pd.read_csv(release / "blocks.csv")[keys] for release in (SECOND, THIRD))
    kept = blocks.merge(pd.read_csv(REFERENCE_FOLDER / "blocks.csv"), how="left", indicator=True)
    # This block held the textbook networks of a test that was replaced.
    assert kept.query("_merge != 'both'")["block"].tolist() == ["causes/graphs/controls"]
    claims = set(pd.read_csv(REFERENCE_FOLDER / "claims.csv")["id"])
    assert {*PROMISES["claims"], *LATEST["claims"]} <= claims
    for name, columns in (*PROMISES["columns"].items(), *LATEST["columns"].items()):
        assert set(columns.split(",")) <= set(pd.read_csv(REFERENCE_FOLDER / name)), name
    for name in ("table2.csv", "tableS1.csv"):
        old = pd.read_csv(SECOND / name)
        new = pd.read_csv(REFERENCE_FOLDER / name)
        pd.testing.assert_frame_equal(new[old.columns].head(len(old)), old)


@pytest.mark.slow
def test_the_first_releases_folder_carries_on_with_its_whole_config(tmp_path):
    shutil.copytree(STORED.parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(FIRST / "config.yaml", tmp_path)
    blocks = sorted(tmp_path.glob("results/*/*/*.npz"))
    before = block_digests(blocks)
    targets = [block.relative_to(tmp_path) for block in blocks]
    snakemake(tmp_path, *targets, "--forceall", "--configfile", FIRST / "tiny.yaml")
    pd.testing.assert_frame_equal(block_digests(blocks), before)


def test_verdicts_are_compared_with_the_first_releases_ledger(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(STORED.parent, tmp_path / "run"))
    ending = Ending(lambda: {"reports/report.html": True}, [])
    summary = {"conclusions": [], "verdicts": {"winner-takes-all": "reproduced"}, "blocks": {}}
    summary["tallies"] = {"winner-takes-all": "holds for 5 of 5"}
    Path("results/summary.json").write_text(json.dumps(summary))
    change = "  winner-takes-all: not reproduced -> reproduced (holds for 5 of 5)"
    assert change in ending.lines(has_run_nothing=False)
