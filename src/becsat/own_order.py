"""A clause order of the user's own, against a shuffled one."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from becsat.errors import BecsatError, check_choice, checked_integer
from becsat.formulas.cnf import Formula, formula_seed
from becsat.graphs.model import Model
from becsat.own_feature import check_progress, checked_sample
from becsat.plumbing.interrupts import interrupt_put_off
from becsat.published import PROBABILITIES
from becsat.solvers.contest import Contest
from becsat.solvers.order import checked_order, shuffled_order
from becsat.solvers.solver import MAX_CYCLES
from becsat.solvers.table import CHAINSAT, STEERED, solver_named
from becsat.stages.instances import Instance
from becsat.stages.random_instances import random_instance

if TYPE_CHECKING:
    import pandas as pd

Order = Callable[[Formula], Iterable[int]]


@dataclass(frozen=True, eq=False)
class OrderTest:
    """What a clause order gains on one that knows nothing about the formula."""

    gain: float  # the share of formulas that it solves, less the shuffled order's share
    low: float  # its paired 95 % interval; only a `low` above 0 shows a gain
    high: float
    # `name`, `generator_seed`, and whether each run solved it: `plain`, `ordered` and `shuffled`
    table: "pd.DataFrame" = field(repr=False)


def order_test(
    order: Order,
    *,
    solver: str = "lc-chainsat",
    k: int = 3,
    variables: int = 50,
    clauses: int = 200,
    formulas: int = 2000,
    cycles: int = 100_000,
    seed: int = 1,
    progress: Callable[[int], object] | None = None,
) -> OrderTest:
    """Run plain ChainSAT, your clause order and a shuffled one on the same random formulas.

    All three start from the same assignment, and both orders get the same random stream.

    Parameters
    ----------
    order
        Takes a `Formula`, and returns each clause's index, from 0, as `solve` takes them.
    solver
        "lc-chainsat" or "nlc-chainsat": the one that both orders steer.
    k, variables, clauses, formulas, seed
        As for `direct_test`.
    cycles
        The limit of each run. If both orders solve no formula, or all, a warning says so.
    progress
        Called after each formula, with the number done so far.

    Raises
    ------
    BecsatError
        If `order` raises, or does not list each clause once. The message names the formula.

    Examples
    --------
    >>> result = order_test(lambda formula: range(len(formula)), formulas=20)
    >>> result.low < 0 < result.high
    True
    """
    # These are slow to import, and the rest of the interface needs neither.
    with interrupt_put_off():
        import pandas as pd

        from becsat.analysis.intervals import paired_share_difference

    if not callable(order):
        raise BecsatError(f"order must be a function of a formula, not {order!r:.60}")
    check_progress(progress)
    check_choice("solver", solver, STEERED)
    k, variables, clauses, seed, formulas = checked_sample(k, variables, clauses, seed, formulas)
    cycles = checked_integer("cycles", cycles, 0, MAX_CYCLES)
    rows = []
    for index in range(formulas):
        instance = random_instance(seed, k, variables, clauses, index, "direct")
        solved = _three_runs(instance.formula, _order_of(order, instance), solver, cycles, seed)
        rows.append((instance.name, instance.generator_seed, *solved))
        if progress:
            progress(len(rows))
    table = pd.DataFrame(rows, columns=["name", "generator_seed", "plain", "ordered", "shuffled"])
    solved_by = table[["ordered", "shuffled"]].to_numpy()
    if solved_by.all() or not solved_by.any():
        share, remedy = (
            ("every", "fewer cycles or more clauses")
            if solved_by.all()
            else ("no", "more cycles or fewer clauses")
        )
        warnings.warn(
            f"both orders solved {share} formula, so the test cannot tell them apart; "
            f"take {remedy}",
            stacklevel=2,
        )
    return OrderTest(*paired_share_difference(*solved_by.T), table)


def _order_of(order: Order, instance: Instance) -> np.ndarray:
    formula = instance.formula
    try:
        return checked_order(order(formula), len(formula))
    except Exception as error:
        cause = error if isinstance(error, BecsatError) else f"the order raised {error!r}"
        raise BecsatError(
            f"{cause}, on formula {instance.index}, which is becsat.generate_formula("
            f"{instance.k}, {formula.variables}, {len(formula)}, seed={instance.generator_seed})"
        ) from error


def _three_runs(
    formula: Formula, order: np.ndarray, solver: str, cycles: int, seed: int
) -> Iterator[bool]:
    """Each run is the one that `solve` makes with that order and seed."""
    own_seed, model = formula_seed(seed, "solvers", formula), Model()
    contest = Contest(formula, own_seed, model, PROBABILITIES, PROBABILITIES)
    yield contest.run(solver_named(CHAINSAT), cycles).solved
    steered = solver_named(solver)
    for indices in (order, shuffled_order(formula, model, own_seed)):
        contest.orders[str(steered.order)] = indices
        yield contest.run(steered, cycles).solved
