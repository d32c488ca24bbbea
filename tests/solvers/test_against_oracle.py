import numpy as np
import pytest
from scipy.stats import ks_2samp

from becsat import Formula, generate_formula
from becsat.formulas.index import index_formula
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.compiled.splitmix import new_stream
from becsat.solvers.chainsat import new_chains, run_chainsat
from becsat.solvers.marks import new_marks
from becsat.solvers.probsat import new_walk, run_probsat
from becsat.solvers.search import new_search
from becsat.solvers.unsatisfied import CYCLES, FLIPS
from tests.oracles import solvers as oracle
from tests.oracles.chance import assert_follows, exact_distribution, sampler

VARIANTS = ["plain", "lc", "nlc"]
TINY = [[1, 2, 3], [-1, 2], [-1, 3, 4], [-2, 4], [-2, 1, 3], [3, 4], [-3], [-3, 1, 2], [-1, 4]]
# Variable 1 is in so many clauses that its break set runs past its first two words.
HUB = [[1, 2], *[[-1, 3]] * 60, *[[-1, 4]] * 60, *[[-1, 5]] * 40, *[[-1, 6]] * 50, [-2, 6]]


def as_set(true_literal):
    return frozenset((-1 if code % 2 else 1) * (code // 2 + 1) for code in true_literal.tolist())


def all_false(formula):
    return frozenset(range(-formula.variables, 0))


class Run:
    """A kernel's run from the all-false assignment, with the clauses in their given order."""

    def __init__(self, formula, variant, p1, p2, seed):
        index = index_formula(formula)
        self.search = new_search(index, np.zeros(formula.variables, dtype=bool))
        self.chains = new_chains(index, p1, p2)
        self.marks = new_marks(index, self.search, variant != "plain", variant == "lc")
        self.index, self.stream = index, new_stream(derive_seed(seed))

    def until(self, cycles):
        run_chainsat(self.index, self.search, self.chains, self.marks, self.stream, cycles)
        return as_set(self.search.true_literal), int(self.search.tally[FLIPS])

    def marked(self):
        """Give the clauses marked as unsatisfied, and those marked as broken."""
        places = self.index.starts[:-1]
        slots, signs = (
            self.search.slots.of_place[places].astype(int),
            self.index.literals[places] & 1,
        )
        broken = self.marks.as_broken[signs, slots >> 6] >> (slots & 63) & 1
        return [
            set(np.flatnonzero(marks).tolist()) for marks in (self.marks.as_unsatisfied, broken)
        ]


@pytest.mark.parametrize("variant", VARIANTS)
def test_chainsat_has_its_exact_probabilities(variant):
    formula = Formula(TINY)
    exact = exact_distribution(
        lambda pick: oracle.chainsat(TINY, all_false(formula), variant, 0.6, 0.3, 5, pick)
    )
    assert_follows([Run(formula, variant, 0.6, 0.3, seed).until(5) for seed in range(4000)], exact)


def test_a_chain_leaves_a_variable_with_many_clauses_uniformly():
    formula, reached = Formula(HUB), []
    for seed in range(3000):
        run = Run(formula, "plain", 0, 0, seed)
        run.chains.next_variable[0] = 0
        run.until(1)
        reached.append(run.chains.next_variable[0] + 1)
    assert_follows(reached, {3: 60 / 210, 4: 60 / 210, 5: 40 / 210, 6: 50 / 210})


@pytest.mark.parametrize("variant", VARIANTS)
def test_longer_runs_are_distributed_like_the_oracles(variant):
    formula, pick = generate_formula(3, 10, 50, seed=4), sampler(1)
    clauses, start = formula.clauses, all_false(formula)
    slow = [oracle.chainsat(clauses, start, variant, 0.1, 0.1, 60, pick) for _ in range(250)]
    fast = [Run(formula, variant, 0.1, 0.1, seed).until(60) for seed in range(1500)]
    measures = [
        [(len(oracle.unsatisfied(clauses, true)), flips) for true, flips in runs]
        for runs in (slow, fast)
    ]
    assert ks_2samp(*measures, method="asymp").pvalue.min() > 1e-3


@pytest.mark.parametrize("variant", ["lc", "nlc"])
@pytest.mark.parametrize(
    "formula",
    [generate_formula(3, 12, 60), generate_formula(3, 5, 4200), Formula([*HUB, [-2], [-6], [-3]])],
    ids=["small", "long lists", "hub"],
)
def test_each_cycle_marks_the_heaviest_unmarked_candidate(variant, formula):
    run, clauses, ordered_picks = Run(formula, variant, 0.05, 0.05, 1), formula.clauses, 0
    for cycle in range(1, 120 if len(formula) > 1000 else 600):
        true, variable = as_set(run.search.true_literal), run.chains.next_variable[0] + 1
        (as_unsatisfied, as_broken), suspects = run.marked(), [variable]
        run.until(cycle)
        if variable == 0:
            open_clauses = oracle.unsatisfied(clauses, true)
            picked = [c for c in open_clauses if c not in as_unsatisfied][:1]
            as_unsatisfied.update(picked)
            as_broken.update(picked if variant == "lc" else [])
            suspects = {abs(lit) for c in picked or open_clauses for lit in clauses[c]}
        allowed = [
            [c for c in oracle.only_satisfied_by(clauses, true, v) if c not in as_broken][:1]
            for v in suspects
        ]
        now_unsatisfied, now_broken = run.marked()
        picked = sorted(now_broken - as_broken)
        assert picked in allowed or (not picked and run.chains.next_variable[0] < 0)
        assert now_broken >= as_broken
        assert now_unsatisfied == as_unsatisfied | set(picked if variant == "lc" else [])
        ordered_picks += len(picked)
    assert ordered_picks > 10


@pytest.mark.parametrize("variant", VARIANTS)
@pytest.mark.parametrize(("k", "n", "m"), [(3, 20, 120), (5, 8, 500)])
def test_the_energy_never_rises_and_pausing_changes_nothing(variant, k, n, m):
    formula = generate_formula(k, n, m, seed=2)
    run, clauses = Run(formula, variant, 0.05, 0.05, 3), formula.clauses
    states = [run.until(cycle) for cycle in range(500)]
    energies = [len(oracle.unsatisfied(clauses, true)) for true, _ in states]
    assert energies == sorted(energies, reverse=True)
    assert energies[-1] < energies[0]
    assert run.search.tally[CYCLES] == 499
    assert Run(formula, variant, 0.05, 0.05, 3).until(499) == states[-1]


@pytest.mark.parametrize("extra", [[], [[1, 2, 3, 4]]], ids=["polynomial", "exponential"])
def test_probsat_has_its_exact_probabilities(extra):
    formula, samples = Formula(TINY + extra), []
    for seed in range(4000):
        index = index_formula(formula)
        walk = new_walk(index, np.zeros(4, dtype=bool))
        run_probsat(index, walk, new_stream(derive_seed(seed)), 4)
        samples.append((as_set(walk.true_literal), as_set(walk.best.true_literal)))
    start = all_false(formula)
    assert_follows(samples, exact_distribution(lambda p: oracle.probsat(TINY + extra, start, 4, p)))
