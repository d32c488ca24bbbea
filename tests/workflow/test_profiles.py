"""A workflow profile that the user names is refused just when Snakemake has passed over it."""

import os
import subprocess
import sys

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import PATIENCE, copy_of_workflow

pytestmark = pytest.mark.slow

BECSAT = ("becsat", "workflow")
SNAKEMAKE = ("snakemake", "-s", WORKFLOW_ROOT / "Snakefile")
PROFILES = {"mine": "cores: 1", "profiles/site": "{}", "outer": "workflow-profile: gone"}


@pytest.fixture
def refusal(tmp_path):
    for folder, text in PROFILES.items():
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "config.yaml").write_text(text)

    def refusal(*words, cwd=tmp_path, **variables):
        """A script's `cwd` leaves PWD as it was."""
        line = [sys.executable, "-m", *words, "--list-target-rules", "-d", tmp_path / "run"]
        shell = os.environ | {"PWD": "/"} | variables
        done = subprocess.run(
            line, cwd=cwd, env=shell, capture_output=True, text=True, timeout=PATIENCE
        )
        return done.stderr if done.returncode else ""

    return refusal


def test_a_script_may_start_the_workflow_in_the_clone(refusal):
    assert not refusal(*BECSAT, cwd=WORKFLOW_ROOT)


@pytest.mark.parametrize(
    "options",
    [
        "--workflow-profile mine/ --cores 2",
        "--workflow-profile gone --workflow-profile site",
        "--workflow-profile=./mine/config.yaml --profile none",
        "--workflow-profile none",
        "--profile outer",
    ],
)
def test_a_profile_that_was_read_or_was_not_named_passes(refusal, options):
    assert not refusal(*SNAKEMAKE, *options.split())


@pytest.mark.parametrize("name", ["profiles/slrum", "ine"])
def test_a_misspelt_profile_stops_the_run(refusal, name):
    printed = refusal(*BECSAT, "--profile", "mine", "--workflow-prof", name)
    assert printed.endswith(f"--workflow-profile {name}: there is no such profile\n")


def test_brackets_in_the_clones_path_stop_only_a_profile_that_is_named_and_lost(refusal, tmp_path):
    root = copy_of_workflow(tmp_path / "c[1]")
    from_outside = ("snakemake", "-s", root / "Snakefile")
    assert "square brackets" in refusal(*from_outside, "--workflow-profile", "default")
    assert not refusal(*from_outside)
    assert not refusal("snakemake", "--workflow-profile", "default", cwd=root)
    for cache in (tmp_path / "cache", root / ".cache"):
        assert not refusal(*BECSAT, PYTHONPATH=str(root / "src"), XDG_CACHE_HOME=str(cache))
