import json
from pathlib import Path

import pytest

from becsat import BecsatError
from becsat.config.loading import load_settings
from becsat.config.sources import find_inputs
from becsat.graphs.model import Model
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.jobs.receipts import (
    Receipt,
    as_recorded,
    checksum,
    read_receipt,
    versions_behind,
    write_receipt,
)
from becsat.plumbing.storage.artifacts import read_block
from becsat.plumbing.storage.files import Files
from becsat.stages.circuits import encode_circuits
from becsat.stages.inputs import examine_inputs
from becsat.stages.traces import trace_graphs

CONFIG = load_settings(WORKFLOW_ROOT, WORKFLOW_ROOT, {}).model_dump()
GROWING = {"seed": 1, "model": Model().recorded()}
SOLVING = GROWING | {"limits": CONFIG["solvers"], "full": [], "short": []}
AND_GATE = "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine").mkdir()


def planned_files():
    files = find_inputs("mine")[0]
    return {
        "checksums": {file.name: file.sha256 for file in files},
        "paths": {file.name: file.path for file in files},
        "options": CONFIG["input_options"],
    }


def test_a_receipt_holds_the_params_by_key_and_not_the_place_of_a_file():
    params = {"p1": {3: 0.5}, "points": (1, 2), "paths": {"a": "/here"}}
    assert as_recorded(params) == {"p1.3": 0.5, "points": [1, 2]}


@pytest.mark.parametrize("damage", [None, [], "text", {"a": None}], ids=str)
@pytest.mark.parametrize("field", ["code", "inputs", "outputs", "versions"])
def test_a_receipt_with_a_field_of_another_type_counts_as_none(field, damage):
    whole = Receipt({}, {}, {}, {}, {}, {})
    Path("receipt.json").write_text(json.dumps(whole._asdict() | {field: damage}))
    assert read_receipt("receipt.json") is None


def test_the_versions_are_those_of_the_jobs_behind_a_file():
    Path("table").write_text("numbers")
    for name, inputs, outputs, version in (
        ("block", {}, {"block": "deleted"}, "1.0"),
        ("table", {"block": "deleted"}, {"table": checksum("table")}, "2.0"),
        ("unused", {}, {"another block": "x"}, "3.0"),
        ("replaced", {}, {"table": "earlier"}, "4.0"),
    ):
        write_receipt(
            f"receipts/{name}.json", Receipt({}, {}, inputs, outputs, {}, {"numpy": version})
        )
    assert versions_behind(["table"], "receipts") == {"numpy": {"1.0", "2.0"}}


def test_a_file_that_is_edited_after_planning_is_not_stored():
    Path("mine/gate.aag").write_text(AND_GATE)
    files = planned_files()
    block = {"sample": "files", "circuits": [*files["checksums"].items()]}
    output = Files(archives=["out.npz"], traces="out.npz", instances="out.npz")
    Path("mine/gate.aag").write_text(AND_GATE.replace("6 2 4", "6 3 4"))
    for job in (
        lambda: examine_inputs(output, solving=SOLVING, **files),
        lambda: trace_graphs(output, **GROWING, **files),
        lambda: encode_circuits(Files(downloads=[]), output, block, files["paths"], {}),
    ):
        with pytest.raises(BecsatError, match=r"gate\.aag: the file changed since"):
            job()
    assert not Path("out.npz").exists()


def test_only_a_failure_of_the_machine_is_tried_again(monkeypatch):
    monkeypatch.setenv("PATH", "")
    Path("mine/b.cnf").write_text("p cnf 1 2\n1 0\n")
    assert not examine_inputs(Files(archives=["b.npz"]), solving=SOLVING, **planned_files())
    Path("mine/a.cnf.7z").write_bytes(b"7z\xbc\xaf\x27\x1c" + bytes(40))
    assert examine_inputs(Files(archives=["a.npz", "b.npz"]), solving=SOLVING, **planned_files())
    assert "7z" in read_block("a.npz")["error"].item()
    assert "header says 2" in read_block("b.npz")["error"].item()
