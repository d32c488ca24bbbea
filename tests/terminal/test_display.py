import fcntl
import os
import pty
import re
import struct
import subprocess
import termios
from contextlib import suppress
from logging import makeLogRecord

from becsat.runtime.notes import NOTE, WATCHED
from becsat.terminal.display import Display
from becsat.terminal.ending import Ending
from becsat.terminal.stages import stage_of
from tests.workflow.running import command, planned


def test_a_terminal_gets_a_bar_for_each_stage(tmp_path):
    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 100, 0, 0))
    environment = os.environ | {"TERM": "xterm"}
    line = command(tmp_path, "reports/table1.csv")
    with subprocess.Popen(line, stdout=terminal, stderr=terminal, env=environment):
        os.close(terminal)
        shown = b""
        with suppress(OSError):  # a closed terminal ends in an error
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    text = re.sub(r"\x1b\[[\d;?]*\w", "", shown.decode())
    assert re.search(r"Graphs .* 0/1 jobs.*Report .* 1/1 jobs", text, re.DOTALL)
    assert text.rstrip().endswith("reports/table1.csv")


def test_every_rule_has_a_stage(tmp_path):
    rules = planned(tmp_path, "all", "verify", "--config", "preset=full")
    assert [rule for rule in rules if stage_of(rule) is None] == ["all"]
    assert rules["fetch_circuits"] == 1


def test_a_note_is_shown_once_and_a_killed_job_is_explained(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv(WATCHED, "")
    (log := tmp_path / "job.log").write_text(f"{NOTE}\x1b[2Jslow.cnf may take 9 minutes\n")
    display, job = (
        Display(Ending(list, [])).start(is_brief=True),
        {"rule_name": "r", "log": [str(log)]},
    )
    for fields in (
        {"event": "job_info", "jobid": 1} | job,
        {"event": "job_finished", "job_id": 1},
        {"event": "job_error", "jobid": 2} | job,
    ):
        assert not display.take(makeLogRecord(fields), "")
    display.finish()
    note, _, cause, place = capsys.readouterr().err.splitlines()
    assert (note, place) == ("\\x1b[2Jslow.cnf may take 9 minutes", f"Its log: {log}")
    assert "may have been killed" in cause
