"""Following a run through Snakemake's log records, and through its jobs' own logs."""

import logging
import os
import sys
import threading
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from typing import Any, Self

from becsat.plumbing.jobs.notes import NOTE, RESULT, TAKEN_BACK, WATCHED
from becsat.plumbing.terminal.ending import Ending
from becsat.plumbing.terminal.failures import Failure, JobLogs, LoggedJob
from becsat.plumbing.terminal.stages import OTHER, StageProgress
from becsat.wording import printable

_CHATTER = (
    "Assuming unrestricted", "host:", "Building DAG", "Using shell", "Group jobs", "Conda env",
    "Singularity",
)  # fmt: skip
_MOST_NOTES = 25
_MOST_FAILURES = 3


def _say(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


class Display:
    def __init__(self, ending: Ending, stages: Callable[[], Mapping[str, str]]) -> None:
        """`stages` gives each rule's stage, once all rules are known."""
        self._ending = ending
        self._stages = stages
        self._logs = JobLogs()
        self._is_brief = True
        self._shows_progress = True
        self._is_silent = False  # but for results and failures
        self._progress: StageProgress | None = None
        self._running: dict[int, LoggedJob] = {}
        self._notes_shown = Counter[str]()
        self._results: list[str] = []
        self._taken_back: list[str] = []
        self._failures: dict[int, Failure] = {}  # a group's is under each of its jobs
        self._errors: list[str] = []
        self._last_error: dict[int, str] = {}  # by thread: a job's error comes just before its end
        self._has_started = False
        self._has_succeeded = False
        self._has_run_nothing = False
        self._is_stopped = False
        self._full_log = ""
        self._lock = threading.Lock()
        self._ended = threading.Event()

    def start(self, is_brief: bool, quiet: Collection[str] = ()) -> Self:
        """`quiet` holds the values of `--quiet`."""
        self._is_brief = is_brief
        self._is_silent = "all" in quiet
        self._shows_progress = is_brief and not self._is_silent and "progress" not in quiet
        os.environ[WATCHED] = "1"
        threading.Thread(target=self._follow_notes, daemon=True).start()
        return self

    def take(self, record: Any, text: str) -> bool:
        """Note a record, and say whether a brief display should print it as it is."""
        with self._lock:
            if event := getattr(record, "event", None):
                if self._take_event(str(event), record):
                    return False
            elif self._take_message(text):
                return False
            if record.levelno >= logging.ERROR:
                self._errors.append(text)
                self._last_error[record.thread] = record.getMessage()
                self._has_succeeded = False
                return False
            is_before_run = not (self._has_started or event or text.startswith(_CHATTER))
            return record.levelno > logging.INFO or is_before_run

    def finish(self) -> None:
        self._ended.set()
        with self._lock:
            if self._progress:
                self._progress.stop()
            if self._is_stopped:
                _say("Stopped. The same command carries on from here.")
            elif self._has_succeeded:
                self._report_success()
            elif self._failures:
                self._report_failures()
            elif self._errors and (self._is_brief or self._is_silent):  # or they were printed
                print("\n".join(self._errors), file=sys.stderr)

    def _take_event(self, event: str, record: Any) -> bool:
        """Say whether the event is one that the display follows."""
        match event:
            case "resources_info":
                self._show_resources(record)
            case "run_info":
                self._has_started = True
                if self._shows_progress:
                    self._progress = StageProgress(record.stats, self._stages())
            case "job_info":
                self._start_job(record.jobid, LoggedJob(record.rule_name, record.log))
            case "job_finished":
                self._finish_job(record.job_id)
            case "group_error":
                self._fail_group(record)
            case "job_error":
                self._fail_job(record)
            case _:
                return False
        return True

    def _take_message(self, text: str) -> bool:
        """Say whether the text is one of Snakemake's remarks that have no event."""
        if text.startswith("Nothing to be done"):
            self._has_run_nothing = True
            self._has_succeeded = True
        elif text.startswith("Terminating processes on user request"):
            self._is_stopped = True
        elif text.startswith("Complete log"):
            self._full_log = text
            # Earlier errors may have been made good by a retry. If not, one more follows.
            self._has_succeeded = True
        else:
            return False
        return True

    def _show_resources(self, record: Any) -> None:
        if not self._shows_progress:
            return
        if hasattr(record, "cores"):
            _say(f"Cores: {record.cores}")
        elif hasattr(record, "nodes"):
            is_unlimited = record.nodes == sys.maxsize
            _say(f"Cluster jobs at once: {'any number' if is_unlimited else record.nodes}")

    def _start_job(self, jobid: int, job: LoggedJob) -> None:
        self._running[jobid] = job
        if failure := self._failures.get(jobid):
            self._failures = {
                other: failed for other, failed in self._failures.items() if failed is not failure
            }
            if self._shows_progress:
                _say(f"Trying {failure.name} again, after a failure.")

    def _finish_job(self, jobid: int) -> None:
        if job := self._running.pop(jobid, None):
            self._show_notes(job)
            for log in job.logs:
                self._results += self._logs.told(log, RESULT)
                self._taken_back += self._logs.told(log, TAKEN_BACK)
            if self._progress:
                self._progress.finish_job(job.rule)

    def _fail_group(self, record: Any) -> None:
        jobs = {
            job["jobid"]: LoggedJob(job["rule_name"], job["log"]) for job in record.job_error_info
        }
        rules = ", ".join(sorted({job.rule for job in jobs.values()}))
        name = f"a group of {len(jobs)} jobs ({rules})" if len(jobs) > 1 else rules
        cause = getattr(record, "cause", None)  # see jobs/cluster.py
        failure = Failure(name, list(jobs.values()), cause, record.aux_logs)
        self._failures.update(dict.fromkeys(jobs, failure))

    def _fail_job(self, record: Any) -> None:
        if record.jobid in self._failures:
            return  # with its group
        job = self._running.get(record.jobid, LoggedJob(record.rule_name, record.log))
        slurm_logs = [log for log in record.log if log not in job.logs]
        cause = record.rule_msg or self._last_error.pop(record.thread, None)
        is_ours = self._stages().get(job.rule) != OTHER
        self._failures[record.jobid] = Failure(job.rule, [job], cause, slurm_logs, is_ours)

    def _follow_notes(self) -> None:
        while not self._ended.wait(1):
            with self._lock:
                for job in self._running.values():
                    self._show_notes(job)

    def _show_notes(self, job: LoggedJob) -> None:
        if self._is_silent:
            return
        for log in job.logs:
            for note in self._logs.told(log, NOTE)[self._notes_shown[log] :]:
                if sys.stderr.isatty() or self._notes_shown.total() < _MOST_NOTES:
                    _say(note)
                self._notes_shown[log] += 1

    def _report_success(self) -> None:
        for jobid in list(self._running):  # under `--quiet`, no record says that a job has ended
            self._finish_job(jobid)
        for result in self._results:
            print(result, flush=True)
        if not self._is_silent:
            for line in self._ending.lines(self._has_run_nothing, self._taken_back):
                _say(line)

    def _report_failures(self) -> None:
        failures = list(dict.fromkeys(self._failures.values()))
        if self._full_log:
            _say(self._full_log)
        if len(failures) > _MOST_FAILURES:
            _say(f"There were {len(failures)} failures. The first {_MOST_FAILURES}:")
        for failure in failures[:_MOST_FAILURES]:
            for line in failure.lines(self._logs):
                _say(line)
