"""One job of the workflow: a function, called with its rule's files and params, and logged."""

import ast
import gc
import inspect
import json
import os
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from functools import partial
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import PACKAGE
from becsat.plumbing.jobs.debugging import DEBUGGED, run_or_debug
from becsat.plumbing.jobs.edits import edited_among, tie_bytecode_to_text
from becsat.plumbing.jobs.fingerprint import digest_of
from becsat.plumbing.jobs.hand_edits import watch_reports
from becsat.plumbing.jobs.notes import ERROR, TAKEN_BACK, tell
from becsat.plumbing.jobs.receipts import Receipt, as_recorded, checksum, write_receipt
from becsat.plumbing.jobs.startup import late_start_up
from becsat.plumbing.jobs.store import drop, take_back
from becsat.plumbing.storage.files import Files, paths_in, remove_partial_files

FORCED = "BECSAT_FORCED"  # the rules and files that the user forces, as a JSON list
_NAMES = ("numba", "numpy", "scipy", "pandas", "pyarrow", "networkx", "matplotlib", "seaborn")
_LIBRARIES = {name: name for name in _NAMES} | {"pysat": "python-sat"}  # by the name imported


class Job(NamedTuple):
    """What the Snakefile has planned. It reaches the job on file descriptor 3."""

    rule: str
    function: str  # package.module:function, under becsat
    input: dict[str, Any]  # by name: a path, or a list of them
    output: dict[str, Any]
    params: dict[str, Any]
    modules: list[str]  # whose EXHIBIT the function builds
    code: dict[str, str]
    log: str
    receipt: str
    results: str  # the folder
    config: dict[str, Any]
    versions: dict[str, str]

    def __str__(self) -> str:
        return ascii(tuple(self))

    def planned_code(self) -> dict[str, str]:
        """Which file a rule gives which name is part of its code."""
        wiring = ascii([self.function, self.input, self.output])
        return self.code | {"the rule": sha256(wiring.encode()).hexdigest()[:16]}


def _load(job: Job) -> Callable[[], Any]:
    module, _, name = job.function.partition(":")
    function = getattr(import_module(f"becsat.{module}"), name)
    arguments = dict(job.params)
    if job.input:
        arguments["input"] = Files(**job.input)
    if job.output:
        arguments["output"] = Files(**job.output)
    if job.modules:
        arguments["modules"] = [import_module(f"becsat.{module}") for module in job.modules]
    try:
        inspect.signature(function).bind(**arguments)
    except TypeError as error:
        file = inspect.getfile(function)
        raise BecsatError(f"{file}: {name} does not fit its rule: {error}") from None
    return partial(function, **arguments)


def _refuse_edits(files: list[Path]) -> None:
    if files:
        raise BecsatError(f"{files[0]} was edited after this run was planned; run again")


def _versions() -> dict[str, str]:
    loaded = {library: sys.modules.get(name) for name, library in _LIBRARIES.items()}
    versions = {library: module.__version__ for library, module in loaded.items() if module}
    return {"python": sys.version.split()[0]} | versions


def _ready_to_call(job: Job, code: dict[Path, str]) -> Callable[[], Any]:
    _refuse_edits([file for file, digest in code.items() if digest_of(file) != digest])
    tie_bytecode_to_text(file for file in code if PACKAGE not in file.parents)  # the user's own
    # A library's objects are never garbage, and searching them would be time lost.
    gc.disable()
    function = _load(job)
    gc.freeze()
    gc.set_threshold(50_000)
    gc.enable()
    _refuse_edits(edited_among(code))
    return function


def _run(job: Job) -> None:
    started = time.perf_counter()
    inputs = {path: checksum(path) for path in paths_in(job.input)}
    receipt = Receipt(as_recorded(job.params), job.planned_code(), inputs, {}, job.config, {})
    outputs = paths_in(job.output)
    for path in outputs:
        remove_partial_files(path)
    written = watch_reports(outputs, job.results)
    is_forced = not {job.rule, *outputs}.isdisjoint(json.loads(os.environ.get(FORCED, "[]")))
    if not is_forced and take_back(receipt, job.receipt, job.results):
        for path in outputs:
            print(TAKEN_BACK + path)
        return

    code = {Path(os.path.normpath(PACKAGE / name)): digest for name, digest in job.code.items()}
    function = _ready_to_call(job, code)
    # From here on, an edit matters only to what has yet to be read.
    loaded = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    start_up = time.process_time()
    should_be_tried_again = function()
    _refuse_edits(edited_among(file for file in code if str(file) not in loaded))
    if job.output and not should_be_tried_again:
        made = {path: written.get(path) or checksum(path) for path in outputs}
        versions = job.versions | _versions()
        write_receipt(job.receipt, receipt._replace(outputs=made, versions=versions))
        drop(receipt, job.results)  # what was forced, or came back damaged
    start_up += late_start_up()
    print(
        f"done in {time.perf_counter() - started:.2f} s; "
        f"CPU: {start_up:.2f} s to start, {time.process_time() - start_up:.2f} s to work"
    )


def _with_its_place(error: Exception) -> str:
    """Name the last line of our own code that the error passed through."""
    frames = traceback.extract_tb(error.__traceback__)
    *_, last = (frame for frame in frames if PACKAGE in Path(frame.filename).parents)
    return f"{last.filename}, line {last.lineno}: {type(error).__name__}: {error}"


def _explanation(error: Exception) -> list[str]:
    notes = getattr(error, "__notes__", [])
    if isinstance(error, BecsatError):
        return [str(error), *notes]
    lines = [_with_its_place(error), *notes]
    if not os.environ.get(DEBUGGED):
        lines.append("To stop there in Python's debugger, add --debug --cores 1")
    return lines


def run_job() -> None:
    """A function that returns True gets no receipt, so that the next run calls it again."""
    with os.fdopen(3) as plan:  # standard input is left to the debugger
        job = Job(*ast.literal_eval(plan.read()))
    status = 1
    with (
        Path(job.log).open("w", buffering=1, encoding="utf-8", errors="backslashreplace") as log,
        redirect_stdout(log),
        redirect_stderr(log),
    ):
        try:
            run_or_debug(partial(_run, job))
            status = 0
        except Exception as error:
            if not isinstance(error, BecsatError):
                traceback.print_exc()
            tell(ERROR, "\n".join(_explanation(error)))
    os._exit(status)  # every file is closed, and unloading the libraries would only delay the end
