"""`becsat workflow`: Snakemake, on the packaged workflow."""

import os
import sys
from collections.abc import Sequence

from becsat.bundle import WORKFLOW_ROOT


def run_snakemake(arguments: Sequence[str]) -> None:
    """Become Snakemake, so that signals and the exit status are its own."""
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(WORKFLOW_ROOT / "Snakefile")]
    os.execv(sys.executable, [*command, *arguments])
