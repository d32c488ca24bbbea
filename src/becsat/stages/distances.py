"""The kernel's distance between every two 3-clauses on 5 variables."""

from itertools import combinations, product

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.graphs.distances import clause_distances
from becsat.graphs.model import Model
from becsat.plumbing.storage.artifacts import provenance, write_block
from becsat.plumbing.storage.files import Files
from becsat.stages.instances import ModelValues


def measure_distances(output: Files, seed: int, model: ModelValues) -> None:
    clauses = [
        np.multiply(signs, variables).tolist()
        for variables in combinations(range(1, 6), 3)
        for signs in product((1, -1), repeat=3)
    ]
    distances = clause_distances(Formula(clauses), Model(**model))
    columns = {"clause": np.array(clauses), "distances": distances}
    metadata = provenance({"seed": seed, "model": model}, block={"k": 3, "n": 5})
    write_block(output.distances, columns, metadata)
