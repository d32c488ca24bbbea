"""Snakemake's command line: read by its own table of options, and spelt as it takes it."""

import argparse
import json
import re
import shlex
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NoReturn

from becsat.errors import BecsatError

_DOTTED = re.compile(r"([A-Za-z_]\w*(?:\.\w+)+)=(.*)", re.DOTALL)
_PLAIN = re.compile(r"[\w.+-]+|[\[{\"'].*", re.DOTALL)
_MERGED = ("--configfile", "--config")


def config_argument(path: Sequence[str], value: str) -> str:
    """Spell `model.theta=0.5` as Snakemake takes it: `model={theta: 0.5}`."""
    if len(path) > 1 and not _PLAIN.fullmatch(value):
        value = json.dumps(value)
    for key in reversed(path[1:]):
        value = f"{{{key}: {value}}}"
    return f"{path[0]}={value}"


class CommandLine(argparse.ArgumentParser):
    """Unlike Snakemake's parser, it keeps repeated options, and finds a target anywhere."""

    def __init__(self, arguments: Sequence[str]) -> None:
        from snakemake.cli import get_argument_parser  # slow to import

        super().__init__(add_help=False)
        self.targets: list[str] = []
        self.options: dict[str, list[list[str]]] = defaultdict(list)  # by name, each time's values
        for option in get_argument_parser()._actions:
            if names := option.option_strings:
                self.add_argument(*names, nargs=option.nargs, action=_Keep, default=option)
        self.targets += [word for word in self.parse_known_args(arguments)[1] if word != "--"]
        if unknown := [word for word in self.targets if word.startswith("-")]:
            self.error(f"Snakemake has no option {unknown[0]}")

    def error(self, message: str) -> NoReturn:
        raise BecsatError(message)

    def values(self, name: str) -> list[str]:
        return [value for values in self.options[name] for value in values]

    def words(self) -> list[str]:
        """Give the targets first, and `--configfile` and `--config` once, with all their values."""
        words = list(self.targets)
        for name, times in self.options.items():
            for values in times if name not in _MERGED else []:
                is_dashed = len(values) == 1 and values[0].startswith("-")
                words += [f"{name}={values[0]}"] if is_dashed else [name, *values]
        if files := self.values("--configfile"):
            words += ["--configfile", *files]
        if pairs := self.values("--config"):
            words += ["--config", *map(_in_braces, pairs)]
        return words


class _Keep(argparse.Action):
    """Keep the words after an option, which is `default`. Those that it cannot take are targets."""

    def __call__(self, line: Any, _: Any, given: Any, option_string: str | None = None) -> None:
        name = next(name for name in self.option_strings if name.startswith("--"))
        values: list[str] = []
        for word in [given] if isinstance(given, str) else given or []:
            is_needed = self.nargs is None or (self.nargs == "+" and not values)
            (values if is_needed or _can_take(self.default, word) else line.targets).append(word)
        line.options[name].append(values)


def _can_take(option: argparse.Action, word: str) -> bool:
    if option.choices:
        return word in map(str, option.choices)
    takes_pairs = "=" in str(option.metavar) or option.dest in ("groups", "group_components")
    return "=" in word or not takes_pairs


def _in_braces(pair: str) -> str:
    dotted = _DOTTED.fullmatch(pair)
    return config_argument(dotted[1].split("."), dotted[2]) if dotted else pair


def refuse_repeats(arguments: Sequence[str]) -> None:
    """Snakemake keeps only the last of a repeated option, and says nothing."""
    try:
        line = CommandLine(arguments)
    except BecsatError:
        return  # the arguments of another program, which uses Snakemake's API
    for name in _MERGED:
        if (count := len(line.options[name])) > 1:
            raise BecsatError(
                f"{name} is given {count} times, and Snakemake would drop all but the last. "
                f"Type: snakemake {shlex.join(line.words())}"
            )
