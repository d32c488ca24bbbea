from collections import Counter
from unittest import mock

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from becsat import Formula, build_graph, generate_formula
from becsat.formulas.index import index_formula
from becsat.formulas.twins import satisfiable_twin
from becsat.graphs import common
from becsat.graphs.cost import warn_if_slow
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.growth import grow, new_growth
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import median_position
from becsat.stages.traces import trace_of
from tests.strategies import clause_lists, seeds

formulas = clause_lists(min_width=1, min_clauses=2, max_clauses=25)


@given(formulas, st.integers(1, 4), st.floats(0.01, 2), seeds)
def test_s2g_pa_is_connected_with_bounded_out_degree(clauses, rho, theta, seed):
    graph = build_graph(clauses, rho=rho, theta=theta, seed=seed)
    assert nx.is_weakly_connected(graph)
    assert set(graph) == set(range(len(clauses)))
    for node, values in graph.nodes(data=True):
        out, incoming = graph.out_degree(node), graph.in_degree(node)
        assert 1 <= out <= rho if values["arrival"] else out == 0
        assert values["connectivity"] == pytest.approx(theta * out + incoming)
        assert values["particles"] == out + incoming


@given(formulas, seeds)
def test_final_local_fitness_is_global_fitness(clauses, seed):
    frequency = Counter(literal for clause in clauses for literal in set(clause))
    expected = np.array([sum(frequency[literal] for literal in set(c)) for c in clauses])
    # S2G keeps every node's local fitness up to date, so there all of it can be read.
    growth = new_growth(index_formula(Formula(clauses)), Model("s2g").rules(6))
    grow(growth, seed, 0)
    assert list(growth.fitness.current) == list(expected[growth.arrivals.clause_of[:-1]])
    graph = grow_graph(Formula(clauses), Model(), seed)
    assert graph.energies == pytest.approx(-np.log(expected[graph.clauses] / expected.max()))


@given(formulas, st.sampled_from([Model(), Model("s2g"), Model(rho=3)]), seeds)
def test_a_summary_describes_the_graph_of_its_number(clauses, model, seed):
    summaries = summarize_graphs(Formula(clauses), model, seed, 3)
    graph = grow_graph(Formula(clauses), model, seed, 2)
    winner = min(
        range(len(clauses)), key=lambda v: (-graph.particles[v], -graph.connectivity[v], v)
    )
    others = np.delete(graph.connectivity, winner)
    assert (graph.winner, graph.fraction_winner) == (winner, summaries.fraction_winner[2])
    assert summaries.winner_is_fittest[2] == (graph.levels[winner] == 0)
    assert summaries.non_winner_mean[2] == pytest.approx(others.mean())
    assert summaries.non_winner_std[2] == pytest.approx(others.std(), abs=1e-7)


def test_a_graph_large_enough_for_prefetching_is_a_tree():
    graph = build_graph(generate_formula(3, 4000, 15_000))
    assert len(graph) == 15_000
    assert nx.is_tree(graph)


def test_a_head_start_makes_a_star_whose_leaves_have_exactly_theta():
    star = summarize_graphs(generate_formula(3, 30, 31), Model(head_start=True), 1, 5)
    assert set(zip(star.fraction_winner, *star[3:], strict=True)) == {(1, 0.33, 0)}


def test_each_class_includes_its_lower_bound():
    phases = [Classes().phase(fraction) for fraction in (0.7499, 3 / 4, 0.8999, 9 / 10)]
    assert phases == ["fit-get-rich", "partial BEC", "partial BEC", "full BEC"]


def test_the_typical_graph_is_the_first_with_the_median():
    assert median_position(np.array([0.9, 0.5, 0.1, 0.5, 0.7])) == 1


@given(formulas, st.sampled_from([Model(), Model(rho=3), Model(first_clause="fittest")]), seeds)
@pytest.mark.parametrize("common_from", [0, 0.7])
def test_sharing_the_counts_of_common_literals_changes_no_graph(common_from, clauses, model, seed):
    expected = grow_graph(Formula(clauses), model, seed, 1)
    with mock.patch.object(common, "_COMMON_FROM", common_from):
        shared = grow_graph(Formula(clauses), model, seed, 1)
    assert all(np.array_equal(value, vars(shared)[part]) for part, value in vars(expected).items())


def test_a_selector_in_every_clause_is_shared_and_so_not_slow(recwarn):
    formula = Formula([*clause, 5001] for clause in generate_formula(3, 5000, 20_000))
    found = common.find_common(index_formula(formula), Model().rules(5001))
    assert (np.flatnonzero(found.is_common).tolist(), len(found.members)) == ([10_000], 1)
    warn_if_slow(formula, Model(), 1000)
    assert not recwarn
    with pytest.warns(UserWarning, match=r"1000 graphs .* may take \d+ minutes: S2G's time"):
        warn_if_slow(formula, Model("s2g"), 1000)


@given(formulas, st.sampled_from([Model(), Model(rho=2), Model(second_node="one")]), seeds)
def test_a_trace_has_the_chances_that_the_kernel_used(clauses, model, seed):
    formula = Formula(clauses)
    graph = grow_graph(formula, model, seed)
    steps = trace_of(graph, formula, model)
    chances = [step["chances"][target] for step in steps for target in step["targets"]]
    assert chances == pytest.approx(graph.weights, abs=1e-4)
    assert steps[-1]["fitness"] == graph.fitness.tolist()
    for node, step in enumerate(steps[1:], 1):
        fittest = set(steps[step["fittest"]]["literals"])
        shared = [len(fittest & set(later["literals"])) for later in steps[node:]]
        assert shared[0] == max(shared)


@given(seeds)
@settings(max_examples=15)
def test_a_twin_is_satisfied_by_all_true_and_grows_the_same_graph(seed):
    formula = generate_formula(3, 30, 160, seed=seed)
    twin = satisfiable_twin(formula, seed, 2000)
    assert all(
        max(clause) > 0 and len({abs(literal) for literal in clause}) == 3 for clause in twin
    )
    one, other = (grow_graph(each, Model(), seed) for each in (formula, twin))
    assert all(np.array_equal(value, vars(other)[part]) for part, value in vars(one).items())
