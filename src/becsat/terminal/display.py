"""Following a run through Snakemake's log records, and through its jobs' own logs."""

import logging
import os
import sys
import threading
from collections import Counter
from pathlib import Path
from typing import Any, Self

from becsat.runtime.notes import ERROR, NOTE, RESULT, WATCHED
from becsat.terminal.ending import Ending
from becsat.terminal.stages import StageProgress
from becsat.wording import printable

_CHATTER = (
    "Assuming unrestricted", "host:", "Building DAG", "Using shell", "Group jobs", "Conda env",
    "Singularity",
)  # fmt: skip
_MOST_NOTES, _MOST_FAILURES = 25, 3


def _lines(log: str, kind: str) -> list[str]:
    try:
        text = Path(log).read_text(encoding="utf-8", errors="replace")
    except OSError:
        return []
    return [line.removeprefix(kind) for line in text.split("\n")[:-1] if line.startswith(kind)]


def _say(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


class Display:
    def __init__(self, ending: Ending) -> None:
        self._ending, self._is_brief = ending, True
        self._progress: StageProgress | None = None
        self._jobs: dict[int, tuple[str, list[str]]] = {}  # those running: their rule and logs
        self._notes_shown = Counter[str]()
        self._results: list[str] = []
        self._failures: dict[int, Any] = {}
        self._errors: list[str] = []
        self._left: int | None = None  # the jobs to go; None until a run starts
        self._is_up_to_date, self._is_stopped, self._full_log = False, False, ""
        self._lock, self._ended = threading.Lock(), threading.Event()

    def start(self, is_brief: bool) -> Self:
        self._is_brief, os.environ[WATCHED] = is_brief, "1"
        threading.Thread(target=self._follow_notes, daemon=True).start()
        return self

    def take(self, record: Any, text: str) -> bool:
        """Note a record, and say whether a brief display should print it as it is."""
        event = str(getattr(record, "event", ""))
        with self._lock:
            if event == "run_info":
                self._left = record.stats["total"]
                self._progress = StageProgress(record.stats) if self._is_brief else None
            elif event == "job_info":
                self._jobs[record.jobid] = record.rule_name, record.log
            elif event == "job_finished" and record.job_id in self._jobs:
                self._finish_job(*self._jobs.pop(record.job_id))
            elif event == "progress":
                self._left = record.total - record.done
            elif event == "job_error":
                self._failures[record.jobid] = record
            elif record.levelno >= logging.ERROR:
                self._errors.append(text)
            elif text.startswith("Nothing to be done"):
                self._is_up_to_date = True
            elif "on user request" in text:
                self._is_stopped = True
            elif text.startswith("Complete log"):
                self._full_log = text
            else:
                is_before_run = self._left is None and not event and not text.startswith(_CHATTER)
                return record.levelno > logging.INFO or is_before_run
        return False

    def finish(self) -> None:
        self._ended.set()
        with self._lock:
            if self._progress:
                self._progress.stop()
            if self._is_stopped:
                _say("Stopped. The same command carries on from here.")
            elif self._failures:
                self._report_failures()
            elif self._errors:
                print("\n".join(self._errors) if self._is_brief else "", file=sys.stderr)
            elif self._left:
                _say(f"The run ended with {self._left} jobs to go. {self._full_log}")
            elif self._left == 0 or self._is_up_to_date:
                print("\n".join(self._results), end="\n" * bool(self._results), flush=True)
                for line in self._ending.lines(self._is_up_to_date):
                    _say(line)

    def _finish_job(self, rule: str, logs: list[str]) -> None:
        self._show_notes(logs)
        self._results += [line for log in logs for line in _lines(log, RESULT)]
        if self._progress:
            self._progress.finish_job(rule)

    def _follow_notes(self) -> None:
        while not self._ended.wait(1):
            with self._lock:
                self._show_notes([log for _, logs in self._jobs.values() for log in logs])

    def _show_notes(self, logs: list[str]) -> None:
        for log in logs:
            for note in _lines(log, NOTE)[self._notes_shown[log] :]:
                if sys.stderr.isatty() or sum(self._notes_shown.values()) < _MOST_NOTES:
                    _say(note)
                self._notes_shown[log] += 1

    def _report_failures(self) -> None:
        failures = list(self._failures.values())
        _say(self._full_log)
        if len(failures) > _MOST_FAILURES:
            _say(f"{len(failures)} jobs failed. The first {_MOST_FAILURES}:")
        for failure in failures[:_MOST_FAILURES]:
            causes = [line for log in failure.log for line in _lines(log, ERROR)]
            # A job that was killed could not write its cause.
            unsaid = ["it ended without a message; it may have been killed, or run out of memory"]
            _say(f"Error in {failure.rule_name}: " + (causes or unsaid)[0])
            for line in causes[1:20]:
                _say(line)
            for log in failure.log:
                _say(f"Its log: {Path(log).absolute()}")
