"""What a cluster's jobs cannot start with."""

import re
from pathlib import Path

from becsat.errors import BecsatError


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
