"""The CNF formula."""

from collections.abc import Iterable, Iterator, Mapping
from hashlib import sha256
from itertools import pairwise
from numbers import Integral
from typing import Self

import numpy as np

from becsat.errors import BecsatError, checked_integer
from becsat.formulas.limits import MAX_VARIABLES, check_size
from becsat.plumbing.compiled.seeds import MAX_SEED, derive_seed


class Formula:
    """A CNF formula that cannot be changed. Iterating gives its clauses; `len` counts them.

    Parameters
    ----------
    clauses
        Lists of signed, non-zero integers, as in DIMACS.
    variables
        The number of variables. By default, the largest one that occurs.

    Raises
    ------
    BecsatError
        If a literal is not a non-zero integer, or names a variable past `variables`.

    Examples
    --------
    >>> formula = Formula([[1, -2], [2, 3]])
    >>> formula.variables, len(formula), formula.clauses
    (3, 2, [[1, -2], [2, 3]])
    """

    __slots__ = ("_literals", "_starts", "_variables")

    def __init__(self, clauses: Iterable[Iterable[int]], variables: int | None = None) -> None:
        literals: list[int] = []
        widths = []
        for number, clause in enumerate(_items(clauses, "a formula", "clauses")):
            members = _items(clause, f"clause {number}", "integers")
            for literal in members:
                if type(literal) is not int and (
                    isinstance(literal, bool) or not isinstance(literal, Integral)
                ):
                    raise BecsatError(f"clause {number} holds {literal!r}, which is no integer")
            literals += map(int, members)
            widths.append(len(members))
        largest = max(map(abs, literals), default=0)
        check_size("the formula has", variables=largest)
        self._store(
            largest if variables is None else variables,
            np.array(literals, dtype=np.int32),
            np.array(widths, dtype=np.int64),
        )

    def _store(self, variables: int, literals: np.ndarray, widths: np.ndarray) -> None:
        """Check everything that the kernels rely on, since they check nothing."""
        self._variables = checked_integer("variables", variables, 0, MAX_VARIABLES)
        check_size("the formula has", clauses=len(widths), literals=len(literals))
        starts = np.zeros(len(widths) + 1, dtype=np.int64)
        np.cumsum(widths, dtype=np.int64, out=starts[1:])
        if starts[-1] != len(literals) or widths.min(initial=0) < 0:
            raise BecsatError("the clause widths do not add up to the number of literals")
        if not literals.all():
            raise BecsatError("0 is not a literal: leave out the 0 that ends a DIMACS clause")
        largest = max(int(literals.max(initial=0)), -int(literals.min(initial=0)))
        if largest > self._variables:
            raise BecsatError(
                f"variable {largest} occurs in a formula of {self._variables} variables"
            )
        self._literals = literals.astype(np.int32)
        self._starts = starts
        self._literals.flags.writeable = self._starts.flags.writeable = False

    @classmethod
    def _from_arrays(cls, variables: int, literals: np.ndarray, widths: np.ndarray) -> Self:
        formula = cls.__new__(cls)
        formula._store(variables, literals, widths)
        return formula

    @property
    def variables(self) -> int:
        """The number of variables, used or not."""
        return self._variables

    @property
    def clauses(self) -> list[list[int]]:
        """A copy of the clauses."""
        return list(self)

    def __iter__(self) -> Iterator[list[int]]:
        literals = self._literals.tolist()
        return (literals[start:stop] for start, stop in pairwise(self._starts.tolist()))

    def __len__(self) -> int:
        return len(self._starts) - 1

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Formula) and digest_of(self) == digest_of(other)

    def __hash__(self) -> int:
        return hash(digest_of(self))

    def __repr__(self) -> str:
        return f"<Formula: {self.variables} variables, {len(self)} clauses>"


def _items(value: object, subject: str, content: str) -> list:
    # Iterating {1: False} would give the variable and drop its sign.
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise BecsatError(f"{subject} must be a list of {content}, not {value!r:.60}")
    return list(value)


def as_formula(clauses: Iterable[Iterable[int]]) -> Formula:
    """Take a formula, lists of signed integers, or the `CNF` of PySAT or of CNFgen."""
    if isinstance(clauses, Formula):
        return clauses
    if hasattr(clauses, "nv"):
        if not hasattr(clauses, "clauses") or getattr(clauses, "atmosts", None):
            raise BecsatError(f"PySAT's {type(clauses).__name__} is not plain CNF, which is needed")
        return _with_unused(Formula(clauses.clauses), clauses.nv)
    if callable(count_variables := getattr(clauses, "number_of_variables", None)):
        return _with_unused(Formula(clauses), count_variables())
    return Formula(clauses)


def _with_unused(formula: Formula, declared: int) -> Formula:
    # A library's count of variables goes stale when clauses are added without its checks.
    variables = max(formula.variables, declared)
    return from_arrays(variables, literals_of(formula), widths_of(formula))


# The array form is for becsat's own modules, so it stays off the public class.


def from_arrays(variables: int, literals: np.ndarray, widths: np.ndarray) -> Formula:
    """Build a formula from all its literals in a row and the width of each clause."""
    return Formula._from_arrays(variables, literals, widths)


def literals_of(formula: Formula) -> np.ndarray:
    return formula._literals


def starts_of(formula: Formula) -> np.ndarray:
    """Clause c is `literals[starts[c] : starts[c + 1]]`."""
    return formula._starts


def widths_of(formula: Formula) -> np.ndarray:
    return np.diff(formula._starts)


def owners_of(formula: Formula) -> np.ndarray:
    """Give the clause of each literal."""
    return np.repeat(np.arange(len(formula)), widths_of(formula))


def digest_of(formula: Formula) -> str:
    """Identify a formula by its content."""
    digest = sha256(f"{formula.variables} {len(formula)} ".encode())
    digest.update(formula._starts.astype("<i8").tobytes())
    digest.update(formula._literals.astype("<i4").tobytes())
    return digest.hexdigest()


def formula_seed(seed: int, purpose: str, formula: Formula) -> int:
    """Derive a stream from a formula's content, so that its file's name and encoding are moot."""
    return derive_seed(checked_integer("seed", seed, 0, MAX_SEED), purpose, digest_of(formula))


def count_satisfied(formula: Formula, values: np.ndarray) -> int:
    """Count the clauses that hold when variable v is `values[v - 1]`.

    This checks the solvers, so it shares no code with them.
    """
    literals = literals_of(formula)
    is_true = values[np.abs(literals) - 1] == (literals > 0)
    true_before = np.concatenate([[0], np.cumsum(is_true)])
    return int(np.count_nonzero(np.diff(true_before[starts_of(formula)])))
