"""The single graphs that Figures S1, S2, S3 and S5 draw."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from becsat.compiled.seeds import derive_seed
from becsat.formulas.cnf import Formula
from becsat.formulas.generator import random_formula
from becsat.graphs.degrees import summarize_graphs
from becsat.graphs.model import Model
from becsat.graphs.network import graph_table
from becsat.graphs.replay import grow_graph
from becsat.graphs.sampling import clause_counts, median_position
from becsat.stages.random_instances import random_instance
from becsat.stages.tasks import AppendixTask, TypicalTask
from becsat.storage.artifacts import provenance, write_table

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


def grow_appendix(task: AppendixTask, _: list[str], targets: list[str]) -> None:
    """The targets are a table for each figure, then one of many more graphs of its formulas."""
    metadata = provenance({"seed": task["seed"], "model": task["model"]})
    regrown = []
    for target, figure in zip(targets[:-1], task["figures"], strict=True):
        algorithm, n, sizes = task["figures"][figure]
        model = replace(Model(**task["model"]), algorithm=algorithm)
        # The formulas printed in the paper come from the generator's seed 1.
        examples = [
            (random_formula(3, n, m, 1), model, derive_seed(task["seed"], "appendix", n, m))
            for m in sizes
        ]
        write_table(target, _panels(examples), metadata)
        for m, example in zip(sizes, examples, strict=True):
            grown = summarize_graphs(*example, graphs=_REGROWN)
            found = {"links": grown.links, "fraction_winner": grown.fraction_winner}
            regrown.append(pd.DataFrame({"figure": figure, "m": m} | found))
    write_table(targets[-1], pd.concat(regrown), metadata)


def grow_typical(task: TypicalTask, _: list[str], targets: list[str]) -> None:
    """At each α, take the graph with the median fraction-winner, never a chosen one."""
    seed, n, model = task["seed"], task["variables"], Model(**task["model"])

    def example(m: int, index: int) -> Example:
        instance = random_instance(seed, task["k"], n, m, index, "typical")
        return instance.formula, model, derive_seed(seed, "graphs", instance.name)

    def typical(m: int) -> Example:
        grown = (summarize_graphs(*example(m, i), graphs=1) for i in range(task["formulas"]))
        return example(m, median_position(np.array([one.fraction_winner[0] for one in grown])))

    sample = {"variables": n, "alpha": task["alpha"], "formulas": task["formulas"]}
    parameters = {"seed": seed, "model": task["model"], "typical": sample, "sweep.k": task["k"]}
    table = _panels(map(typical, clause_counts(n, task["alpha"])))
    write_table(targets[0], table, provenance(parameters))
