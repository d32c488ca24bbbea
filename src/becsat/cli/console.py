"""Reading numbers from the command line, and writing to standard error."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import click

from becsat.errors import whole_number
from becsat.wording import printable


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
    from tqdm import tqdm

    with tqdm(
        total=total, unit=f" {unit}", unit_scale=True, disable=None, delay=1, leave=False
    ) as bar:
        yield lambda done: bar.update(done - bar.n)
