"""The store, file by file. `tests/workflow/test_going_back.py` has it in whole runs."""

import errno
import os
import shutil
from itertools import count
from pathlib import Path

import pytest

from becsat.plumbing.jobs.receipts import Receipt, checksum, read_receipt, write_receipt
from becsat.plumbing.jobs.store import put_away, take_back

RECEIPT = "results/receipts/job.json"
OUTPUTS = ["results/a.npz", "results/same as a.npz", "reports/b.csv"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("results", "reports"):
        Path(name).mkdir()


def wanted(theta, code="1", block="1"):
    return Receipt({"theta": theta}, {"a.py": code}, {"in.npz": block}, {}, {"call": "later"}, {})


def compute(theta):
    for path in OUTPUTS:
        Path(path).write_text(f"theta {theta}")
    outputs = {path: checksum(path) for path in OUTPUTS}
    made = wanted(theta)._replace(outputs=outputs, config={}, versions={"numpy": "old"})
    write_receipt(RECEIPT, made)


def start_job(receipt):
    """Do as Snakemake and the job do, up to where the job would compute."""
    put_away(RECEIPT, OUTPUTS, "results")
    for path in OUTPUTS:
        Path(path).unlink(missing_ok=True)
    return take_back(receipt, RECEIPT, "results")


def contents():
    return {Path(path).read_text() for path in OUTPUTS}


def stored():
    return [path.read_text() for path in Path("results/store").glob("*/[0-9]")]


def test_a_result_comes_back_with_its_versions_and_is_never_there_twice():
    compute(1)
    assert not start_job(wanted(2))
    compute(2)
    assert start_job(wanted(1))
    assert (contents(), stored()) == ({"theta 1"}, ["theta 2"] * 3)
    receipt = read_receipt(RECEIPT)
    assert (receipt.versions, receipt.config) == ({"numpy": "old"}, {"call": "later"})


@pytest.mark.parametrize("other", [wanted(2), wanted(1, code="2"), wanted(1, block="2")])
def test_other_params_code_or_inputs_get_nothing_back(other):
    compute(1)
    assert not start_job(other)
    assert start_job(wanted(1))


@pytest.mark.parametrize("path", OUTPUTS)
def test_an_edit_in_place_never_comes_back(path):
    compute(1)
    with Path(path).open("a") as stream:
        stream.write(", edited")
    assert not start_job(wanted(1))


@pytest.mark.parametrize("name", ["0", "2", "receipt.json"])
def test_a_damaged_store_gives_nothing_back(name):
    compute(1)
    start_job(wanted(2))
    (file,) = Path("results/store").glob(f"*/{name}")
    file.write_text("theta 3")
    assert not start_job(wanted(1))
    assert not any(map(os.path.exists, OUTPUTS))


def test_a_store_on_another_disk_works(monkeypatch):
    def refuse(*_):
        raise OSError(errno.EXDEV, "another disk")

    monkeypatch.setattr(os, "rename", refuse)
    monkeypatch.setattr(os, "link", refuse)
    compute(1)
    assert start_job(wanted(1))
    assert contents() == {"theta 1"}


def test_a_file_that_the_job_no_longer_writes_stays_in_place():
    compute(1)
    put_away(RECEIPT, OUTPUTS[1:], "results")
    assert Path(OUTPUTS[0]).exists()
    assert start_job(wanted(1))


@pytest.mark.parametrize("next_theta", [1, 2])
@pytest.mark.parametrize("steps", range(7))
def test_a_stop_at_any_step_loses_neither_result(monkeypatch, steps, next_theta):
    compute(1)
    start_job(wanted(2))
    compute(2)
    taken = count()

    def stopping(step):
        def stop_or_step(*arguments, **options):
            if next(taken) == steps:
                raise KeyboardInterrupt
            return step(*arguments, **options)

        return stop_or_step

    with monkeypatch.context() as patch:
        for name in ("move", "copyfile", "rmtree"):
            patch.setattr(shutil, name, stopping(getattr(shutil, name)))
        with pytest.raises(KeyboardInterrupt):
            start_job(wanted(1))
    for theta in (next_theta, 3 - next_theta):
        assert start_job(wanted(theta))
        assert contents() == {f"theta {theta}"}
