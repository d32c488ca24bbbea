"""Numbers and lists, as sentences and tables show them."""

from collections.abc import Iterable
from math import isinf, isnan


def number(value: float, digits: str = ".2f") -> str:
    """`digits` is a format specification, such as ".1%"."""
    if isnan(value):
        return "not measured"
    if isinf(value):
        return "none"
    return format(value, digits).replace("-", "−").replace(",", "\u202f").replace("%", "\xa0%")


def interval(value: float, low: float, high: float, digits: str = ".2f") -> str:
    if isnan(low) or low == high:
        return number(value, digits)
    return f"{number(value, digits)} ({number(low, digits)} to {number(high, digits)})"


def span(values: Iterable[float], digits: str = ".2f") -> str:
    """Give the range of some values, or the one value that they share."""
    known = [value for value in values if not isnan(value)] or [float("nan")]
    return " to ".join(dict.fromkeys(number(end(known), digits) for end in (min, max)))


def listed(items: Iterable[object]) -> str:
    """Join "n = 10", "n = 25" and "n = 50" as "n = 10, 25 and 50"."""
    words = [str(item) for item in items]
    names = {word.partition(" = ")[0] for word in words}
    if len(names) == 1 and all(word.count(" = ") == 1 for word in words):
        words[1:] = [word.partition(" = ")[2] for word in words[1:]]
    elif any("," in word for word in words):
        return "; ".join(words)
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def printable(text: str) -> str:
    """Keep text on one line and free of control codes, whatever a file's name in it holds."""
    return "".join(c if c.isprintable() or c in "\xa0\u202f" else ascii(c)[1:-1] for c in text)


def percent(share: float, decimals: int = 0) -> str:
    return number(share, f".{decimals}%")


def exact_percent(share: float) -> str:
    """For a setting, which is not to be rounded."""
    return f"{100 * share:g}\xa0%"


def p_value(p: float, decimals: int = 3) -> str:
    smallest = 10**-decimals
    return f"<\xa0{smallest:g}" if p < smallest else number(p, f".{decimals}f")


def k_sat(widths: Iterable[int]) -> str:
    return listed(f"{k}-SAT" for k in widths)


def option_name(key: str) -> str:
    return {"theta": "θ", "rho": "ρ"}.get(key, key.replace("_", " "))


def option(key: str, value: object) -> str:
    """Give an option of the model with its value, as "θ = 0.9"."""
    return f"{option_name(key)} = {str(value).lower().removesuffix('.0')}"


def sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def count(value: float) -> str:
    return number(value, ",.0f")


def with_tally(verdict: str, tally: str) -> str:
    return f"{verdict} ({tally})" if tally else verdict
