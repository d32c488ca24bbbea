"""Reading numbers from the command line, and writing messages and progress to standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import click

from becsat.errors import whole_number
from becsat.wording import printable

_DELAY_SECONDS = 1


class _WholeNumber(click.ParamType):
    name = "integer"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> int:
        number = whole_number(str(value))
        if number is None:
            self.fail(f"{value!r} is not a whole number", param, ctx)
        return number


WHOLE_NUMBER = _WholeNumber()


def say(message: str) -> None:
    click.echo(f"becsat: {printable(message)}", err=True)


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
