"""Making Snakemake 9.27 say why a cluster's group of jobs failed. Check this after an upgrade."""

from typing import Any

from snakemake.jobs import GroupJob

_log_error = GroupJob.log_error


def _log_error_with_cause(group: GroupJob, msg: str | None = None, **details: Any) -> None:
    _log_error(group, msg, cause=msg, **details)


def keep_causes_of_failed_groups() -> None:
    # Snakemake drops the executor's message, such as that sbatch refused the group.
    GroupJob.log_error = _log_error_with_cause
    # The Slurm plugin asks for this to report a rejected account, and hangs without it.
    GroupJob.rule = property(lambda group: next(iter(group.jobs)).rule)
