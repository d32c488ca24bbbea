import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import ks_2samp

from becsat import Formula, generate_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.replay import grow_graph
from tests.oracles import graphs as oracle
from tests.oracles.chance import assert_follows, exact_distribution, sampler
from tests.strategies import seeds

TINY = [[1, 2, 3], [2, 1, -3], [1, -2], [-1, 2, 3], [-3]]
MODELS = {
    "paper": Model(),
    "s2g": Model("s2g"),
    "rho 2": Model(rho=2, theta=0.7),
    "theta 2.5": Model(theta=2.5),
    "fittest first": Model(first_clause="fittest"),
    "position": Model(distance="position"),
    "second node": Model(second_node="one", theta=0.1),
    "constant": Model(constant_fitness=True),
    "head start": Model(head_start=True),
    "random arrival": Model(arrival="random"),
}


def arrivals_and_links(graph):
    links = zip(graph.sources.tolist(), graph.targets.tolist(), strict=True)
    return tuple(graph.clauses.tolist()), tuple(links)


@pytest.mark.parametrize("name", MODELS)
def test_whole_graphs_have_their_exact_probabilities_and_weights(name):
    exact = exact_distribution(lambda pick: oracle.grow(TINY, 3, MODELS[name], pick))
    weights = {outcome[:2]: outcome[2] for outcome in exact}
    formula = Formula(TINY)
    graphs = [grow_graph(formula, MODELS[name], 7, number) for number in range(6000)]
    assert_follows(list(map(arrivals_and_links, graphs)), {key[:2]: p for key, p in exact.items()})
    for graph in graphs[:300]:
        assert graph.weights == pytest.approx(weights[arrivals_and_links(graph)])


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize(("k", "n", "m"), [(3, 12, 60), (10, 40, 25)])
def test_the_oracle_can_retrace_a_larger_graph_step_by_step(name, k, n, m):
    formula, model = generate_formula(k, n, m, seed=5), MODELS[name]
    graph = grow_graph(formula, model, 11)
    order, links = arrivals_and_links(graph)
    script = []
    for node, clause in enumerate(order):
        targets = [target for source, target in links if source == node]
        script.append(clause)
        if node > model.rules(n).forced_links:
            draws = targets + targets[:1] * (model.rho - len(targets))
            script += [old in targets for old in range(node)] if name == "s2g" else draws
    choices = iter(script)

    def pick(options, _weights=None):
        choice = next(choices)
        assert choice in options
        return choice

    assert graph.weights == pytest.approx(oracle.grow(formula.clauses, n, model, pick)[2])


@pytest.mark.parametrize("name", ["paper", "s2g", "rho 2"])
def test_fraction_winner_is_distributed_like_the_oracles(name):
    formula, pick, slow = generate_formula(3, 8, 18, seed=3), sampler(1), []
    for _ in range(400):
        links = oracle.grow(formula.clauses, 8, MODELS[name], pick)[1]
        slow.append(np.bincount(np.ravel(links)).max() / len(links))
    fast = summarize_graphs(formula, MODELS[name], 1, 4000).fraction_winner
    assert ks_2samp(slow, fast, method="asymp").pvalue > 1e-3


@pytest.mark.parametrize(
    ("n", "m", "expected"),
    [
        (10, 10, 0.735),
        (10, 42, 0.575),
        (10, 100, 0.520),
        (100, 100, 0.526),
        (100, 420, 0.584),
        (100, 1000, 0.625),
    ],
)
def test_the_mean_agrees_with_an_independent_prototype(n, m, expected):
    formulas = (generate_formula(3, n, m, seed=7919 * number) for number in range(1, 601))
    means = [
        summarize_graphs(f, Model(), 10**9 * i, 10).fraction_winner.mean()
        for i, f in enumerate(formulas)
    ]
    error = np.hypot(np.std(means) / np.sqrt(len(means)), 0.001)
    assert np.mean(means) == pytest.approx(expected, abs=3.5 * error)


@given(st.integers(1, 4), seeds)
def test_the_distance_is_a_metric(k, seed):
    x, y, z = generate_formula(k, 4, 3, seed=seed)
    assert (oracle.distance(x, y) == 0) == (set(x) == set(y))
    assert 0 <= oracle.distance(x, y) == oracle.distance(y, x)
    assert oracle.distance(x, y) <= oracle.distance(x, z) + oracle.distance(z, y)


@given(seeds)
def test_the_second_node_is_nearest_to_the_first_in_that_metric(seed):
    formula = generate_formula(3, 5, 10, seed=seed)
    first, *others = (formula.clauses[c] for c in grow_graph(formula, Model(), seed).clauses)
    assert oracle.distance(first, others[0]) == min(oracle.distance(first, c) for c in others)
