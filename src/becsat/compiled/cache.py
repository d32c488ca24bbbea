"""The kernels' disk cache, which is never stale, and mends itself when it is damaged."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys
from platformdirs import user_cache_path

from becsat.runtime.fingerprint import fingerprint


class KernelCache(FunctionCache):
    """numba's cache, in a folder of our choice. It extends internals, so check it on an upgrade."""

    def __init__(self, function: Callable[..., Any], folder: Path) -> None:
        users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            super().__init__(function)
        finally:
            numba.config.CACHE_DIR = users_folder

    def load_overload(self, signature: Any, context: Any) -> Any:
        # numba would first import all that it can compile, which takes as long as a small job.
        rtsys.initialize(context)
        try:
            return self._load_overload(signature, context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):  # on a full disk, the kernel still runs
            super().save_overload(signature, compiled)


def cache_folder(module: Path) -> Path | None:
    """Name a folder after the module's fingerprint, since numba watches only the module itself."""
    base = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("becsat") / "kernels")
    folder = base / f"{module.stem}-{fingerprint(module)}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None
