"""The errors that users are meant to see, and the checks that raise them."""

import math
from collections.abc import Collection
from decimal import Decimal
from numbers import Integral, Real

_ROUNDING = 1e-12  # relative; many steps such as 0.1 add up their errors


class BecsatError(ValueError):
    """Bad input: a file, an argument or a config value. The message names the cause."""


class MachineError(BecsatError):
    """A failure of the machine and not of a file's content, so a later try may succeed."""


class ChangedFileError(BecsatError):
    """A file no longer holds the bytes that the run was planned with."""


def with_name(name: str, error: BecsatError) -> BecsatError:
    """Put a file's name before an error's message, and keep its class."""
    return type(error)(f"{name}: {error}")


def error_at(name: str, line: int, cause: str) -> BecsatError:
    """Build the error for one line of a file."""
    return BecsatError(f"{name}, line {line}: {cause}")


def checked_integer(name: str, value: object, low: int, high: int) -> int:
    """Return `value` if it is a whole number from `low` to `high`, be it 1000, 1e3 or 4.1 * 100."""
    whole = None
    if isinstance(value, Integral):
        whole = int(value)
    elif isinstance(value, Real) and math.isfinite(value):
        nearest = round(float(value))
        if math.isclose(value, nearest, rel_tol=_ROUNDING, abs_tol=_ROUNDING):
            whole = nearest
    if isinstance(value, bool) or whole is None or not low <= whole <= high:
        raise BecsatError(f"{name} must be a whole number from {low} to {high}, not {value!r}")
    return whole


def checked_chance(name: str, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not 0 <= float(value) <= 1:
        raise BecsatError(f"{name} must be a number from 0 to 1, not {value!r}")
    return float(value)


def whole_number(text: str) -> int | None:
    """Read `1000` or `1e3`, without the rounding of a float; None if it is no whole number."""
    try:
        number = Decimal(text)
        return int(number) if abs(number) < 10**30 and number == int(number) else None
    except ArithmeticError:
        return None


def check_choice(name: str, value: object, choices: Collection[str]) -> None:
    """Refuse a `value` that is not among `choices`."""
    if not isinstance(value, str) or value not in choices:
        raise BecsatError(f"{name} must be one of {', '.join(choices)}, not {value!r}")


def quoted(token: bytes) -> str:
    """Show a piece of a file in a message: short, on one line, without control characters."""
    return ascii(token[:30].decode(errors="replace")) + ("..." if len(token) > 30 else "")
