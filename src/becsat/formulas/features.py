"""Cheap numbers that describe a formula. The direct test tries each of `FEATURES`."""

import numpy as np

from becsat.formulas.cnf import Formula, literals_of


def _occurrences(formula: Formula) -> tuple[np.ndarray, np.ndarray]:
    """Count each variable's positive and negative occurrences."""
    literals = literals_of(formula)
    positive = np.bincount(literals[literals > 0], minlength=formula.variables + 1)
    negative = np.bincount(-literals[literals < 0], minlength=formula.variables + 1)
    return positive, negative


def mean_fitness(formula: Formula) -> float:
    """The paper's fitness once all clauses have arrived, averaged over them."""
    positive, negative = _occurrences(formula)
    return int(np.sum(positive**2 + negative**2)) / len(formula)


def sign_imbalance(formula: Formula) -> float:
    positive, negative = _occurrences(formula)
    return float(np.sum((positive - negative) ** 2))


FEATURES = {"mean_fitness": mean_fitness, "sign_imbalance": sign_imbalance}
