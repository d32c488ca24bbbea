"""What commit 23679ea offered and stored keeps working."""

import io
import json
import shutil
import subprocess
import tarfile
from pathlib import Path

import pandas as pd
import pytest

from becsat.analysis.collecting import collect_rows
from becsat.analysis.inputs import inputs_table
from becsat.analysis.statistics import formula_means, point_means
from becsat.config.loading import load_settings
from becsat.graphs.phases import Classes
from becsat.reference.blocks import REFERENCE_FOLDER, block_digests
from becsat.runtime.bundle import WORKFLOW_ROOT
from becsat.stages.instances import unpack_instances
from becsat.storage.artifacts import read_block, read_table
from tests.released import calls
from tests.workflow.running import TINY, snakemake

RELEASE, HERE = "23679ea", Path(__file__).parent
OUTPUTS = json.loads((HERE / "outputs.json").read_bytes())
STORED = HERE / "stored" / "results"  # from a run of tiny.yaml, beside this file


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    if not shutil.which("git"):
        pytest.skip("git is needed to get the released source")
    done = subprocess.run(["git", "-C", WORKFLOW_ROOT, "archive", RELEASE], capture_output=True)
    if done.returncode:
        pytest.skip(f"this checkout's history lacks {RELEASE}")
    folder = tmp_path_factory.mktemp("release")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder


def test_its_command_lines_print_the_same():
    assert calls.command_outputs() == OUTPUTS["commands"]


def test_its_python_calls_give_the_same():
    outputs, expected = calls.python_outputs(), dict(OUTPUTS["python"])
    assert set(expected.pop("names")) <= set(outputs.pop("names"))
    assert outputs == expected


def test_its_config_means_what_it_meant():
    assert load_settings(WORKFLOW_ROOT, HERE, {}) == load_settings(WORKFLOW_ROOT, STORED, {})


def test_its_blocks_and_tables_open():
    formulas = list(unpack_instances(read_block(STORED / "instances/sweep/k3-n25-0-4.npz")))
    assert [len(instance.formula) for instance in formulas[::4]] == list(range(10, 251, 30))
    points = point_means(formula_means([STORED / "graphs/sweep/k3-n25-0-4.npz"], Classes()))
    pd.testing.assert_frame_equal(points, read_table(STORED / "statistics/sweep_points.parquet"))
    assert set(collect_rows([STORED / "labels/sweep/k3-n25-0-4.npz"])["label"]) == {"SAT", "UNSAT"}
    runs = collect_rows([STORED / "solvers/uniform/k3-n25-0-2.npz"])
    assert list(runs["flips"]) == list(read_table(STORED / "solvers/uniform.parquet")["flips"])
    assert inputs_table([*STORED.glob("inputs/*.npz")], Classes())["clauses"].tolist() == [2]


def test_the_reference_keeps_its_blocks_claims_and_columns(release):
    def both(name):
        return (pd.read_csv(folder / name) for folder in (old_folder, REFERENCE_FOLDER))

    old_folder = release / "reports" / "reference"
    old, new = both("blocks.csv")
    assert len(old.merge(new)) == len(old)
    old, new = both("claims.csv")
    assert set(old["id"]) < set(new["id"])
    for path in old_folder.rglob("*.csv"):
        old, new = both(path.relative_to(old_folder))
        assert set(old) <= set(new), path.name
    for name in ("table2.csv", "tableS1.csv"):
        old, new = both(name)
        pd.testing.assert_frame_equal(new.head(len(old)), old)


def test_its_folder_carries_on_with_its_whole_config(release, tmp_path):
    shutil.copy(HERE / "config.yaml", tmp_path)
    targets = ["graphs", "solvers", "reports/claims.csv", "reports/table2.csv"]
    snakemake(tmp_path, *targets, "--configfile", HERE / "tiny.yaml", root=release)
    blocks = sorted(tmp_path.glob("results/*/*/*.npz"))
    before = block_digests(blocks)
    output = snakemake(tmp_path, "all", "--configfile", TINY)
    pd.testing.assert_frame_equal(block_digests(blocks), before)
    assert "Verdicts that changed since this folder's last run" in output
    assert output.rstrip().endswith("report.html")
