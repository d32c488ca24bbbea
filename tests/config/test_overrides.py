import re
from pathlib import Path

import pytest
import yaml
from snakemake.cli import parse_config
from snakemake.settings.types import ConfigSettings

from becsat import BecsatError
from becsat.config.loading import check_pairs, load_settings
from becsat.config.overrides import typed_overrides, with_encoded_paths
from becsat.config.sources import located_paths
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.jobs.cluster import refuse_unquoted_paths
from becsat.report.page import config_text


@pytest.fixture
def load(tmp_path):
    """Load the settings from Snakemake's own reading of the options."""

    def load(*arguments, file=None, module_config=None):
        files = []
        if file is not None:
            files.append(tmp_path / "given.yaml")
            files[0].write_text(file, encoding="utf-8")
        options = ConfigSettings(parse_config(arguments), files, arguments)
        overrides = typed_overrides(module_config or options.overwrite_config, options)
        return load_settings(WORKFLOW_ROOT, tmp_path, overrides, files)

    return load


@pytest.mark.parametrize(
    "path", ["2024_01", "set #2", "007", "1.10", "1e3", "true", "nan", "[a]", "a: b", "Bob's'"]
)
def test_a_path_is_the_text_that_was_typed_and_is_written_so(load, path):
    settings = load(f"inputs={path}", f"circuits={path}")
    assert (settings.inputs, settings.circuits) == (path, path)
    written = config_text({"inputs": path, "seed": [1]})
    assert yaml.safe_load(written)["inputs"] == path


@pytest.mark.parametrize("path", ["2024_01", "007", "1.10", "off", "2024-01-05", "1:30"])
def test_a_path_in_a_file_is_text_too(load, path):
    settings = load(file=f"inputs: {path}\ncircuits: {path}\nseed: 010\n")
    assert (settings.inputs, settings.circuits, settings.seed) == (path, path, 10)


def test_null_quotes_and_the_order_of_layers_keep_their_meaning(load):
    assert load("inputs=null", file="inputs: mine").inputs is None
    assert load("inputs=").inputs is None
    assert load("inputs='007'").inputs == "007"
    assert load(file="preset: quick").sweep.formulas == 10
    assert load("preset=paper", file="preset: quick").sweep.formulas == 1000
    assert load("inputs=a", module_config={"inputs": "b"}).inputs == "b"
    assert load("inputs=007", module_config={"inputs": 7, "seed": 2}).inputs == "007"


def test_a_duplicate_key_in_braces_is_refused_as_in_a_file():
    check_pairs(["model={theta: 0.5}", "model={rho: 2}", "inputs={a", "scan={'values': [1, 1]}"])
    for pair in ("model={theta: 0.5, theta: 1}", "readings={options: [{theta: 1, theta: 2}]}"):
        with pytest.raises(BecsatError, match=r"--config \w+, line 1: duplicate key 'theta'"):
            check_pairs([pair])


@pytest.mark.parametrize("pairs", ["inputs=data/*.cnf", "inputs=a,b", "inputs=a.cnf inputs=b.cnf"])
def test_several_inputs_get_a_line_on_what_the_key_takes(load, pairs):
    with pytest.raises(BecsatError, match="takes one file or one folder, and no pattern or list"):
        located_paths(load(*pairs.split()))


def test_a_clusters_jobs_get_absolute_paths_that_no_shell_changes(load, tmp_path, monkeypatch):
    (folder := tmp_path / 'it\'s "é" $(x) #2').mkdir()
    monkeypatch.setenv("PWD", str(tmp_path))
    paths = located_paths(load(f"inputs={folder.name}", file="circuits: ."))
    arguments = with_encoded_paths(["seed=2", f"inputs={folder.name}"], paths)
    assert all(re.fullmatch(r"[\w=:/%.-]+", argument, re.ASCII) for argument in arguments)
    remote = load(*arguments, file="circuits: .")
    assert (remote.seed, remote.inputs, remote.circuits) == (2, str(folder), str(Path.cwd()))


def test_a_path_that_would_fail_on_a_cluster_is_refused():
    refuse_unquoted_paths("/home/zoë/.venv/bin/python", Path("/my work"))
    with pytest.raises(BecsatError, match="path of Python has ' ' in it: /my work/python"):
        refuse_unquoted_paths("/my work/python", Path("/work"))
    with pytest.raises(BecsatError, match=r"path of the workflow has '\$' in it"):
        refuse_unquoted_paths("/bin/python", Path("/a$b"))
