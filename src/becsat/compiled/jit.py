"""The decorators that compile kernels, with a disk cache that is never stale or torn."""

import inspect
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
import numpy as np
from filelock import FileLock
from platformdirs import user_cache_path

from becsat.fingerprint import fingerprint
from becsat.startup import counted_as_start_up

Compiled = Callable[..., Any]

# Kernels keep indices in unsigned arrays, which spares the test for a negative index, and compute
# with signed numbers, because numba makes a float of a sum that mixes the two kinds.
signed: Callable[[Any], int] = np.int64  # type: ignore[assignment]
unsigned: Callable[[Any], int] = np.uint64  # type: ignore[assignment]


def step(function: Compiled) -> Compiled:
    """Compile a part of a kernel. It is inlined, cannot allocate, and Python cannot call it."""
    # Without numba's runtime, passing arrays around costs no atomic reference counts.
    return numba.njit(
        forceinline=True,
        _nrt=False,
        error_model="numpy",
        no_cpython_wrapper=True,
        no_cfunc_wrapper=True,
    )(function)


def kernel(function: Compiled) -> Compiled:
    """Compile a function that may allocate and that Python or another kernel calls."""
    options = {"error_model": "numpy", "nogil": True, "no_cfunc_wrapper": True}
    folder = _cache_folder(Path(inspect.getfile(function)))
    if folder is None:
        return numba.njit(**options)(function)

    users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        dispatcher = numba.njit(cache=True, **options)(function)
    finally:
        numba.config.CACHE_DIR = users_folder

    load_or_compile = dispatcher.compile

    def compile_alone(signature: Any) -> Any:
        # Of the jobs that start together, one compiles and the others load its result.
        with FileLock(folder / f"{function.__name__}.lock"), counted_as_start_up():
            return load_or_compile(signature)

    dispatcher.compile = compile_alone
    return dispatcher


def _cache_folder(module: Path) -> Path | None:
    """Name a folder after the module's fingerprint, since numba watches only the module itself."""
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("becsat") / "kernels")
    folder = base / f"{module.stem}-{fingerprint(module)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None
