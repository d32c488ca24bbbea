"""The single graphs that Figures S1, S2, S3 and S5 draw."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from becsat import published
from becsat.formulas.cnf import Formula
from becsat.formulas.generator import random_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.network import graph_table
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import clause_counts, median_position
from becsat.plumbing.compiled.seeds import derive_seed
from becsat.plumbing.storage.artifacts import provenance, write_table
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import ModelValues
from becsat.stages.random_instances import random_instance

Example = tuple[Formula, Model, int]
_REGROWN = 1000


def _panels(examples: Iterable[Example]) -> pd.DataFrame:
    """Give the nodes and links of each panel's graph."""
    tables = [
        graph_table(grow_graph(formula, model, seed), formula).assign(
            panel=panel, n=formula.variables, m=len(formula), seed=str(seed)
        )
        for panel, (formula, model, seed) in enumerate(examples)
    ]
    return pd.concat(tables, ignore_index=True)


def grow_appendix(output: Files, seed: int, model: ModelValues) -> None:
    """Grow one graph of each formula to draw, and many more to judge its class by."""
    metadata = provenance({"seed": seed, "model": model})
    regrown = []
    for figure, (algorithm, n, sizes, _) in published.APPENDIX.items():
        own_model = replace(Model(**model), algorithm=algorithm)
        # The formulas printed in the paper come from the generator's seed 1.
        examples = [
            (random_formula(3, n, m, 1), own_model, derive_seed(seed, "appendix", n, m))
            for m in sizes
        ]
        write_table(getattr(output, figure), _panels(examples), metadata)
        for m, example in zip(sizes, examples, strict=True):
            grown = summarize_graphs(*example, graphs=_REGROWN)
            found = {"links": grown.links, "fraction_winner": grown.fraction_winner}
            regrown.append(pd.DataFrame({"figure": figure, "m": m} | found))
    write_table(output.regrown, pd.concat(regrown), metadata)


def grow_typical(
    output: Files, seed: int, model: ModelValues, k: int, typical: dict[str, Any]
) -> None:
    """At each α, take the graph with the median fraction-winner, never a chosen one."""
    n = typical["variables"]
    own_model = Model(**model)

    def example(m: int, index: int) -> Example:
        instance = random_instance(seed, k, n, m, index, "typical")
        return instance.formula, own_model, derive_seed(seed, "graphs", instance.name)

    def median(m: int) -> Example:
        grown = (summarize_graphs(*example(m, i), graphs=1) for i in range(typical["formulas"]))
        return example(m, median_position(np.array([one.fraction_winner[0] for one in grown])))

    table = _panels(map(median, clause_counts(n, typical["alpha"])))
    parameters = {"seed": seed, "model": model, "typical": typical, "sweep.k": k}
    write_table(output.S5, table, provenance(parameters))
