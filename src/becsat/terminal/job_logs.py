"""Reading the logs that a run's jobs write."""

import time
from pathlib import Path

_COARSEST_FILE_CLOCK = 2  # seconds


class JobLogs:
    def __init__(self) -> None:
        self._run_started = time.time() - _COARSEST_FILE_CLOCK

    def lines(self, log: str) -> list[str]:
        """Give a log's whole lines. Until a cluster starts a job, its log is an earlier run's."""
        try:
            if Path(log).stat().st_mtime < self._run_started:
                return []
            text = Path(log).read_text(encoding="utf-8", errors="replace")
        except OSError:
            return []
        return text.split("\n")[:-1]

    def told(self, log: str, kind: str) -> list[str]:
        """Give a job's notes, results or errors; see `runtime/notes.py`."""
        return [line.removeprefix(kind) for line in self.lines(log) if line.startswith(kind)]
