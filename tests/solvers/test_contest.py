from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from becsat import BecsatError, Formula, generate_formula, read_formula, solve
from becsat.formulas.cnf import formula_seed
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.published import PROBABILITIES
from becsat.solvers import contest
from becsat.solvers.labels import label_formula
from becsat.solvers.order import energy_order
from becsat.solvers.solver import Solver
from becsat.solvers.table import PUBLIC, solver_named
from tests.strategies import clause_lists, seeds


def contest_on(formula):
    return contest.Contest(formula, 1, Model(), PROBABILITIES, PROBABILITIES)


@given(clause_lists(), st.sampled_from(PUBLIC), seeds)
def test_the_count_is_true_of_the_assignment_on_untidy_formulas(clauses, solver, seed):
    solution = solve(clauses, solver=solver, cycles=3000, seed=seed)
    satisfied = sum(bool(set(clause) & set(solution.assignment)) for clause in clauses)
    assert solution.satisfied == satisfied
    assert (solution.status == "SATISFIABLE") == (satisfied == len(clauses))


@pytest.mark.parametrize("solver", PUBLIC)
def test_a_clause_with_hundreds_of_true_literals_is_counted(solver):
    clauses = [list(range(1, 257)), *([variable] for variable in range(1, 257))]
    assert solve(clauses, solver=solver, cycles=10**7).status == "SATISFIABLE"


def test_all_solvers_start_from_one_assignment():
    formula = generate_formula(3, 40, 160)
    assert len({tuple(solve(formula, solver=name, cycles=0).assignment) for name in PUBLIC}) == 1


def test_a_false_claim_is_caught(monkeypatch):
    monkeypatch.setattr(contest, "best_energy", lambda walk: 0)
    with pytest.raises(RuntimeError, match="claims 2 satisfied clauses, but 1 are"):
        solve([[1], [-1]], solver="probsat", cycles=5)


def test_the_order_is_by_energy_and_then_connectivity():
    formula = generate_formula(3, 15, 70)
    graph = grow_graph(formula, Model(), derive_seed(9, "graph"))
    nodes = np.argsort(graph.clauses)[energy_order(formula, Model(), 9)]
    keys = list(zip(graph.energies[nodes], -graph.connectivity[nodes], strict=True))
    assert sorted(nodes) == list(range(70))
    assert keys == sorted(keys)


def test_a_spent_budget_gives_unknown():
    assert label_formula(generate_formula(5, 60, 1400), 10) == "unknown"
    assert label_formula(Formula([[1], []]), 10) == "UNSAT"


def test_labels_and_solvers_agree_with_satlib(data, manifest):
    for row in manifest("satlib"):
        if int(row["variables"]) <= 100:
            formula = read_formula(data / "satlib" / row["file"])
            assert label_formula(formula, 10**6) == row["status"]
            status = solve(formula, solver="probsat", cycles=10**4).status
            assert status == "UNKNOWN" or row["status"] == "SAT"


@pytest.mark.parametrize(("solver", "marks_a_clause"), [("lc-chainsat", 1), ("nlc-chainsat", 2)])
def test_the_steered_picks_are_bounded_by_the_marks(solver, marks_a_clause):
    run = contest_on(generate_formula(3, 20, 200)).prepare(solver_named(solver))
    counts = []
    for limit in (0, 1, 10**5):
        run.advance(limit)
        counts.append(run.steered_picks())
    assert (counts[0], counts[1] in (1, 2)) == (0, True)
    assert 200 * (marks_a_clause - 1) < counts[2] <= 200 * marks_a_clause


def test_the_second_chainsat_is_unsteered_and_has_its_own_stream():
    both, again = contest_on(generate_formula(3, 30, 200)), solver_named("chainsat-again")
    run = both.prepare(again)
    run.advance(5000)
    assert run.steered_picks() == 0
    assert both.run(again, 5000).flips != both.run(solver_named("chainsat"), 5000).flips


def test_an_unknown_solver_search_or_order_is_an_error():
    on = contest_on(generate_formula(3, 10, 20))
    with pytest.raises(BecsatError, match=r"solver must be one of .* not 'lc-typo'"):
        solver_named("lc-typo")
    for solver in (Solver("new", search="walksat"), Solver("new", order="longest")):
        with pytest.raises(BecsatError, match="must be one of"):
            on.prepare(solver)


@pytest.mark.parametrize("solver", ["lc-chainsat", "nlc-chainsat"])
def test_a_users_order_takes_the_place_of_the_graphs(solver):
    formula = generate_formula(3, 30, 200)
    graphs_own = energy_order(formula, Model(), formula_seed(1, "solvers", formula))
    run = partial(solve, formula, solver=solver, cycles=3000)
    assert run(order=graphs_own) == run(order=graphs_own.tolist()) == run()
    assert run(order=graphs_own[::-1]) != run()


def test_the_first_clause_of_an_order_is_repaired_first():
    clauses = [[1], [2], [3], [4]]
    seed = next(s for s in range(999) if solve(clauses, cycles=0, seed=s).satisfied == 0)
    for first in range(4):
        order = np.roll(range(4), -first)
        after = solve(clauses, solver="lc-chainsat", order=order, cycles=1, p1=1, seed=seed)
        assert [c for c in clauses if c[0] in after.assignment] == [clauses[first]]
