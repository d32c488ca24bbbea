"""S2G-PA against the pseudo-code in vectorised NumPy, and against itself on a larger formula."""

import tracemalloc
from functools import partial

import numpy as np

from becsat import Formula, generate_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from benchmarks.timing import Rows, medians, seconds


def _numpy_fraction_winner(
    literals: np.ndarray, theta: float, generator: np.random.Generator
) -> float:
    """Algorithm 2 with ρ = 1; `literals` has a row of non-negative codes for each clause."""
    clauses = len(literals)
    order, k, links = np.empty(clauses, dtype=int), np.zeros(clauses), np.zeros(clauses)
    frequency, waiting = np.zeros(literals.max() + 1, dtype=int), np.ones(clauses, dtype=bool)
    fitness, fittest, shared = np.zeros(0), 0, np.zeros(clauses, dtype=int)
    for node in range(clauses):
        if node:
            in_fittest = np.zeros(len(frequency), dtype=bool)
            in_fittest[literals[order[fittest]]] = True
            shared = np.where(waiting, in_fittest[literals].sum(axis=1), -1)
        closest = np.flatnonzero(shared == shared.max())
        order[node] = closest[generator.integers(len(closest))]
        waiting[order[node]] = False
        if node:
            cumulative = np.cumsum(k[:node] * fitness)
            target = np.searchsorted(cumulative, generator.random() * cumulative[-1])
            k[target] += 1
            k[node] = theta
            links[[target, node]] += 1
        frequency[literals[order[node]]] += 1
        fitness = frequency[literals[order[: node + 1]]].sum(axis=1)
        fittest = fittest if fitness[fittest] == fitness.max() else int(fitness.argmax())
    return links.max() / (clauses - 1)


def _graph_time(formula: Formula, graphs: int, seed: int) -> float:
    return seconds(summarize_graphs, formula, Model(), seed, graphs) / graphs


def _peak_memory(formula: Formula) -> int:
    tracemalloc.start()
    summarize_graphs(formula, Model(), 1, 1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def graph_ratios() -> Rows:
    formula = generate_formula(3, 100, 420)
    codes = np.array(formula.clauses) + formula.variables

    def numpy_time(seed: int) -> float:
        return seconds(_numpy_fraction_winner, codes, Model().theta, np.random.default_rng(seed))

    time = medians({"kernel": partial(_graph_time, formula, 30), "numpy": numpy_time}, 50)
    yield (
        "S2G-PA, n = 100, α = 4.2, against NumPy",
        f"{time['numpy'] / time['kernel']:6.0f}× ({time['kernel'] / 420 * 1e9:.0f} ns a clause)",
    )

    sizes = {
        name: generate_formula(3, round(m / 4.2), m)
        for name, m in (("small", 10**5), ("large", 10**6))
    }
    time = medians({name: partial(_graph_time, size, 1) for name, size in sizes.items()}, 15)
    memory = {name: _peak_memory(size) / 2**20 for name, size in sizes.items()}
    for measure, values, unit in (("time", time, "s"), ("memory", memory, "MiB")):
        yield (
            f"S2G-PA, from 100000 to 1000000 clauses: {measure}",
            f"{values['large'] / values['small']:6.1f}× ({values['large']:.3g} {unit})",
        )

    # Four literals in a clause, of which one is the same in all.
    selected = {
        name: Formula([*clause, m] for clause in generate_formula(3, m // 4, m))
        for name, m in (("small", 10**4), ("large", 10**5))
    }
    time = medians({name: partial(_graph_time, size, 1) for name, size in selected.items()}, 15)
    yield (
        "S2G-PA with a selector, from 10000 to 100000 clauses: time",
        f"{time['large'] / time['small']:6.1f}× ({time['large']:.3g} s)",
    )
