"""./run, with stand-ins for Python that install nothing and only record what they are asked."""

import shutil
import subprocess
import sys

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

STAND_IN = """#!/bin/bash
case "$1 $2" in
  "-c "*) exec "{real}" -c "import sys; sys.version_info = {version}; $2" ;;
  "-m venv") rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python" ;;
  "-m pip") echo "{version} safe=$PYTHONSAFEPATH $*" >>"$CALLS"; [ -z "$INSTALL_FAILS" ] ;;
esac
"""


@pytest.fixture
def run(tmp_path):
    pythons = tmp_path / "bin"
    pythons.mkdir()
    for name, version in (("python3", (3, 14)), ("python3.13", (3, 13))):
        (pythons / name).write_text(STAND_IN.format(real=sys.executable, version=version))
        (pythons / name).chmod(0o755)

    def run(*command, folder="my work", **variables):
        root, calls = tmp_path / folder, tmp_path / "calls"
        if not root.exists():
            shutil.copytree(WORKFLOW_ROOT / "envs", root / "envs")
            for name in ("run", "pyproject.toml"):
                shutil.copy(WORKFLOW_ROOT / name, root)
        calls.write_text("")
        usual = {"PATH": f"{pythons}:/usr/bin:/bin", "HOME": str(tmp_path), "CALLS": str(calls)}
        done = subprocess.run([root / "run", *command], env=usual | variables, capture_output=True)
        return done.returncode, (done.stderr + done.stdout).decode(), calls.read_text()

    return run


def test_a_python_with_wheels_is_preferred_unless_another_is_named(run):
    assert run("true")[2].startswith("(3, 13)")
    assert run("true")[2] == ""
    assert run("true", folder="other", PYTHON="python3")[2].startswith("(3, 14)")


def test_only_the_build_is_kept_from_importing_the_current_folder(run):
    status, _, calls = run("printenv", "PYTHONSAFEPATH")
    assert (status, calls.count("safe=1")) == (1, 2)


def test_a_failed_install_says_what_is_needed(run):
    status, output, _ = run("true", INSTALL_FAILS="yes")
    assert (status, "C compiler" in output, "Intel Mac" in output) == (1, True, True)


def test_the_slurm_plugin_survives_a_rebuild_and_a_failed_one(run, tmp_path):
    assert "plugin-slurm" not in run("true")[2]
    venv = tmp_path / "my work" / ".venv"
    (venv / "lib/python3.13/site-packages/snakemake_executor_plugin_slurm").mkdir(parents=True)
    (venv / "stamp").unlink()
    assert run("true", INSTALL_FAILS="yes")[0] == 1
    assert run("true")[2].endswith("snakemake-executor-plugin-slurm\n")


def test_an_unusable_home_and_an_awkward_path_are_worked_around(run, tmp_path):
    assert run("printenv", "XDG_CACHE_HOME", HOME="/dev/null")[1].endswith("/my work/.cache\n")
    assert f"\n{tmp_path}/.cache/becsat/venv-" in run("printenv", "VIRTUAL_ENV", folder="a:$b")[1]
    assert "set XDG_CACHE_HOME" in run("true", folder="a:$b", HOME="/dev/null")[1]


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_clone_for_windows_keeps_its_line_ends(tmp_path):
    for name in ("run", ".gitattributes"):
        shutil.copy(WORKFLOW_ROOT / name, tmp_path)
    for line in ("init -q", "add .", "-c core.autocrlf=true checkout-index -a --prefix=clone/"):
        subprocess.run(["git", *line.split()], cwd=tmp_path, check=True)
    assert (tmp_path / "clone" / "run").read_bytes() == (WORKFLOW_ROOT / "run").read_bytes()
