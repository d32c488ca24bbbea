"""Running any of the solvers on one formula, and checking what it claims."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial

import numpy as np

from becsat.compiled.splitmix import new_stream
from becsat.formulas.cnf import Formula, count_satisfied, widths_of
from becsat.formulas.index import ClauseIndex, index_formula, values_of
from becsat.graphs.model import Model
from becsat.seeds import derive_seed, random_words
from becsat.solvers.chainsat import new_chains, run_chainsat
from becsat.solvers.marks import new_marks
from becsat.solvers.names import SHUFFLED_CONTROL
from becsat.solvers.order import energy_order, shuffled_order
from becsat.solvers.probsat import best_energy, new_walk, run_probsat
from becsat.solvers.search import new_search
from becsat.solvers.unsatisfied import CYCLES, ENERGY, FLIPS

PAPER_PROBABILITIES = {3: 0.005, 4: 0.0001, 5: 0.0002}
# A kernel returns to Python this often, for Ctrl-C and progress bars. Pausing changes nothing.
_SLICE = 2**18


@dataclass(frozen=True, eq=False)
class Outcome:
    solved: bool
    satisfied: int
    flips: int
    cycles: int
    values: np.ndarray  # the best assignment seen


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
    p1: Mapping[int, float] = field(default_factory=PAPER_PROBABILITIES.copy)
    p2: Mapping[int, float] = field(default_factory=PAPER_PROBABILITIES.copy)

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
        elif solver in ("lc-chainsat", "nlc-chainsat"):
            order = self._energy_order
        return index_formula(self.formula, order, keep_tautologies=False)

    def run(
        self, solver: str, limit: int, progress: Callable[[int], None] | None = None
    ) -> Outcome:
        """Run for at most `limit` cycles; a cycle of probSAT is a flip."""
        index, stream = self._index_for(solver), new_stream(derive_seed(self.seed, solver))
        if solver == "probsat":
            walk = new_walk(index, self.start)
            _run_in_slices(partial(run_probsat, index, walk, stream), walk.tally, limit, progress)
            return self._checked(solver, walk.best.true_literal, best_energy(walk), walk.tally)
        search = new_search(index, self.start)
        chains = new_chains(index, *(value_for_width(p, self.formula) for p in (self.p1, self.p2)))
        marks = new_marks(index, search, solver != "chainsat", linked=solver != "nlc-chainsat")
        advance = partial(run_chainsat, index, search, chains, marks, stream)
        _run_in_slices(advance, search.tally, limit, progress)
        return self._checked(solver, search.true_literal, search.tally[ENERGY], search.tally)

    def _checked(
        self, solver: str, true_literal: np.ndarray, energy: int, tally: np.ndarray
    ) -> Outcome:
        values = values_of(true_literal)
        satisfied = count_satisfied(self.formula, values)
        # The kernels never see an empty clause, which nothing satisfies.
        claimed = np.count_nonzero(widths_of(self.formula)) - energy
        if satisfied != claimed:
            raise RuntimeError(f"{solver} claims {claimed} satisfied clauses, but {satisfied} are")
        solved = satisfied == len(self.formula)
        return Outcome(solved, satisfied, int(tally[FLIPS]), int(tally[CYCLES]), values)


def _run_in_slices(
    advance: Callable[[int], None],
    tally: np.ndarray,
    limit: int,
    progress: Callable[[int], None] | None,
) -> None:
    while tally[ENERGY] > 0 and tally[CYCLES] < limit:
        advance(min(int(tally[CYCLES]) + _SLICE, limit))
        if progress:
            progress(int(tally[CYCLES]))
