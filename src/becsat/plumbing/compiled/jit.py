"""The decorators that compile kernels."""

import inspect
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core.caching import NullCache

from becsat.errors import BecsatError
from becsat.plumbing.compiled.cache import KernelCache, cache_folder
from becsat.plumbing.interrupts import call_aside
from becsat.plumbing.jobs.edits import edited_among
from becsat.plumbing.jobs.fingerprint import dependencies
from becsat.plumbing.jobs.startup import counted_as_start_up

if numba.config.DISABLE_JIT:
    raise BecsatError("the kernels run only when compiled; unset NUMBA_DISABLE_JIT")

Compiled = Callable[..., Any]

# Kernels keep indices in unsigned arrays, which spares the test for a negative index, and compute
# with signed numbers, because numba makes a float of a sum that mixes the two kinds.
signed: Callable[[Any], int] = np.int64  # type: ignore[assignment]
unsigned: Callable[[Any], int] = np.uint64  # type: ignore[assignment]

# Without numba's runtime, compiled code can neither allocate an array nor count references to one.
# Counting is slow, and an interrupt would leave the counts raised, and the arrays never freed.
_njit = partial(numba.njit, _nrt=False, error_model="numpy", no_cfunc_wrapper=True)


def step(function: Compiled) -> Compiled:
    """Compile a part of a kernel. It is inlined, and Python cannot call it."""
    return _njit(forceinline=True, no_cpython_wrapper=True)(function)


def kernel(function: Compiled) -> Compiled:
    """Compile a function that Python or another kernel calls. Its caller gives it its arrays."""
    dispatcher = _njit(nogil=True)(function)
    module = Path(inspect.getfile(function))
    folder = cache_folder(module)
    if folder is None:
        return dispatcher
    cache = KernelCache(function.__name__, folder)
    load_or_compile = dispatcher.compile

    def compile_alone(signature: Any) -> Any:
        # After an edit, as before `importlib.reload`, the folder's name may be of other code.
        dispatcher._cache = NullCache() if edited_among(dependencies(module)) else cache
        with counted_as_start_up(), cache.locks:
            return load_or_compile(signature)

    dispatcher.compile = lambda signature: call_aside(partial(compile_alone, signature))
    return dispatcher
