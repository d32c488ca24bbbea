"""Where receipts enter Snakemake, which has no option for them. Check this after an upgrade.

Other rules, in a workflow that uses ours as a module, are left as they are.
"""

import sys
from collections.abc import Callable
from typing import Any

import snakemake

from becsat.plumbing.jobs.due import ReceiptReason, give_reasons
from becsat.plumbing.jobs.hand_edits import keep_hand_edits
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.queries import answer_by_receipts, refuse_stale_reports

_NOT_HOOKED = (
    f"Error: Snakemake {snakemake.__version__} passes over becsat's receipts, and would call stale "
    "results up to date. becsat is tested with Snakemake 9.27; install that, as ./run does."
)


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
        _hook_into(dag := workflow.dag)
        type(workflow)._build_dag(workflow)
        if workflow.is_main_process:
            if any(is_ours(j.rule) and type(dag.reason(j)) is not ReceiptReason for j in dag.jobs):
                sys.exit(_NOT_HOOKED)
            answer_by_receipts(dag, spared)

    workflow._build_dag = build_dag_by_receipts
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

    def keep_edits_and_start(jobs: Any) -> None:
        """Snakemake is about to delete these jobs' outputs."""
        if workflow.is_main_process and not (workflow.dryrun or workflow.touch):
            for job in (job for own in jobs for job in (own if own.is_group() else [own])):
                if is_ours(job.rule):
                    keep_hand_edits(dag.reason(job).job)
        plain.register_running(dag, jobs)

    dag.update_needrun = update_by_receipts
    dag.check_output_mtime = check_only_other_dates
    dag.register_running = keep_edits_and_start
    dag.goes_by_receipts = True
