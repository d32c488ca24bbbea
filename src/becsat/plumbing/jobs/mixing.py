"""The note for a call that leaves other outputs in its folder, which have other settings."""

import shlex
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from becsat.plumbing.jobs.job import Job
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.receipts import receipts_in
from becsat.plumbing.jobs.settings import settings_behind, without_blocks
from becsat.wording import listed, printable

_MOST_KEYS = 8  # another preset changes dozens


def mixing_notes(dag: Any) -> Iterator[str]:
    """A workflow that uses ours as a module may have several runs, each under its prefix."""
    jobs = set(dag.bfs(dag.dependencies, *dag.targetjobs))  # fewer than all, under --until
    covered = {path for job in jobs for path in job.output}
    runs = {
        job.rule.planner.in_run("reports/config.yaml"): dag.reason(job).job
        for job in dag.needrun_jobs()
        if job in jobs and is_ours(job.rule)
    }
    for record, job in runs.items():
        if note := _note(job, record, covered):
            yield note


def _note(job: Job, record: str, covered: Collection[str]) -> str | None:
    receipts = receipts_in(f"{job.results}/receipts")
    made = {path for receipt in receipts for path in receipt.outputs}
    left = without_blocks(path for path in made if path not in covered)
    theirs = settings_behind(left, Path(), receipts)
    # An earlier release did not have every key.
    keys = [key for key, own in job.config.items() if theirs.get(key, [own]) != [own]]
    if not keys:
        return None
    if len(keys) > _MOST_KEYS:
        keys = [*keys[: _MOST_KEYS - 1], f"{len(keys) - _MOST_KEYS + 1} more keys"]
    note = (
        "Note: this call leaves the folder's other outputs as they are, "
        f"and differs from their settings in {listed(keys)}."
    )
    if record in left and settings_behind([record], Path(), receipts) == theirs:
        option = printable(shlex.quote(str(Path(record).absolute())))
        note += f"\nTo keep their settings, replace yours with: --configfile {option}"
    return note
