"""Python's debugger in a job, whose output otherwise goes to its log."""

import bdb
import io
import os
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout

from becsat.errors import BecsatError

DEBUGGED = "BECSAT_DEBUGGED"  # set under Snakemake's `--debug`


def _is_the_debuggers(end: BaseException) -> bool:
    """From Python 3.14, quitting at a breakpoint calls `sys.exit`."""
    return traceback.extract_tb(end.__traceback__)[-1].filename.endswith(("bdb.py", "pdb.py"))


def run_or_debug(work: Callable[[], None]) -> None:
    is_debugged = os.environ.get(DEBUGGED)
    if not is_debugged:
        sys.stdin = io.StringIO()  # a prompt that nobody sees must not wait
    with redirect_stdout(sys.__stdout__ if is_debugged else sys.stdout):
        try:
            work()
        except (bdb.BdbQuit, SystemExit) as end:
            if not _is_the_debuggers(end):
                raise
            advice = "to stop at a breakpoint, add --debug --cores 1"
            raise BecsatError("you quit the debugger" if is_debugged else advice) from None
        except Exception:
            if is_debugged:
                import pdb

                traceback.print_exc(file=sys.stdout)
                pdb.post_mortem()
            raise
