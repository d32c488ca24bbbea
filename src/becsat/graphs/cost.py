"""Saying beforehand that a formula's graphs will take minutes."""

import warnings

import numpy as np

from becsat.formulas.cnf import Formula
from becsat.formulas.index import index_formula
from becsat.graphs.common import find_common
from becsat.graphs.model import Model

# Rough times on one core, in seconds: of a clause, an S2G trial, and a visit to a node or group.
_CLAUSE, _TRIAL, _VISIT = 3e-7, 3e-9, 1.2e-9
_SLOW_FROM = 120


def warn_if_slow(formula: Formula, model: Model, graphs: int) -> None:
    clauses = len(formula)
    rules = model.rules(formula.variables)
    seconds = _CLAUSE * clauses * rules.rho
    cause = "they have many links in all"
    if not rules.preferential:
        seconds = _TRIAL * clauses**2 / 2
        cause = "S2G's time is quadratic in the clauses"
    elif not rules.constant_fitness:
        index = index_formula(formula)
        common = find_common(index, rules)
        counts = np.diff(index.occurrence_starts)[~common.is_common].astype(float)
        visiting = _VISIT * (np.sum(counts**2) / 2 + clauses * len(common.members))
        if visiting > seconds:
            cause = "many literals are each in many clauses"
        seconds += visiting
    if graphs * seconds > _SLOW_FROM:
        subject = f"{graphs} graphs" if graphs > 1 else "a graph"
        warnings.warn(
            f"{subject} of {clauses} clauses may take {graphs * seconds / 60:.0f} minutes: {cause}",
            stacklevel=3,
        )
