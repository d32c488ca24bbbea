"""What the jobs' logs tell, and why a job or a cluster's group of jobs failed."""

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from becsat.plumbing.jobs.notes import ERROR

_COARSEST_FILE_CLOCK = 2  # seconds
_MOST_CAUSE_LINES = 20
_TAIL_LINES = 8
_TAIL_WIDTH = 200
_KILLED = "a signal ended it; it may have been killed, or run out of memory"
_SLURM_STATES = {
    "TIMEOUT": "Slurm stopped it at its time limit; give it more `runtime`",
    "OUT_OF_MEMORY": "Slurm stopped it at its memory limit; give it more `mem_mb`",
    "CANCELLED": "it was cancelled in Slurm",
}


class JobLogs:
    def __init__(self) -> None:
        self._run_started = time.time() - _COARSEST_FILE_CLOCK

    def lines(self, log: str) -> list[str]:
        """The last may be unfinished. Until a cluster starts a job, its log is an older run's."""
        try:
            if Path(log).stat().st_mtime < self._run_started:
                return []
            text = Path(log).read_text(encoding="utf-8", errors="replace")
        except OSError:
            return []
        return text.split("\n")

    def told(self, log: str, kind: str) -> list[str]:
        """Give a job's notes, results or errors; see `jobs/notes.py`."""
        return [line.removeprefix(kind) for line in self.lines(log)[:-1] if line.startswith(kind)]

    def tail(self, log: str) -> list[str]:
        lines = [line for line in self.lines(log) if line.strip()]
        return [f"  {line:.{_TAIL_WIDTH}}" for line in lines[-_TAIL_LINES:]]


class LoggedJob(NamedTuple):
    rule: str
    logs: list[str]


@dataclass(eq=False)
class Failure:
    name: str  # of the rule, or of the group
    jobs: list[LoggedJob]
    executor_message: str | None  # or Snakemake's own
    slurm_logs: list[str]
    is_ours: bool = True  # only our jobs' logs mark their errors

    def lines(self, logs: JobLogs) -> Iterator[str]:
        """Give the cause, and then the logs that say more."""
        if culprit := self._job_that_told_why(logs):
            name = culprit.rule
            own_logs = culprit.logs
            cause = [line for log in own_logs for line in logs.told(log, ERROR)]
        else:
            name = self.name
            own_logs = self.jobs[0].logs if len(self.jobs) == 1 else []
            cause = _executors_cause(self.executor_message).splitlines()
        if len(cause) > _MOST_CAUSE_LINES:  # the last line may say what to do
            cause = [*cause[: _MOST_CAUSE_LINES - 2], "...", cause[-1]]
        yield f"Error in {name}: {cause[0]}"
        yield from cause[1:]
        for log in filter(logs.tail, own_logs):
            yield f"Its log: {Path(log).absolute()}"
            if not culprit:
                yield from logs.tail(log)
        for log in self.slurm_logs:
            yield f"Slurm's log: {Path(log).absolute()}"
            yield from logs.tail(log)

    def _job_that_told_why(self, logs: JobLogs) -> LoggedJob | None:
        for job in self.jobs:
            if self.is_ours and any(logs.told(log, ERROR) for log in job.logs):
                return job
        return None


def _executors_cause(message: str | None) -> str:
    if not message:
        return "it failed"
    # A shell reports a command that was killed as 128 + 9. Python 3.15 may use either quote.
    if re.search(r"['\"] (died with <Signals|returned non-zero exit status 137\.)", message):
        return _KILLED
    if status := re.search(r"['\"] returned non-zero exit status (\d+)", message):
        return f"it ended with exit status {status[1]}"
    if state := re.search(r"SLURM status is: '(\w+)", message):
        return _SLURM_STATES.get(state[1], f"Slurm says that it ended as {state[1]}")
    return re.split("sbatch call:|For further error details", message)[0].strip()
