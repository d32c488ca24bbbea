"""./run, mostly with stand-ins for Python that install nothing and record what they are asked."""

import hashlib
import re
import shutil
import signal
import subprocess
import sys
import tarfile
import zipfile

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import PATIENCE, started, wait_for

STAND_IN = """#!/bin/bash
case "$1 $2" in
  "-I -c") exec "{real}" -I -c "import sys; sys.version_info = {version}; $3" ;;
  "-m venv") rm -rf "$4"; mkdir -p "$4/bin"; ln -s "$0" "$4/bin/python" ;;
  "-m pip")
    echo "{version} safe=$PYTHONSAFEPATH CC=$CC $*" >>"$CALLS"
    [ -z "$PAUSED" ] || {{ touch "$PAUSED"; while [ -e "$PAUSED" ]; do sleep 0.01; done; }}
    [[ -z $INSTALL_FAILS || $* != *$INSTALL_FAILS* ]] ||
      {{ echo "ERROR: pip's cause" >&2; exit 1; }} ;;
esac
"""
PROGRAMS = "cat cksum dirname ln mkdir printenv rm sed sleep touch tr true uname"
BACKEND = """import glob, os, shutil
def build_wheel(folder, *_, **__):
    return os.path.basename(shutil.copy(*glob.glob("*.whl"), folder))
build_editable = build_wheel
"""
PLACES = {"user": "true", "target": "elsewhere", "root": "elsewhere", "prefix": "elsewhere"}
PIPED = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}


def clone(root):
    if not root.exists():
        shutil.copytree(WORKFLOW_ROOT / "envs", root / "envs")
        (root / "reports" / "reference").mkdir(parents=True)
        for name in ("run", "pyproject.toml"):
            shutil.copy(WORKFLOW_ROOT / name, root)
    return root


@pytest.fixture(params=["bash", "dash"])
def start(tmp_path, request):
    pythons = tmp_path / "bin"
    pythons.mkdir()
    shell = shutil.which(request.param) or pytest.skip(f"{request.param} is not installed")
    (pythons / "bash").symlink_to(shell)
    for name, version in (("python3", (3, 16)), ("python3.15", (3, 15))):
        (pythons / name).write_text(STAND_IN.format(real=sys.executable, version=version))
        (pythons / name).chmod(0o755)
    # Only these programs, so that no real Python is found.
    for name in PROGRAMS.split():
        (pythons / name).symlink_to(shutil.which(name))
    usual = {"PATH": str(pythons), "HOME": str(tmp_path), "CALLS": str(tmp_path / "calls")}

    def start(*command, folder="my work", **variables):
        return started([clone(tmp_path / folder) / "run", *command], env=usual | variables, **PIPED)

    return start


@pytest.fixture
def run(start, tmp_path):
    def run(*command, **options):
        (tmp_path / "calls").write_text("")
        with start(*command, **options) as running:
            output = running.communicate(timeout=PATIENCE)[0]
        return running.returncode, output, (tmp_path / "calls").read_text()

    return run


def test_a_python_with_wheels_is_preferred_until_another_is_named(run):
    assert run("true")[2].startswith("(3, 15)")
    assert run("true")[2] == run("true", PYTHON="python3.15")[2] == ""
    assert run("true", PYTHON="python3")[2].startswith("(3, 16)")
    status, output, _ = run("true", PYTHON="pyhton")
    assert (status, "PYTHON=pyhton" in output) == (1, True)
    assert run("true")[2] == run("true", PYTHON="python3")[2] == ""


def test_an_environment_whose_python_is_gone_or_upgraded_is_built_again(run, tmp_path):
    run("true")
    (tmp_path / "bin" / "python3.15").unlink()
    assert run("true")[2].startswith("(3, 16)")
    (tmp_path / "bin" / "python3").write_text(STAND_IN.format(real=sys.executable, version=(3, 17)))
    assert run("true")[2].startswith("(3, 17)")


def test_a_second_call_waits_for_the_install_and_does_not_repeat_it(start, tmp_path):
    paused = tmp_path / "paused"
    with start("true", PAUSED=str(paused)) as first:
        wait_for(paused, first)
        with start("true") as second:
            assert "waiting for another" in second.stdout.readline()
            for _ in range(3):
                paused.unlink()
                wait_for(paused, first)
            paused.unlink()
    assert (first.returncode, second.returncode) == (0, 0)
    assert (tmp_path / "calls").read_text().count("--editable") == 1


def test_a_killed_install_blocks_nobody(start, run, tmp_path):
    with start("true", PAUSED=str(tmp_path / "paused")) as first:
        wait_for(tmp_path / "paused", first)
        first.send_signal(signal.SIGKILL)
    status, _, calls = run("true")
    assert (status, "--editable" in calls) == (0, True)


def test_only_the_two_source_packages_get_a_compiler_that_does_nothing(run, tmp_path):
    for call in run("true", CC="gcc")[2].splitlines():
        assert ("CC=true" if "sources.lock" in call else "CC=gcc") in call
    lock = (WORKFLOW_ROOT / "envs/requirements.lock").read_text()
    entries = re.findall(r"(?:connection-pool|immutables)==\S+(?: \\\n +--hash=\S+)+\n", lock)
    assert len(entries) == 2
    assert (tmp_path / "my work/.venv/sources.lock").read_text() == "".join(entries)


def test_every_download_is_locked_by_its_hash(run, tmp_path):
    *downloads, own = run("true")[2].splitlines()
    assert all("--require-hashes" in call for call in downloads)
    assert ("--use-pep517" in downloads[1], "--editable" in own) == (True, True)
    entry = (tmp_path / "my work/.venv/setuptools.lock").read_text()
    assert re.fullmatch(r"setuptools==\S+(?: \\\n +--hash=\S+)+\n", entry)


def test_only_the_build_is_kept_from_importing_the_current_folder(run):
    status, _, calls = run("printenv", "PYTHONSAFEPATH")
    assert (status, calls.count("safe=1")) == (1, 4)


@pytest.mark.parametrize("step", ["setuptools", "sources.lock", "requirements.lock", "--editable"])
def test_a_failed_install_ends_with_pips_cause_and_one_line_of_ours(run, step):
    status, output, _ = run("true", INSTALL_FAILS=step)
    *_, cause, advice = output.splitlines()
    assert (status, cause, "network" in advice) == (1, "ERROR: pip's cause", False)


def test_no_install_starts_without_the_reference(run, tmp_path):
    shutil.rmtree(clone(tmp_path / "my work") / "reports")
    status, output, calls = run("true")
    assert (status, output.endswith("git restore reports/reference\n"), calls) == (1, True, "")


def lock_line(name, path):
    return f"{name}==1 \\\n    --hash=sha256:{hashlib.sha256(path.read_bytes()).hexdigest()}\n"


def wheel(folder, name, text, version=1):
    """Write a package of one module, and give its line in a lock."""
    path, about = folder / f"{name}-{version}-py3-none-any.whl", f"{name}-{version}.dist-info"
    metadata = f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(f"{name}.py", text)
        archive.writestr(f"{about}/METADATA", metadata)
        archive.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        archive.writestr(f"{about}/RECORD", "")
    return lock_line(name, path)


def source_package(folder, name, text):
    """As `wheel`, but to build this one, pip needs setuptools."""
    source = folder / f"{name}-1"
    source.mkdir()
    wheel(source, name, text)
    (source / "pyproject.toml").write_text(
        '[build-system]\nrequires = ["setuptools"]\nbuild-backend = "setuptools"'
    )
    path = folder / f"{name}-1.tar.gz"
    with tarfile.open(path, "w:gz") as archive:
        archive.add(source, source.name)
    return lock_line(name, path)


@pytest.mark.parametrize(
    ("variables", "settings"),
    [
        ({f"PIP_{key.upper()}": value for key, value in PLACES.items()}, ""),
        ({}, "".join(f"{key} = {value}\n" for key, value in PLACES.items())),
    ],
    ids=["variables", "config"],
)
def test_a_real_pip_gives_the_locked_versions_whatever_the_shell_holds(
    tmp_path, variables, settings
):
    root, modules = clone(tmp_path / "my work"), tmp_path / "modules"
    lock = [
        source_package(tmp_path, "connection_pool", "").replace("_", "-"),
        source_package(tmp_path, "immutables", ""),
        wheel(tmp_path, "library", "whose = 'locked'"),
        wheel(tmp_path, "setuptools", BACKEND),
    ]
    (root / "envs/requirements.lock").write_text("".join(lock))
    wheel(tmp_path, "setuptools", "raise SystemExit('a newer one')", version=999)
    wheel(root, "project", "")
    (root / "pyproject.toml").write_text(
        '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]'
    )
    (root / "backend.py").write_text(BACKEND)
    zipfile.ZipFile(tmp_path / "library-1-py3-none-any.whl").extractall(modules)
    for name in ("library", "mine"):
        (modules / f"{name}.py").write_text("whose = 'mine'")
    (tmp_path / "pip.conf").write_text(
        f"[install]\nno-index = true\nfind-links = {tmp_path.as_uri()}\n{settings}"
    )
    shell = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path), "PYTHON": sys.executable}
    shell |= {"PYTHONPATH": str(modules), "PIP_CONFIG_FILE": str(tmp_path / "pip.conf")}
    line = [root / "run", "python", "-c", "import library, mine; print(library.whose, mine.whose)"]
    done = subprocess.run(line, env=shell | variables, cwd=tmp_path, timeout=PATIENCE, **PIPED)
    assert done.stdout.endswith("locked mine\n"), done.stdout
    assert list(root.glob(".venv/lib/*/site-packages/library.py"))
    assert not list(tmp_path.rglob("elsewhere"))


def test_the_slurm_plugin_survives_a_rebuild_and_a_failed_one(run, tmp_path):
    assert "plugin-slurm" not in run("true")[2]
    venv = tmp_path / "my work" / ".venv"
    (venv / "lib/python3.13/site-packages/snakemake_executor_plugin_slurm").mkdir(parents=True)
    (venv / "stamp").unlink()
    assert run("true", INSTALL_FAILS="install")[0] == 1
    assert run("true")[2].endswith("snakemake-executor-plugin-slurm\n")


def test_an_unusable_home_and_an_awkward_path_are_worked_around(run, tmp_path):
    assert run("printenv", "XDG_CACHE_HOME", HOME="/dev/null")[1].endswith("/my work/.cache\n")
    assert f"\n{tmp_path}/.cache/becsat/venv-" in run("printenv", "VIRTUAL_ENV", folder="a:$b")[1]
    assert "set XDG_CACHE_HOME" in run("true", folder="a:$b", HOME="/dev/null")[1]


@pytest.mark.parametrize("sign", ':$`"{}\\')
def test_each_awkward_sign_moves_the_environment_which_is_built_once(run, sign):
    assert "/.cache/becsat/venv-" in run("printenv", "VIRTUAL_ENV", folder=f"a{sign}c")[1]
    assert run("true", folder=f"a{sign}c") == (0, "", "")


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_a_clone_for_windows_keeps_its_line_ends(tmp_path):
    for name in ("run", ".gitattributes"):
        shutil.copy(WORKFLOW_ROOT / name, tmp_path)
    for line in ("init -q", "add .", "-c core.autocrlf=true checkout-index -a --prefix=clone/"):
        subprocess.run(["git", *line.split()], cwd=tmp_path, check=True)
    assert (tmp_path / "clone" / "run").read_bytes() == (WORKFLOW_ROOT / "run").read_bytes()
