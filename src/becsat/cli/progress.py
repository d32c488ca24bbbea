"""A progress bar on standard error, for a command that takes a while."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

_DELAY_SECONDS = 1


@contextmanager
def progress_bar(total: int, unit: str) -> Iterator[Callable[[int], object]]:
    """Yield a function that takes the work done. The bar shows on a terminal, after a second."""
    due = time.monotonic() + _DELAY_SECONDS
    draw = None

    def show(done: int) -> None:
        nonlocal draw
        if draw is None and time.monotonic() >= due and sys.stderr.isatty():
            draw = stack.enter_context(_drawn_bar(total, unit))
        if draw is not None:
            draw(done)

    with ExitStack() as stack:
        yield show


@contextmanager
def _drawn_bar(total: int, unit: str) -> Iterator[Callable[[int], object]]:
    from rich.console import Console  # slow to import, and a quick command draws no bar
    from rich.progress import Progress, TextColumn

    count = TextColumn(f"{{task.completed:,}} of {total:,} {unit}")
    columns = (*Progress.get_default_columns(), count)
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        # Ctrl-C ends a command at once, which would leave the cursor hidden.
        progress.console.show_cursor()
        task = progress.add_task("", total=total)
        yield lambda done: progress.update(task, completed=done)
