"""Reading numbers from the command line, and writing to standard error."""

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
