"""One job of the workflow: a stage's function, called with its task and files, and logged."""

import gc
import json
import os
import signal
import sys
import time
import traceback
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

from becsat.errors import BecsatError
from becsat.runtime import receipts
from becsat.runtime.loading import load
from becsat.runtime.notes import ERROR, tell
from becsat.runtime.startup import late_start_up


def run_job(name: str, code: str, log_path: str, *files: str) -> None:
    """`files` are the outputs, `--` and the inputs. The task is JSON on standard input.

    The function may return those of its outputs that the next run should make again.
    """
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    started = time.perf_counter()
    split = files.index("--")
    targets = [path for path in files[:split] if path]
    sources = [path for path in files[split + 1 :] if path not in ("", receipts.ALARM)]
    status = 1
    with (
        Path(log_path).open("w", buffering=1, encoding="utf-8", errors="backslashreplace") as log,
        redirect_stdout(log),
        redirect_stderr(log),
    ):
        try:
            # A library's objects are never garbage, and searching them would be time lost.
            gc.disable()
            function = load(name)
            gc.freeze()
            gc.set_threshold(50_000)
            gc.enable()
            start_up = time.process_time()
            task = json.load(sys.stdin)
            receipt = receipts.receipt_for(name, code, task, sources)
            receipts.withdraw(targets)
            provisional = function(task, sources, targets) or []
            receipts.issue([path for path in targets if path not in provisional], receipt)
            start_up += late_start_up()
            print(
                f"done in {time.perf_counter() - started:.2f} s; "
                f"CPU: {start_up:.2f} s to start, {time.process_time() - start_up:.2f} s to work"
            )
            status = 0
        except BecsatError as error:
            tell(ERROR, str(error))
        except Exception as error:
            traceback.print_exc()
            tell(ERROR, f"{type(error).__name__}: {error}")
    os._exit(status)  # every file is closed, and unloading the libraries would only delay the end
