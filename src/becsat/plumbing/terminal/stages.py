"""Progress by stage: live bars on a terminal, and a line for each finished stage elsewhere."""

import os
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from becsat.plumbing.jobs.debugging import DEBUGGED

OTHER = "Other"  # the stage of a user's own rules
_LONG_STAGE = 40  # jobs; such a stage also gets a line at each third


def stages_of(rules: Iterable[Any], is_ours: Callable[[Any], bool]) -> dict[str, str]:
    """Give the stage of each rule that runs a job, by the rule's name. It is its file's name."""
    return {
        rule.name: Path(str(rule.snakefile)).stem.capitalize() if is_ours(rule) else OTHER
        for rule in rules
        if not rule.norun
    }


class StageProgress:
    def __init__(self, jobs_by_rule: Mapping[str, int], stages: Mapping[str, str]) -> None:
        """Stages are shown in the order of their first rules."""
        self._stages = stages
        self._started = time.monotonic()
        self._done = Counter[str]()
        totals = Counter[str]()
        for rule, stage in stages.items():
            totals[stage] += jobs_by_rule.get(rule, 0)
        self._totals = {stage: total for stage, total in totals.items() if total}
        self._bars: Any = None
        if sys.stderr.isatty() and not os.environ.get(DEBUGGED):
            self._start_bars()
        else:
            planned = ", ".join(f"{stage.lower()} {n}" for stage, n in self._totals.items())
            print(f"Jobs to run: {planned or 'none'}", file=sys.stderr, flush=True)

    def finish_job(self, rule: str) -> None:
        stage = self._stages.get(rule, "")
        if stage not in self._totals:
            return
        self._done[stage] += 1
        done = self._done[stage]
        total = self._totals[stage]
        if self._bars:
            self._bars.update(self._bar_ids[stage], completed=done)
        elif done == total or (total >= _LONG_STAGE and done in (total // 3, 2 * total // 3)):
            seconds = time.monotonic() - self._started
            line = f"{stage}: {done} of {total} done, at {seconds:.0f} s"
            print(line, file=sys.stderr, flush=True)

    def stop(self) -> None:
        if self._bars:
            self._bars.stop()

    def _start_bars(self) -> None:
        from rich import console, progress  # only a terminal pays for the import

        self._bars = progress.Progress(
            progress.TextColumn("{task.description}"),
            progress.BarColumn(),
            progress.MofNCompleteColumn(),
            progress.TextColumn("jobs"),
            progress.TimeElapsedColumn(),
            console=console.Console(stderr=True),
            refresh_per_second=2,
        )
        self._bar_ids = {
            stage: self._bars.add_task(stage, total=total) for stage, total in self._totals.items()
        }
        self._bars.start()
