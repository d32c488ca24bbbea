"""The CPU time that a job spends getting ready after it has begun, for its log."""

import gc
import time
from collections.abc import Iterator
from contextlib import contextmanager

_seconds = 0.0


@contextmanager
def counted_as_start_up() -> Iterator[None]:
    """Count a late import, or the loading or compiling of a kernel. Uses may nest."""
    global _seconds
    before = _seconds - time.process_time()
    # What is made here is kept, so looking for garbage among it would be time lost.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()
        _seconds = before + time.process_time()


def late_start_up() -> float:
    return _seconds
