"""A job's log."""

import gc
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from pathlib import Path

from becsat.errors import BecsatError
from becsat.startup import late_start_up


@contextmanager
def logged(path: str) -> Iterator[None]:
    """Send a job's output and timing to its log, and a failure to the terminal as well."""
    start_up, started = time.process_time(), time.perf_counter()
    with Path(path).open("w", encoding="utf-8", errors="backslashreplace") as log:
        try:
            with redirect_stdout(log), redirect_stderr(log):
                yield
        except BecsatError as error:
            print(f"Error: {error}", file=log)
            sys.exit(f"Error: {error}")
        except Exception:
            traceback.print_exc(file=log)
            raise
        start_up += late_start_up()
        print(
            f"done in {time.perf_counter() - started:.2f} s; "
            f"CPU: {start_up:.2f} s to start, {time.process_time() - start_up:.2f} s to work",
            file=log,
        )
    gc.freeze()  # the job is over, and collecting its libraries' objects would only delay the exit
