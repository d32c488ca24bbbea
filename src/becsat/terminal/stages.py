"""Progress by stage: live bars on a terminal, and a line for each finished stage elsewhere."""

import re
import sys
import time
from collections import Counter
from collections.abc import Mapping
from typing import Any

# In the order shown. A rule belongs to the first stage whose pattern starts its name.
_STAGES = {
    "Formulas": "generate_|fetch_|encode_",
    "Graphs": "grow_|trace_",
    "Causes": "find_|vary_|scan_|dissect_|watch_",
    "Solvers": "run_|solve_|replicate_",
    "Labels": "label_",
    "Your files": "examine_|collect_inputs",
    "Statistics": "summarize_|collect_|fit_",
    "Report": "report_|write_|compare_|verify|reference",
}


def stage_of(rule: str) -> str | None:
    return next((stage for stage, start in _STAGES.items() if re.match(start, rule)), None)


class StageProgress:
    def __init__(self, jobs_by_rule: Mapping[str, int]) -> None:
        self._started, self._done = time.monotonic(), Counter[str]()
        self._totals = {
            stage: total
            for stage in _STAGES
            if (total := sum(n for rule, n in jobs_by_rule.items() if stage_of(rule) == stage))
        }
        self._bars: Any = None
        if sys.stderr.isatty():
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
            self._ids = {s: self._bars.add_task(s, total=n) for s, n in self._totals.items()}
            self._bars.start()
        else:
            planned = ", ".join(f"{stage.lower()} {n}" for stage, n in self._totals.items())
            print(f"Jobs to run: {planned or 'none'}", file=sys.stderr, flush=True)

    def finish_job(self, rule: str) -> None:
        if (stage := stage_of(rule)) not in self._totals or stage is None:
            return
        self._done[stage] += 1
        done, total = self._done[stage], self._totals[stage]
        if self._bars:
            self._bars.update(self._ids[stage], completed=done)
        elif done == total or (total >= 40 and done in (total // 3, 2 * total // 3)):
            seconds = time.monotonic() - self._started
            print(
                f"{stage}: {done} of {total} done, at {seconds:.0f} s", file=sys.stderr, flush=True
            )

    def stop(self) -> None:
        if self._bars:
            self._bars.stop()
