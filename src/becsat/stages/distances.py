"""The kernel's distance between every two 3-clauses on 5 variables."""

from itertools import combinations, product

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.graphs.distances import clause_distances
from becsat.graphs.model import Model
from becsat.stages.tasks import Growing
from becsat.storage.artifacts import provenance, write_block


def measure_distances(task: Growing, _: list[str], targets: list[str]) -> None:
    clauses = [
        np.multiply(signs, variables).tolist()
        for variables in combinations(range(1, 6), 3)
        for signs in product((1, -1), repeat=3)
    ]
    distances = clause_distances(Formula(clauses), Model(**task["model"]))
    columns = {"clause": np.array(clauses), "distances": distances}
    write_block(targets[0], columns, provenance(task, block={"k": 3, "n": 5}))
