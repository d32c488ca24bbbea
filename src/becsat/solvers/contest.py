"""Running any of the solvers on one formula, and checking what it claims."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from becsat.errors import check_choice
from becsat.formulas.cnf import Formula, count_satisfied, widths_of
from becsat.formulas.index import index_formula, values_of
from becsat.graphs.model import Model
from becsat.plumbing.compiled.seeds import derive_seed, random_words
from becsat.plumbing.compiled.splitmix import new_stream
from becsat.solvers.chainsat import new_chains, run_chainsat
from becsat.solvers.marks import count_marks, new_marks
from becsat.solvers.order import ORDERS
from becsat.solvers.probsat import best_energy, new_walk, run_probsat
from becsat.solvers.search import new_search
from becsat.solvers.solver import Solver
from becsat.solvers.unsatisfied import CYCLES, ENERGY, FLIPS

# A kernel returns to Python this often, for progress bars. Pausing changes nothing.
_SLICE = 2**18


@dataclass(frozen=True, eq=False)
class Outcome:
    solved: bool
    satisfied: int
    flips: int
    cycles: int
    values: np.ndarray  # the best assignment seen


class Attempt(NamedTuple):
    """A solver that is ready to go, and views of its state."""

    advance: Callable[[int], None]  # until this many cycles have run in all
    tally: np.ndarray
    best_literal: np.ndarray
    best_energy: Callable[[], int]
    steered_picks: Callable[[], int]


def value_for_width(by_k: Mapping[int, float], formula: Formula) -> float:
    """Take the value of the k nearest to the formula's widest clause."""
    widest = int(widths_of(formula).max(initial=0))
    return by_k[min(sorted(by_k), key=lambda k: abs(k - widest))]


@dataclass(frozen=True, eq=False)
class Contest:
    """What all solvers share on one formula: the first assignment and the clause orders."""

    formula: Formula
    seed: int
    model: Model
    p1: Mapping[int, float]
    p2: Mapping[int, float]
    orders: dict[str, np.ndarray] = field(default_factory=dict)  # given, or worked out when needed

    @cached_property
    def start(self) -> np.ndarray:
        return random_words(derive_seed(self.seed, "start"), self.formula.variables) >> 63 == 1

    def _order(self, name: str | None) -> np.ndarray | None:
        if name is None:
            return None
        if name not in self.orders:
            check_choice("a solver's order", name, ORDERS)
            self.orders[name] = ORDERS[name](self.formula, self.model, self.seed)
        return self.orders[name]

    def prepare(self, solver: Solver) -> Attempt:
        check_choice("a solver's search", solver.search, ("chainsat", "probsat"))
        index = index_formula(self.formula, self._order(solver.order), keep_tautologies=False)
        stream = new_stream(derive_seed(self.seed, solver.name))
        if solver.search == "probsat":
            walk = new_walk(index, self.start)
            advance = partial(run_probsat, index, walk, stream)
            best = walk.best.true_literal
            return Attempt(advance, walk.tally, best, lambda: best_energy(walk), lambda: 0)
        if solver.chances is None:
            p1, p2 = (value_for_width(by_k, self.formula) for by_k in (self.p1, self.p2))
        else:
            p1 = p2 = solver.chances
        search = new_search(index, self.start)
        marks = new_marks(index, search, solver.order is not None, solver.has_linked_marks)
        advance = partial(run_chainsat, index, search, new_chains(index, p1, p2), marks, stream)
        tally = search.tally
        steered = partial(count_marks, index, search, marks)
        return Attempt(advance, tally, search.true_literal, lambda: int(tally[ENERGY]), steered)

    def run(
        self, solver: Solver, limit: int, progress: Callable[[int], object] | None = None
    ) -> Outcome:
        """Run for at most `limit` cycles, and check the result. A cycle of probSAT is a flip."""
        attempt = self.prepare(solver)
        while attempt.tally[ENERGY] > 0 and attempt.tally[CYCLES] < limit:
            attempt.advance(min(int(attempt.tally[CYCLES]) + _SLICE, limit))
            if progress:
                progress(int(attempt.tally[CYCLES]))
        values = values_of(attempt.best_literal)
        satisfied = count_satisfied(self.formula, values)
        # The kernels never see an empty clause, which nothing satisfies.
        claimed = np.count_nonzero(widths_of(self.formula)) - attempt.best_energy()
        if satisfied != claimed:
            raise RuntimeError(
                f"{solver.name} claims {claimed} satisfied clauses, but {satisfied} are"
            )
        solved = satisfied == len(self.formula)
        return Outcome(
            solved, satisfied, int(attempt.tally[FLIPS]), int(attempt.tally[CYCLES]), values
        )
