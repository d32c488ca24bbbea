"""The options that several subcommands share."""

import sys
from collections.abc import Callable
from dataclasses import fields
from typing import TYPE_CHECKING, Any

import click

from becsat.cli.console import WHOLE_NUMBER
from becsat.formulas.options import ENCODINGS, ReadOptions
from becsat.graphs.model import ALGORITHMS, CHOICES, SWITCHES, Model

if TYPE_CHECKING:
    from becsat.formulas.reading import Parsed

Decorator = Callable[[Any], Any]

_HELP = {
    "first_clause": "Which clause starts the graph.",
    "distance": "Count all shared literals, or only those in the same place.",
    "second_node": "The second node's first connectivity.",
    "arrival": "The order of the clauses; random is a control.",
    "constant_fitness": "A control: ignore the formula.",
    "head_start": "A control: the first n links go to the first node.",
}


def _together(*decorators: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def _option(name: str, **kind: Any) -> Decorator:
    return click.option(f"--{name.replace('_', '-')}", help=_HELP.get(name), **kind)


seed = click.option("--seed", type=WHOLE_NUMBER, default=1, help="Same seed, same output.")
as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
formula_file = _together(
    click.argument("file"),
    click.option(
        "--frames",
        type=WHOLE_NUMBER,
        metavar="K",
        help="Unroll a circuit through frames 0 to K, from its reset state.",
    ),
    click.option(
        "--encoding",
        type=click.Choice(ENCODINGS),
        default=ENCODINGS[0],
        help="Clauses for every gate of a circuit, or only those that its output needs.",
    ),
    click.option("--three-cnf", is_flag=True, help="Convert to clauses of three literals."),
    click.option("--lenient", is_flag=True, help="Accept a wrong or missing DIMACS header."),
)
model = _together(
    click.option("--model", type=click.Choice(ALGORITHMS), default=Model.algorithm),
    click.option(
        "--theta", default=Model.theta, help="What an outgoing link adds to connectivity."
    ),
    click.option(
        "--rho", type=WHOLE_NUMBER, default=Model.rho, help="Targets that a new node draws."
    ),
    *(_option(name, type=click.Choice(words), default=words[0]) for name, words in CHOICES.items()),
    *(_option(name, is_flag=True) for name in SWITCHES),
)


def model_of(given: dict[str, Any]) -> dict[str, Any]:
    """Pick the model's options, under their names in the Python interface."""
    return {name: given[name] for name in ("model", "theta", "rho", *CHOICES, *SWITCHES)}


def read(given: dict[str, Any]) -> "Parsed":
    from becsat.formulas.reading import parse_formula
    from becsat.plumbing.storage.decoding import read_file, read_stream

    options = ReadOptions(**{field.name: given[field.name] for field in fields(ReadOptions)})
    if given["file"] == "-":
        return parse_formula(read_stream(sys.stdin.buffer, "<stdin>"), "<stdin>", options)
    return parse_formula(read_file(given["file"]), given["file"], options)
