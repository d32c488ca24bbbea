"""Running any of the solvers on one formula, and checking what it claims."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from becsat.compiled.seeds import derive_seed, random_words
from becsat.compiled.splitmix import new_stream
from becsat.formulas.cnf import Formula, count_satisfied, widths_of
from becsat.formulas.index import ClauseIndex, index_formula, values_of
from becsat.graphs.model import Model
from becsat.published import PROBABILITIES
from becsat.solvers.chainsat import new_chains, run_chainsat
from becsat.solvers.marks import count_marks, new_marks
from becsat.solvers.names import SECOND_CHAINSAT, SHUFFLED_CONTROL, STEERED_SOLVERS
from becsat.solvers.order import energy_order, shuffled_order
from becsat.solvers.probsat import best_energy, new_walk, run_probsat
from becsat.solvers.search import new_search
from becsat.solvers.unsatisfied import CYCLES, ENERGY, FLIPS

# A kernel returns to Python this often, for Ctrl-C and progress bars. Pausing changes nothing.
_SLICE = 2**18


@dataclass(frozen=True, eq=False)
class Outcome:
    solved: bool
    satisfied: int
    flips: int
    cycles: int
    values: np.ndarray  # the best assignment seen


class Run(NamedTuple):
    """A solver that is ready to go, and views of its state."""

    advance: Callable[[int], None]  # until this many cycles have run in all
    tally: np.ndarray
    best_literal: np.ndarray
    best_energy: Callable[[], int]
    steered_picks: Callable[[], int] = int


def value_for_width(by_k: Mapping[int, float], formula: Formula) -> float:
    """Take the value of the k nearest to the formula's widest clause."""
    widest = int(widths_of(formula).max(initial=0))
    return by_k[min(sorted(by_k), key=lambda k: abs(k - widest))]


@dataclass(frozen=True, eq=False)
class Contest:
    """What all solvers share on one formula: the first assignment and the clause order."""

    formula: Formula
    seed: int
    model: Model = field(default_factory=Model)
    p1: Mapping[int, float] = field(default_factory=PROBABILITIES.copy)
    p2: Mapping[int, float] = field(default_factory=PROBABILITIES.copy)

    @cached_property
    def start(self) -> np.ndarray:
        return random_words(derive_seed(self.seed, "start"), self.formula.variables) >> 63 == 1

    @cached_property
    def _energy_order(self) -> np.ndarray:
        return energy_order(self.formula, self.model, self.seed)

    def _index_for(self, solver: str) -> ClauseIndex:
        order = None
        if solver == SHUFFLED_CONTROL:
            order = shuffled_order(self.formula, self.seed)
        elif solver in STEERED_SOLVERS:
            order = self._energy_order
        return index_formula(self.formula, order, keep_tautologies=False)

    def prepare(self, solver: str) -> Run:
        index, stream = self._index_for(solver), new_stream(derive_seed(self.seed, solver))
        if solver == "probsat":
            walk = new_walk(index, self.start)
            advance = partial(run_probsat, index, walk, stream)
            return Run(advance, walk.tally, walk.best.true_literal, lambda: best_energy(walk))
        search = new_search(index, self.start)
        chains = new_chains(index, *(value_for_width(p, self.formula) for p in (self.p1, self.p2)))
        ordered = solver not in ("chainsat", SECOND_CHAINSAT)
        marks = new_marks(index, search, ordered, linked=solver != "nlc-chainsat")
        advance = partial(run_chainsat, index, search, chains, marks, stream)
        tally, steered = search.tally, partial(count_marks, index, search, marks)
        return Run(advance, tally, search.true_literal, lambda: int(tally[ENERGY]), steered)

    def run(
        self, solver: str, limit: int, progress: Callable[[int], object] | None = None
    ) -> Outcome:
        """Run for at most `limit` cycles, and check the result. A cycle of probSAT is a flip."""
        run = self.prepare(solver)
        while run.tally[ENERGY] > 0 and run.tally[CYCLES] < limit:
            run.advance(min(int(run.tally[CYCLES]) + _SLICE, limit))
            if progress:
                progress(int(run.tally[CYCLES]))
        values = values_of(run.best_literal)
        satisfied = count_satisfied(self.formula, values)
        # The kernels never see an empty clause, which nothing satisfies.
        claimed = np.count_nonzero(widths_of(self.formula)) - run.best_energy()
        if satisfied != claimed:
            raise RuntimeError(f"{solver} claims {claimed} satisfied clauses, but {satisfied} are")
        solved = satisfied == len(self.formula)
        return Outcome(solved, satisfied, int(run.tally[FLIPS]), int(run.tally[CYCLES]), values)
