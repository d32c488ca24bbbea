import json
import os
import time
from pathlib import Path

import pytest
from becsat.planning.tasks import Tasks

from becsat import BecsatError
from becsat.plumbing.config.loading import load_settings
from becsat.plumbing.jobs import receipts
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.plan import Plan
from becsat.plumbing.storage.artifacts import read_block
from becsat.stages.circuits import encode_circuits
from becsat.stages.inputs import examine_inputs
from becsat.stages.traces import trace_graphs

AND_GATE = "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine").mkdir()


def tasks_for(**overrides):
    settings = load_settings(WORKFLOW_ROOT, Path.cwd(), overrides)
    return Tasks(settings, Plan(settings))


def test_a_receipt_follows_its_inputs_receipts_and_not_the_place_of_a_file():
    def receipt(**task):
        return receipts.receipt_for("f", "code", task, ["results/in.npz"])

    first = receipt(paths={"a": "/one"})
    assert receipt(paths={"a": "/other"}) == first != receipt(seed=2)
    receipts.issue(["results/in.npz"], "new")
    assert receipt() != first


def test_an_old_output_that_is_dated_in_the_future_stops_the_run():
    Path("out").touch()
    os.utime("out", (0, time.time() + 3600))
    with pytest.raises(BecsatError, match=r"out comes from other settings or code, .* the future"):
        receipts.Alarm().is_due(["out"], "receipt")


def test_a_file_that_is_edited_after_planning_is_not_stored():
    Path("mine/gate.aag").write_text(AND_GATE)
    tasks = tasks_for(inputs="mine", circuits="mine")
    jobs = {
        examine_inputs: tasks.inputs(list(tasks.plan.inputs.values())),
        trace_graphs: tasks.traces(),
        encode_circuits: tasks.circuits("circuits/local-table2-0"),
    }
    Path("mine/gate.aag").write_text(AND_GATE.replace("6 2 4", "6 3 4"))
    for function, task in jobs.items():
        with pytest.raises(BecsatError, match=r"gate\.aag: the file changed since"):
            function(json.loads(json.dumps(task)), [], ["out.npz"])
    assert not Path("out.npz").exists()


def test_only_a_failure_of_the_machine_is_tried_again(monkeypatch):
    Path("mine/a.cnf.7z").write_bytes(b"7z\xbc\xaf\x27\x1c" + bytes(40))
    Path("mine/b.cnf").write_text("p cnf 1 2\n1 0\n")
    monkeypatch.setenv("PATH", "")
    tasks = tasks_for(inputs="mine")
    task = tasks.inputs(list(tasks.plan.inputs.values()))
    assert examine_inputs(task, [], ["a.npz", "b.npz"]) == ["a.npz"]
    assert "7z" in read_block("a.npz")["error"].item()
    assert "header says 2" in read_block("b.npz")["error"].item()
