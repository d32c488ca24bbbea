"""Which formulas a block holds, and their form as columns."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NotRequired, TypedDict

import numpy as np

from becsat.formulas.cnf import Formula, from_arrays, literals_of, widths_of
from becsat.plumbing.storage.artifacts import Columns

IDENTITY = ("name", "k", "n", "m", "index")

ModelValues = dict[str, Any]  # as `Model.recorded` gives them


class RandomBlock(TypedDict):
    sample: str
    k: int
    n: int
    points: list[list[int]]  # for each number of clauses: m, the first index, and past the last
    graphs: NotRequired[int]  # of each formula


class CircuitBlock(TypedDict):
    sample: str
    circuits: list[list[str]]  # name and SHA-256


@dataclass(frozen=True)
class Instance:
    name: str  # its identity, from which every seed that concerns it is derived
    k: int  # the widest clause
    index: int
    generator_seed: int  # 0 for a circuit
    formula: Formula

    def identity(self) -> dict[str, str | int]:
        values = self.name, self.k, self.formula.variables, len(self.formula), self.index
        return dict(zip(IDENTITY, values, strict=True))


def as_columns(rows: list[dict]) -> Columns:
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


def pack_instances(instances: Iterable[Instance]) -> Columns:
    """Give a row for each formula, then all clause widths and all literals, one after another."""
    rows, literals, widths = [], [], []
    for instance in instances:
        rows.append(instance.identity() | {"generator_seed": instance.generator_seed})
        formula = instance.formula
        literals.append(literals_of(formula).astype(np.min_scalar_type(-formula.variables - 1)))
        widths.append(widths_of(formula).astype(np.min_scalar_type(instance.k)))
    return as_columns(rows) | {
        "widths": np.concatenate(widths),
        "literals": np.concatenate(literals),
    }


def unpack_instances(columns: Columns) -> Iterator[Instance]:
    clause = literal = 0
    fields = (columns[name].tolist() for name in (*IDENTITY, "generator_seed"))
    for name, k, n, m, index, seed in zip(*fields, strict=True):
        widths = columns["widths"][clause : clause + m]
        literals = columns["literals"][literal : literal + int(widths.sum())]
        yield Instance(name, k, index, seed, from_arrays(n, literals, widths))
        clause, literal = clause + m, literal + len(literals)
