import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from becsat import Formula, generate_formula, read_formula, solve
from becsat.compiled.seeds import derive_seed
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from becsat.solvers import contest
from becsat.solvers.labels import label_formula
from becsat.solvers.names import SOLVERS
from becsat.solvers.order import energy_order
from tests.strategies import clause_lists, seeds


@given(clause_lists(), st.sampled_from(SOLVERS), seeds)
def test_the_count_is_true_of_the_assignment_on_untidy_formulas(clauses, solver, seed):
    solution = solve(clauses, solver=solver, cycles=3000, seed=seed)
    satisfied = sum(bool(set(clause) & set(solution.assignment)) for clause in clauses)
    assert solution.satisfied == satisfied
    assert (solution.status == "SATISFIABLE") == (satisfied == len(clauses))


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_clause_with_hundreds_of_true_literals_is_counted(solver):
    clauses = [list(range(1, 257)), *([variable] for variable in range(1, 257))]
    assert solve(clauses, solver=solver, cycles=10**7).status == "SATISFIABLE"


def test_all_solvers_start_from_one_assignment():
    formula = generate_formula(3, 40, 160)
    assert len({tuple(solve(formula, solver=name, cycles=0).assignment) for name in SOLVERS}) == 1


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
    run, counts = contest.Contest(generate_formula(3, 20, 200), 1).prepare(solver), []
    for limit in (0, 1, 10**5):
        run.advance(limit)
        counts.append(run.steered_picks())
    assert (counts[0], counts[1] in (1, 2)) == (0, True)
    assert 200 * (marks_a_clause - 1) < counts[2] <= 200 * marks_a_clause


def test_the_second_chainsat_is_unsteered_and_has_its_own_stream():
    both = contest.Contest(generate_formula(3, 30, 200), 1)
    run = both.prepare("chainsat-again")
    run.advance(5000)
    assert run.steered_picks() == 0
    assert both.run("chainsat-again", 5000).flips != both.run("chainsat", 5000).flips
