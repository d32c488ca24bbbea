"""Where receipts enter Snakemake, which has no option for them. Check this after an upgrade.

Other rules, in a workflow that uses ours as a module, are left as they are.
"""

import atexit
import sys
from collections.abc import Callable
from typing import Any

import snakemake
from snakemake.exceptions import WorkflowError
from snakemake.jobs import Job
from snakemake.logging import logger

from becsat.errors import MachineError
from becsat.plumbing.jobs.due import ReceiptReason, give_reasons
from becsat.plumbing.jobs.hand_edits import keep_hand_edit, name_copies, reports_folder
from becsat.plumbing.jobs.mixing import mixing_notes
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.queries import answer_by_receipts, refuse_stale_reports
from becsat.plumbing.jobs.store import put_away

_NOT_HOOKED = (
    f"Error: Snakemake {snakemake.__version__} passes over becsat's receipts, and would call stale "
    "results up to date. becsat is tested with Snakemake 9.27; install that, as ./run does."
)
_remove_before_start = Job.remove_existing_output
_remove_after_failure = Job.cleanup


def refuse_unless_hooked(workflow: Any) -> list[str]:
    """Each of our rules has this as an input function, which no Snakemake can skip."""
    if not hasattr(workflow.dag, "goes_by_receipts"):
        sys.exit(_NOT_HOOKED)
    return []


def go_by_receipts(workflow: Any, finish_planning: Callable[[], None], spared: list[Any]) -> None:
    """`spared` holds the files and folders that are never to be called unused."""
    if "_build_dag" in vars(workflow):  # each `use rule` reads the Snakefile again
        return

    def build_dag_by_receipts() -> None:
        finish_planning()
        dag = workflow.dag
        _hook_into(dag)
        type(workflow)._build_dag(workflow)
        if workflow.is_main_process:
            for job in dag.jobs:
                if is_ours(job.rule) and not isinstance(dag.reason(job), ReceiptReason):
                    sys.exit(_NOT_HOOKED)
            answer_by_receipts(dag, spared)
            _name_copies_at_exit(workflow)
            if workflow.executor_plugin and not workflow.touch:  # a query has no executor
                for note in mixing_notes(dag):
                    logger.warning(note)

    workflow._build_dag = build_dag_by_receipts
    Job.remove_existing_output = _keeping_work(_remove_before_start)
    Job.cleanup = _keeping_work(_remove_after_failure)
    refuse_stale_reports(workflow)


def _hook_into(dag: Any) -> None:
    workflow, plain = dag.workflow, type(dag)

    async def update_by_receipts(**options: Any) -> None:
        if workflow.is_main_process:  # a cluster's node runs what it was sent
            give_reasons(dag, workflow.touch)
        await plain.update_needrun(dag, **options)

    async def check_only_other_dates(job: Any, outputs: Any) -> None:
        if not is_ours(job.rule):
            await plain.check_output_mtime(dag, job, outputs)

    dag.update_needrun = update_by_receipts
    dag.check_output_mtime = check_only_other_dates
    dag.goes_by_receipts = True


def _keeping_work(remove_outputs: Callable[..., Any]) -> Callable[..., Any]:
    async def keep_and_remove(job: Any, *arguments: Any, **options: Any) -> None:
        if is_ours(job.rule):
            planned = job.rule.planner(job.wildcards, job.input, job.output)
            outputs = [str(path) for path in job.output]
            try:
                for path in outputs:
                    keep_hand_edit(path, planned.results)
                put_away(planned.receipt, outputs, planned.results)
            except (OSError, MachineError) as error:
                raise WorkflowError(
                    f"{job.rule.name} would replace its files, and no copy could be kept: {error}"
                ) from None
        await remove_outputs(job, *arguments, **options)

    return keep_and_remove


def _name_copies_at_exit(workflow: Any) -> None:
    """At the exit, so that a failed, a stopped and a quiet run say it too, under any logger."""
    outputs = [path for rule in workflow.rules if is_ours(rule) for path in rule.output]
    folders = {folder.absolute() for folder in map(reports_folder, outputs) if folder}

    def name_after_a_run() -> None:
        # Without a scheduler, this call was a query, an unlock, or refused for another's lock.
        if workflow.scheduler is not None and not workflow.dryrun:
            for folder in sorted(folders):
                name_copies(folder)

    atexit.register(name_after_a_run)
