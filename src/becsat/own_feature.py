"""The direct test, on a feature of the user's own."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from becsat.errors import BecsatError, checked_integer
from becsat.formulas.balance import LOPSIDED, MAX_WIDTH, balanced_clauses
from becsat.formulas.limits import MAX_CLAUSES, MAX_VARIABLES
from becsat.plumbing.compiled.seeds import MAX_SEED
from becsat.plumbing.interrupts import interrupt_put_off
from becsat.stages.features import Feature, value_of
from becsat.stages.random_instances import random_instance

if TYPE_CHECKING:
    import pandas as pd

_CONFLICTS = 10**6  # the default of `labels.conflicts_3sat`
_MAX_FORMULAS = 10**7


@dataclass(frozen=True, eq=False)
class DirectTest:
    """How well a feature tells satisfiable formulas from unsatisfiable ones of the same size."""

    auc: float  # the chance that the satisfiable one of a pair has the higher value; 0.5 is chance
    low: float  # its 95 % interval; NaN without two formulas of each kind
    high: float
    table: "pd.DataFrame" = field(repr=False)  # `name`, `generator_seed`, `label` and `value`


def direct_test(
    feature: Feature,
    *,
    k: int = 3,
    variables: int = 50,
    clauses: int = 218,
    formulas: int = 2000,
    seed: int = 1,
    progress: Callable[[int], object] | None = None,
) -> DirectTest:
    """Try a feature on the first random k-SAT formulas of the workflow's direct test.

    Parameters
    ----------
    feature
        Takes a `Formula`, and returns a finite number.
    k, variables, clauses, formulas, seed
        As under `direct_test` and `seed` in the config. At the default size and k, half the
        formulas are satisfiable. If few are, or nearly all, a warning gives the clauses to take.
    progress
        Called after each formula, with the number done so far.

    Raises
    ------
    BecsatError
        If the feature raises, or returns no finite number. The message names the formula.

    Examples
    --------
    >>> direct_test(len, formulas=20).auc
    0.5
    """
    # These are slow to import, and the rest of the interface needs none of them.
    with interrupt_put_off():
        import pandas as pd

        from becsat.analysis.ground_truth import separation
        from becsat.solvers.labels import SAT, UNSAT, label_random_formula

    if not callable(feature):
        raise BecsatError(f"feature must be a function of a formula, not {feature!r:.60}")
    check_progress(progress)
    k, variables, clauses, seed, formulas = checked_sample(k, variables, clauses, seed, formulas)
    rows = []
    for index in range(formulas):
        instance = random_instance(seed, k, variables, clauses, index, "direct")
        value = value_of(feature, instance)
        label = label_random_formula(instance.formula, _CONFLICTS)
        rows.append((instance.name, instance.generator_seed, label, value))
        if progress:
            progress(len(rows))
    table = pd.DataFrame(rows, columns=["name", "generator_seed", "label", "value"])
    satisfiable, unsatisfiable = (int((table["label"] == kind).sum()) for kind in (SAT, UNSAT))
    if min(satisfiable, unsatisfiable) < max(2, LOPSIDED * len(table)):
        warnings.warn(
            f"the sample is lopsided: of {len(table)} formulas, {satisfiable} are SAT and "
            f"{unsatisfiable} UNSAT, and an AUC needs many of both; "
            + _remedy(k, variables, clauses),
            stacklevel=2,
        )
    return DirectTest(*separation(table, "value"), table)


def check_progress(progress: object) -> None:
    if progress is not None and not callable(progress):
        raise BecsatError(f"progress must be a function or None, not {progress!r:.60}")


def checked_sample(
    k: int, variables: int, clauses: int, seed: int, formulas: int
) -> tuple[int, int, int, int, int]:
    """Check the arguments that say which formulas a user's idea is tested on."""
    k = checked_integer("k", k, 2, MAX_WIDTH)
    variables = checked_integer("variables", variables, k, MAX_VARIABLES)
    clauses = checked_integer("clauses", clauses, 2, MAX_CLAUSES)
    seed = checked_integer("seed", seed, 0, MAX_SEED)
    formulas = checked_integer("formulas", formulas, 2, _MAX_FORMULAS)
    return k, variables, clauses, seed, formulas


def _remedy(k: int, variables: int, clauses: int) -> str:
    balanced = balanced_clauses(k, variables)
    if abs(clauses - balanced) <= 1:
        return "the size is balanced, so take more formulas, or fewer variables if many are unknown"
    return f"in {k}-SAT with {variables} variables, about half are SAT at clauses={balanced}"
