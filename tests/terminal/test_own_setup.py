"""Real runs of one cheap job, in the folders, terminals and workflows that people have."""

import os
import subprocess
import sys

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.reference.blocks import REFERENCE_FOLDER
from tests.workflow.running import as_module, copy_of_workflow, planned, snakemake, tiny_folder

BECSAT = [sys.executable, "-P", "-m", "becsat"]
BLOCK = "results/instances/sweep/k3-n25-0-4.npz"


@pytest.mark.slow
def test_becsat_workflow_ignores_what_lies_in_the_folder_and_honours_a_profile(tmp_path):
    tiny_folder(tiny_folder(tmp_path) / "default")
    (tmp_path / "random.py").write_text("raise SystemExit('imported')")
    (tmp_path / "mine.yaml").write_text("cores: 1")
    (tmp_path / "2024_01").write_text("p cnf 1 1\n1 0\n")
    line = [*BECSAT, "workflow", BLOCK, "--profile", "mine.yaml", "--config", "inputs=2024_01"]
    done = subprocess.run(line, cwd=tmp_path, capture_output=True, text=True)
    assert "\nCores: 1\nJobs to run: instances 1\n" in done.stderr
    assert done.stderr.endswith(f"Ready: {tmp_path / BLOCK}\n")


@pytest.mark.slow
def test_becsat_workflow_keeps_its_profile_when_installed_under_brackets(tmp_path):
    root = copy_of_workflow(tmp_path / "becsat [1]")
    folder = tiny_folder(tmp_path / "run")
    own = os.environ | {"PYTHONPATH": str(root / "src"), "XDG_CACHE_HOME": str(tmp_path / "cache")}
    for _ in range(2):  # the second call finds what the first left in the cache
        line = [*BECSAT, "workflow", BLOCK, "--force"]
        done = subprocess.run(line, cwd=folder, env=own, capture_output=True, text=True)
        assert "\nJobs to run: instances 1\n" in done.stderr


@pytest.mark.slow
def test_a_reader_that_has_left_causes_no_traceback(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    line = [*BECSAT, "workflow", "--dag", BLOCK]
    done = subprocess.run(line, cwd=tiny_folder(tmp_path), stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, b"Error" in done.stderr) == (0, False)


def test_an_encoding_without_alpha_gets_the_word():
    line = [*BECSAT, "compare", REFERENCE_FOLDER, WORKFLOW_ROOT / "tests/released/stored"]
    printed = subprocess.check_output(line, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert b"Fraction-winner, n = 25, alpha = 0.4 " in printed
    assert b" has: alpha = " in printed


@pytest.mark.slow
def test_a_quiet_retried_run_ends_with_its_last_cause(tmp_path):
    (tiny_folder(tmp_path) / BLOCK).parent.mkdir(parents=True)
    (tmp_path / f"{BLOCK}").write_text("cut off")
    options = ["--allowed-rules", "grow_graphs", "--retries", "1", "--quiet", "all"]
    printed = snakemake(tmp_path, BLOCK.replace("instances", "graphs"), *options, fails=True)
    assert printed.count("Error in") == 1
    assert "k3-n25-0-4.npz is damaged" in printed


@pytest.mark.slow
@pytest.mark.parametrize("prefix", ["", "paper/"])
def test_a_module_with_renamed_rules_keeps_its_stages_and_its_receipts(tmp_path, prefix):
    mine = f"rule mine:\n    input: '{prefix}reports/table1.csv'\n    output: 'mine.txt'\n"
    mine += "    shell: 'touch mine.txt'\n"
    as_module(tmp_path, f"use rule * from becsat as paper_*\n{mine}", prefix)
    printed = snakemake(tmp_path, "mine.txt", "--logger", "becsat", root=tmp_path)
    assert "Jobs to run: graphs 1, exhibits 1, other 1\n" in printed
    assert (tmp_path / prefix / "results" / "receipts" / "grow_appendix.json").exists()
    assert (tmp_path / "results").exists() == (not prefix)
    assert not planned(tmp_path, "mine.txt", root=tmp_path)
    assert len(planned(tmp_path, "mine.txt", "--config", "seed=2", root=tmp_path)) == 3
