"""What Snakemake 9.27 gets wrong on a cluster. Check this after an upgrade."""

import re
from pathlib import Path
from typing import Any

from snakemake.jobs import GroupJob

from becsat.errors import BecsatError

_log_error = GroupJob.log_error


def refuse_unquoted_paths(python: str, workflow_root: Path) -> None:
    """Snakemake's commands for a cluster leave Python's path unquoted, and half quote ours."""
    for name, path, unsafe in (
        ("Python", python, r"""[\s"'`$\\&;|<>()]"""),
        ("the workflow", str(workflow_root), r"""["`$\\]"""),
    ):
        if sign := re.search(unsafe, path):
            raise BecsatError(
                f"no job could start on the cluster, since the path of {name} has {sign[0]!r} "
                f"in it: {path}. Move becsat and its environment to a plainer path."
            )


def _log_error_with_cause(group: GroupJob, msg: str | None = None, **details: Any) -> None:
    _log_error(group, msg, cause=msg, **details)


def keep_causes_of_failed_groups() -> None:
    # Snakemake drops the executor's message, such as that sbatch refused the group.
    GroupJob.log_error = _log_error_with_cause
    # The Slurm plugin asks for this to report a rejected account, and hangs without it.
    GroupJob.rule = property(lambda group: next(iter(group.jobs)).rule)
