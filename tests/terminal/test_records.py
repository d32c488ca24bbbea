"""The display, fed with log records as Snakemake and its Slurm plugin write them."""

import logging
import os
from pathlib import Path
from types import SimpleNamespace

import pytest
from snakemake.jobs import GroupJob

from becsat.plumbing.jobs.cluster import keep_causes_of_failed_groups
from becsat.plumbing.jobs.notes import ERROR, NOTE, RESULT, WATCHED
from becsat.plumbing.terminal.display import Display
from becsat.plumbing.terminal.ending import Ending

CLOSING = {"msg": "Complete log(s): all.log"}
FAILED = {"msg": "At least one job did not complete successfully.", "levelno": logging.ERROR}
TIMEOUT = "SLURM-job '7' failed, SLURM status is: 'TIMEOUT'. Reason: Unknown."
REJECTED = "SLURM sbatch failed. The error message was 'Invalid account'.\n    sbatch call:\n  x"


@pytest.fixture
def show(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(WATCHED, "")

    def show(*records, quiet=()):
        display = Display(Ending(lambda: {".": True}, []), lambda: {"grow": "Graphs"})
        display.start(is_brief=True, quiet=quiet)
        for fields in ({"event": "run_info", "stats": {"grow": 2}}, *records):
            record = logging.makeLogRecord({"levelno": logging.INFO} | fields)
            assert not display.take(record, record.msg)
        display.finish()
        printed = capsys.readouterr()
        return (printed.out + printed.err).replace(f"{tmp_path}/", "").splitlines()

    return show


def started(jobid):
    return {"event": "job_info", "jobid": jobid, "rule_name": "grow", "log": [f"{jobid}.log"]}


def failed(jobid, cause=None, slurm_logs=()):
    logs = [f"{jobid}.log", *slurm_logs]
    return started(jobid) | {"event": "job_error", "rule_msg": cause, "log": logs}


def failed_group(cause, slurm_logs):
    members = [failed(1), failed(2)]
    group = {"event": "group_error", "job_error_info": members, "aux_logs": slurm_logs}
    return started(1), started(2), group | {"cause": cause}, *members, CLOSING, FAILED


def test_a_note_is_shown_once_and_a_killed_job_is_explained(show):
    Path("1.log").write_text(f"{NOTE}\x1b[2Jslow.cnf may take 9 minutes\n")
    finished = {"event": "job_finished", "job_id": 1}
    killed = {"msg": "Command 'grow' died with <Signals.SIGKILL: 9>.", "levelno": logging.ERROR}
    assert show(started(1), finished, started(2), killed, failed(2), CLOSING, FAILED) == [
        "Jobs to run: graphs 2",
        "\\x1b[2Jslow.cnf may take 9 minutes",
        "Complete log(s): all.log",
        "Error in grow: a signal ended it; it may have been killed, or run out of memory",
    ]


def test_a_run_that_a_retry_saved_ends_well(show, tmp_path):
    shell_error = {"msg": "CalledProcessError", "levelno": logging.ERROR}
    lines = show(started(1), shell_error, failed(1), started(1), CLOSING)
    assert lines[1:] == ["Trying grow again, after a failure.", f"Ready: {tmp_path}"]


def test_a_quiet_run_gives_its_result_or_its_cause(show):
    Path("1.log").write_text(f"{NOTE}slow\n{RESULT}4 blocks match\n")
    assert show(started(1), CLOSING, quiet=["all"]) == ["4 blocks match"]
    Path("1.log").write_text(f"{ERROR}a.npz is damaged\n")
    lines = show(started(1), failed(1), CLOSING, FAILED, quiet=["progress", "rules"])
    assert lines[1:] == ["Error in grow: a.npz is damaged", "Its log: 1.log"]


def test_one_bad_file_in_a_group_is_one_failure(show):
    Path("1.log").write_text("done in 1 s\n")
    Path("2.log").write_text(f"{ERROR}a.npz is damaged\n")
    Path("slurm.log").write_text("".join(f"line {number}\n\n" for number in range(20)))
    assert show(*failed_group(TIMEOUT.replace("TIMEOUT", "FAILED"), ["slurm.log"]))[2:] == [
        "Error in grow: a.npz is damaged",
        "Its log: 2.log",
        "Slurm's log: slurm.log",
        *(f"  line {number}" for number in range(12, 20)),
    ]


def test_a_time_limit_is_named_for_a_group_and_for_one_job(show):
    Path("1.log").touch()
    Path("slurm.log").write_text("CANCELLED DUE TO TIME LIMIT\n")
    cause = "Slurm stopped it at its time limit; give it more `runtime`"
    log = ["Slurm's log: slurm.log", "  CANCELLED DUE TO TIME LIMIT"]
    lines = show(*failed_group(TIMEOUT, ["slurm.log"]))
    assert lines[2:] == [f"Error in a group of 2 jobs (grow): {cause}", *log]
    lines = show(started(1), failed(1, TIMEOUT, ["slurm.log"]), CLOSING, FAILED)
    assert lines[2:] == [f"Error in grow: {cause}", *log]


def test_a_rejected_account_is_not_hidden_by_an_earlier_runs_log(show):
    Path("1.log").write_text(f"{ERROR}yesterday's cause\n")
    os.utime("1.log", (0, 0))
    assert show(*failed_group(REJECTED, []))[2:] == [
        "Error in a group of 2 jobs (grow): "
        "SLURM sbatch failed. The error message was 'Invalid account'."
    ]


def test_snakemakes_record_of_a_group_keeps_the_cause(monkeypatch, caplog):
    for name in ("log_error", "rule"):  # so that both are put back
        monkeypatch.setattr(GroupJob, name, None, raising=False)
    keep_causes_of_failed_groups()
    GroupJob.log_error(SimpleNamespace(groupid="graphs", jobs=[]), TIMEOUT, aux_logs=["slurm.log"])
    assert (caplog.records[0].cause, caplog.records[0].aux_logs) == (TIMEOUT, ["slurm.log"])
