"""Snakemake's `--config` and `--configfile`: spelling a nested key, and giving them only once."""

import json
import re
import shlex
from collections import Counter
from collections.abc import Iterator, Sequence

from becsat.errors import BecsatError

_OPTION = re.compile(r"(?:(--config|--configfiles?)(?:=(.*))?|(-C)(.+)?)", re.DOTALL)
_DOTTED = re.compile(r"([A-Za-z_]\w*(?:\.\w+)+)=(.*)", re.DOTALL)
_PLAIN = re.compile(r"[\w.+-]+|[\[{\"'].*", re.DOTALL)


def config_argument(path: Sequence[str], value: str) -> str:
    """Spell `model.theta=0.5` as Snakemake takes it: `model={theta: 0.5}`."""
    if len(path) > 1 and not _PLAIN.fullmatch(value):
        value = json.dumps(value)
    for key in reversed(path[1:]):
        value = f"{{{key}: {value}}}"
    return f"{path[0]}={value}"


def _owned(arguments: Sequence[str]) -> Iterator[tuple[str | None, str | None]]:
    """Give each argument with the one of the two options that takes it; an option, with None."""
    owner = None
    for place, argument in enumerate(arguments):
        if argument == "--":
            yield from ((None, rest) for rest in arguments[place:])
            return
        if option := _OPTION.fullmatch(argument):
            owner = "--configfile" if "file" in (option[1] or "") else "--config"
            yield owner, None
            if attached := option[2] or option[4]:
                yield owner, attached
                owner = None
        else:
            owner = None if argument.startswith("-") else owner
            yield owner, argument


def merge_repeats(arguments: Sequence[str]) -> list[str]:
    """Give each option once, with all its values, and dotted keys in Snakemake's spelling."""
    targets, others = [], []
    values: dict[str, list[str]] = {"--configfile": [], "--config": []}
    for owner, argument in _owned(arguments):
        if argument is None:
            continue
        if owner is None:
            others.append(argument)
        elif owner == "--config" and "=" not in argument:
            targets.append(argument)  # Snakemake would take it for a value
        elif owner == "--config" and (dotted := _DOTTED.fullmatch(argument)):
            values[owner].append(config_argument(dotted[1].split("."), dotted[2]))
        else:
            values[owner].append(argument)
    options = [word for option, given in values.items() if given for word in (option, *given)]
    end = others.index("--") if "--" in others else len(others)
    return [*targets, *others[:end], *options, *others[end:]]


def refuse_repeats(arguments: Sequence[str]) -> None:
    """Snakemake keeps only the last of a repeated option, and says nothing."""
    options = [owner for owner, argument in _owned(arguments) if argument is None]
    for option, count in Counter(options).items():
        if count > 1:
            raise BecsatError(
                f"{option} is given {count} times, and Snakemake would drop all but the last. "
                f"Type: snakemake {shlex.join(merge_repeats(arguments))}"
            )
