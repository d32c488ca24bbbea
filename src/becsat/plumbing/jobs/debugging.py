"""Python's debugger in a job, whose output otherwise goes to its log."""

import os
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout

from becsat.errors import BecsatError

DEBUGGED = "BECSAT_DEBUGGED"  # set under Snakemake's `--debug`


def _refuse_breakpoint() -> None:
    raise BecsatError("to stop at breakpoint(), add --debug --cores 1")


def run_or_debug(work: Callable[[], None]) -> None:
    if not os.environ.get(DEBUGGED):
        sys.breakpointhook = _refuse_breakpoint
        return work()
    import bdb
    import pdb

    with redirect_stdout(sys.__stdout__):
        try:
            work()
        except bdb.BdbQuit:
            raise BecsatError("you quit the debugger") from None
        except Exception:
            traceback.print_exc(file=sys.stdout)
            pdb.post_mortem()
            raise
