"""The kernels' disk cache, which is never stale, and mends itself when it is damaged.

numba's own cache misses an edit to a callee in another file, and compiles again after an edit to
a comment. This one takes its place through numba's internals, so check it on an upgrade.
"""

import os
import pickle
import sys
from contextlib import ExitStack, suppress
from hashlib import sha256
from pathlib import Path
from typing import Any

import numba
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys
from numba.core.serialize import dumps
from platformdirs import user_cache_path

from becsat.plumbing.jobs.fingerprint import fingerprint
from becsat.plumbing.storage.files import atomic_write


class KernelCache:
    """A file for each signature and processor of one kernel. numba calls the `overload` methods."""

    def __init__(self, name: str, folder: Path) -> None:
        self.name = name
        self.cache_path = folder
        self.locks = ExitStack()  # whoever asked for the kernel closes this once it is there

    def load_overload(self, signature: Any, context: Any) -> Any:
        """Give the stored kernel, or else None and hold the lock for compiling it."""
        path = self._path(signature, context)
        if (compiled := _load(path, context)) is not None:
            return compiled
        from filelock import FileLock  # slow to import

        # Of the jobs that start together, one compiles and the others load its result.
        with suppress(OSError, NotImplementedError):  # without locks, each compiles for itself
            self.locks.enter_context(FileLock(path.with_suffix(".lock"), thread_local=False))
        return _load(path, context)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        if compiled.library.has_dynamic_globals:  # addresses that hold only in this process
            return
        path = self._path(signature, compiled.target_context)
        # On a full disk, the kernel still runs.
        with suppress(Exception), atomic_write(path) as stream:
            stream.write(dumps(compiled._reduce()))

    def _path(self, signature: Any, context: Any) -> Path:
        processor = context.codegen().magic_tuple()
        key = f"{signature} {processor} {numba.__version__} {sys.implementation.cache_tag}"
        return self.cache_path / f"{self.name}-{sha256(key.encode()).hexdigest()[:16]}.nbc"


def _load(path: Path, context: Any) -> Any:
    # numba would first import all that it can compile, which takes as long as a small job.
    rtsys.initialize(context)
    try:
        return CompileResult._rebuild(context, *pickle.loads(path.read_bytes()))
    except Exception:  # unpickling a damaged file can raise anything
        return None


def cache_folder(module: Path) -> Path | None:
    """Name a folder after the module's fingerprint, which covers all that its kernels call."""
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("becsat") / "kernels")
    folder = base / f"{module.stem}-{fingerprint(module)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None
