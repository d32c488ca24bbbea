"""Snakemake's options that describe a run. They read its own records, and must read receipts."""

import sys
from collections.abc import AsyncIterator
from pathlib import Path
from typing import Any

from snakemake.logging import logger
from snakemake.settings.enums import RerunTrigger

from becsat.plumbing.jobs.hand_edits import KEPT
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.store import STORE


def answer_by_receipts(dag: Any, spared: list[Any]) -> None:
    """Call this once the DAG is built."""
    ours = {path: job for job in dag.jobs if is_ours(job.rule) for path in job.output}

    async def list_changes(kind: Any) -> list[str]:
        others = set(await type(dag).get_outputs_with_changes(dag, kind)) - set(ours)
        return sorted(others) + [p for p in ours if dag.reason(ours[p]).by_kind.get(str(kind))]

    async def summary(detailed: bool) -> AsyncIterator[str]:
        async for line in type(dag).summary(dag, detailed):
            path, *middle, status, plan = line.split("\t")
            if path in ours and status != "missing":
                status = "stale" if dag.needrun(ours[path]) else "ok"
            yield "\t".join([path, *middle, status, plan])

    dag.get_outputs_with_changes = list_changes
    dag.summary = summary
    dag.list_untracked = lambda: _list_untracked(dag, spared)
    if set(dag.workflow.rerun_triggers) != RerunTrigger.all():
        logger.warning("becsat ignores --rerun-triggers; --touch keeps results after a code edit.")


def _list_untracked(dag: Any, spared: list[Any]) -> None:
    """Outside a run's two folders, any file may be the `inputs` of another call."""
    folders = set()
    used = [*spared, *(path for job in dag.jobs for path in (*job.input, *job.output, *job.log))]
    for in_run in {rule.planner.in_run for rule in dag.rules if is_ours(rule)}:
        folders |= {in_run("results/"), in_run("reports/")}
        used += map(in_run, ["results/receipts", f"results/{STORE}", f"reports/{KEPT}"])
    logger.warning(f"Only these folders are searched: {', '.join(sorted(folders))}")
    places = {Path(path).resolve() for path in used}
    for file in sorted(file for folder in folders for file in Path(folder).rglob("[!.]*")):
        if file.is_file() and places.isdisjoint([file.resolve(), *file.resolve().parents]):
            print(file)


def refuse_stale_reports(workflow: Any) -> None:
    """`--report` shows the settings of its own command line, whichever made the results."""

    def create_report(*arguments: Any, **options: Any) -> None:
        workflow._prepare_dag(forceall=False, ignore_incomplete=False, lock_warn_only=True)
        workflow._build_dag()
        reasons = [workflow.dag.reason(job) for job in workflow.dag.jobs if is_ours(job.rule)]
        if any(reason.changes or reason.edits for reason in reasons):
            sys.exit(
                "Error: the results are not those of these settings and this code. Give --report "
                "the run's own --config, or run without --report first; -n says what differs."
            )
        type(workflow).create_report(workflow, *arguments, **options)

    workflow.create_report = create_report
