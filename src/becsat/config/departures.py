"""Where a run's settings are not the paper's, so that its verdicts are not about the paper."""

from dataclasses import asdict
from typing import Any

import numpy as np

from becsat import published
from becsat.analysis.bend_terms import NEEDED_RANGE, can_measure_bend
from becsat.analysis.coverage import as_for_3sat
from becsat.config.grids import sweep_alphas
from becsat.config.schema import Settings
from becsat.formulas.balance import balanced_clauses
from becsat.graphs.model import Model
from becsat.graphs.phases import Classes
from becsat.graphs.sampling import clause_counts

Compared = dict[str, tuple[Any, Any]]  # by config key: the run's value, and the paper's
_FAR_OFF_BALANCE = 0.25  # as a share of the clauses at which half are satisfiable


def _section(name: str, own: Any, paper: dict[str, Any]) -> Compared:
    return {f"{name}.{key}": (getattr(own, key), value) for key, value in paper.items()}


def _by_k(name: str, own: dict[int, float], paper: dict[int, float]) -> Compared:
    return {f"{name}.{k}": (own[k], value) for k, value in paper.items()}


def notices(settings: Settings) -> dict[str, str]:
    """Give each thesis its notice, which is empty if all that bears on it is the paper's."""
    solvers = settings.solvers
    model = _section("model", settings.model, asdict(Model()))
    graphs = model | _section("classes", settings.classes, asdict(Classes()))
    graphs |= {
        "sweep.k": (settings.sweep.k, 3),
        "sweep.alpha.stop": (settings.sweep.alpha.stop, published.HIGHEST_ALPHA),
    }
    if settings.sweep.alpha.start >= published.WINNER_TAKES_ALL_BELOW:
        start = f"below {published.WINNER_TAKES_ALL_BELOW}"
        graphs["sweep.alpha.start"] = (settings.sweep.alpha.start, start)
    at_threshold = {
        "fit.degree": (settings.fit.degree, published.FIT_DEGREE),
        "direct_test.k": (settings.direct_test.k, 3),
        **_by_k("sat_threshold", settings.sat_threshold, published.SAT_THRESHOLDS),
    }
    limits = {"cycles": published.CYCLES, "short_cycles": published.SHORT_CYCLES}
    window = {"below": published.ALPHA_BELOW, "above": published.ALPHA_ABOVE}
    solving = (
        model
        | _section("solvers", solvers, limits | {"variables": list(published.SOLVER_VARIABLES)})
        | _section("solvers.alpha", solvers.alpha, window)
        | _by_k("solvers.p1", solvers.p1, published.PROBABILITIES)
        | _by_k("solvers.p2", solvers.p2, published.PROBABILITIES)
        | _by_k("sat_threshold", settings.sat_threshold, published.SAT_THRESHOLDS)
        | _section("encoding", settings.encoding, {"frames": None, "three_cnf": True})
    )
    return {
        "condensation": _notice(graphs),
        "bose-statistics": _notice(graphs),
        "threshold": _notice(graphs | at_threshold),
        "solver": _notice(solving),
    }


def threshold_warning(settings: Settings) -> str:
    """Give nothing if the test for a bend can use the sweep."""
    k, n = settings.sweep.k, max(settings.sweep.variables)
    threshold = settings.sat_threshold[k]
    alphas = np.array(clause_counts(n, sweep_alphas(settings))) / n
    if can_measure_bend(as_for_3sat(alphas, threshold)):
        return ""
    step, stop = float(f"{threshold / 20:.1g}"), float(f"{2.35 * threshold:.2g}")
    start = max(step, 2 / min(settings.sweep.variables))  # a link needs two clauses
    return (
        f"Warning: this sweep cannot test the threshold of {k}-SAT, {threshold:g}: {NEEDED_RANGE}. "
        f"Try sweep.alpha = {{start: {start:.2g}, stop: {stop:g}, step: {step:g}}}"
    )


def direct_test_warning(settings: Settings) -> str:
    """Give nothing unless its formulas are so far off balance that nearly all are of one kind."""
    test = settings.direct_test
    balanced = balanced_clauses(test.k, test.variables)
    if abs(test.clauses / balanced - 1) < _FAR_OFF_BALANCE:
        return ""
    return (
        f"Warning: the direct test needs formulas of both kinds, but with {test.clauses} clauses, "
        f"most of {test.k}-SAT's are {'' if test.clauses < balanced else 'un'}satisfiable. "
        f"Try direct_test.clauses = {balanced}"
    )


def _notice(compared: Compared) -> str:
    changes = [
        f"{key} = {_shown(own)} (the paper: {_shown(paper)})"
        for key, (own, paper) in compared.items()
        if own != paper
    ]
    return f"Not about the paper: this run has {', '.join(changes)}." if changes else ""


def _shown(value: Any) -> str:
    return str(value).lower().replace("none", "null")
