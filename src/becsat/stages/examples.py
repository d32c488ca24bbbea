"""The single graphs that Figures S1, S2, S3 and S5 draw."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from becsat.formulas.cnf import Formula
from becsat.formulas.generator import random_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.network import graph_table
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import clause_counts, median_position
from becsat.seeds import derive_seed
from becsat.stages.random_instances import random_instance

# The formulas printed in the paper's appendix come from the generator's seed 1.
_APPENDIX = {
    "S1": ("s2g", 60, (10, 20, 30)),
    "S2": ("s2g", 20, (20,)),
    "S3": ("s2g-pa", 30, (10, 20, 30)),
}
Example = tuple[Formula, Model, int]


def example_graphs(figure: str, parameters: Mapping[str, Any]) -> pd.DataFrame:
    """Give the nodes and links of each panel's graph."""
    examples = _typical(parameters) if figure == "S5" else _appendix(figure, parameters)
    tables = []
    for panel, (formula, model, seed) in enumerate(examples):
        table = graph_table(grow_graph(formula, model, seed), formula)
        tables.append(
            table.assign(panel=panel, n=formula.variables, m=len(formula), seed=str(seed))
        )
    return pd.concat(tables, ignore_index=True)


def _appendix(figure: str, parameters: Mapping[str, Any]) -> Iterator[Example]:
    algorithm, n, sizes = _APPENDIX[figure]
    model = replace(Model(**parameters["model"]), algorithm=algorithm)
    for m in sizes:
        yield random_formula(3, n, m, 1), model, derive_seed(parameters["seed"], "appendix", n, m)


def _typical(parameters: Mapping[str, Any]) -> Iterator[Example]:
    """At each α, take the graph with the median fraction-winner, never a chosen one."""
    seed, typical, model = parameters["seed"], parameters["typical"], Model(**parameters["model"])
    k, n = parameters["sweep.k"], typical["variables"]

    def example(m: int, index: int) -> Example:
        instance = random_instance(seed, k, n, m, index, planted=False)
        return instance.formula, model, derive_seed(seed, "graphs", instance.name)

    for m in clause_counts(n, typical["alpha"]):
        fractions = [
            summarize_graphs(*example(m, index), graphs=1).fraction_winner[0]
            for index in range(typical["formulas"])
        ]
        yield example(m, median_position(np.array(fractions)))
