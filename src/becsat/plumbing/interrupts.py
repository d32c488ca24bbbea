"""Keeping Ctrl-C out of the libraries that would lose it, or that it would leave half loaded."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any


def _can_be_interrupted() -> bool:
    is_main = threading.current_thread() is threading.main_thread()
    return is_main and callable(signal.getsignal(signal.SIGINT))


@contextmanager
def interrupt_put_off() -> Iterator[None]:
    """For a short step, such as an import: Ctrl-C takes effect at its end."""
    if not _can_be_interrupted():
        yield
        return
    arrived = []
    handler = signal.signal(signal.SIGINT, lambda *_: arrived.append(True))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
        if arrived:
            signal.raise_signal(signal.SIGINT)


def call_aside(function: Callable[[], Any]) -> Any:
    """For a long step, such as compiling: Ctrl-C ends the wait, and a thread finishes the step."""
    if not _can_be_interrupted():
        return function()
    from concurrent.futures import ThreadPoolExecutor

    executor = ThreadPoolExecutor(1)
    try:
        return executor.submit(function).result()
    finally:
        executor.shutdown(wait=False)
