"""The points that a configuration asks for, and the checks that span several keys."""

import math

from becsat.config.schema import AlphaSteps, Settings
from becsat.errors import BecsatError
from becsat.formulas.limits import check_size
from becsat.graphs.sampling import clause_counts

_MAX_STEPS = 10_000


def _stepped(key: str, alpha: AlphaSteps) -> list[float]:
    steps = (alpha.stop - alpha.start) / alpha.step
    if not 0 <= steps <= _MAX_STEPS:
        raise BecsatError(
            f"{key} = {alpha.model_dump()}: should rise from start to stop "
            f"in at most {_MAX_STEPS} steps"
        )
    return [alpha.start + alpha.step * step for step in range(math.floor(steps + 1e-9) + 1)]


def sweep_alphas(settings: Settings) -> list[float]:
    return _stepped("sweep.alpha", settings.sweep.alpha)


def other_k_alphas(settings: Settings, k: int) -> list[float]:
    shares = _stepped("other_k.alpha", settings.other_k.alpha)
    return [share * settings.sat_threshold[k] for share in shares]


def solver_alphas(settings: Settings, k: int) -> list[float]:
    window = settings.solvers.alpha
    step = (window.below + window.above) / max(window.points - 1, 1)
    first = settings.sat_threshold[k] - window.below
    return [first + step * point for point in range(window.points)]


def check_consistency(settings: Settings) -> None:
    """Refuse values that are each in range but do not fit together."""
    sweep, solvers, classes = settings.sweep, settings.solvers, settings.classes
    if classes.partial_bec > classes.full_bec:
        raise BecsatError(
            f"classes.partial_bec = {classes.partial_bec} is above "
            f"classes.full_bec = {classes.full_bec}"
        )
    _check_grid("sweep", "sweep.k", sweep.k, sweep.variables, sweep_alphas(settings))
    _check_threshold(settings, "sweep.k", sweep.k)
    fresh = settings.replication
    for key, widths in (
        ("solvers.k", solvers.k),
        ("solvers.planted_k", solvers.planted_k),
        ("replication.grids", [k for k, count in fresh.grids.items() if count]),
        ("replication.nlc_4sat_grids: k", [4] if fresh.nlc_4sat_grids else []),
        ("replication.short_formulas", [k for k, count in fresh.short_formulas.items() if count]),
    ):
        for k in widths:
            _check_widths("solvers", key, k, solvers.variables)
            _check_threshold(settings, key, k)
            _check_grid("solvers", key, k, solvers.variables, solver_alphas(settings, k))
    for k in solvers.k:
        _check_grid(
            "marks", "solvers.k", k, [settings.marks.variables], [settings.sat_threshold[k]]
        )
    size, typical, direct = settings.finite_size, settings.typical, settings.direct_test
    # A point with too few clauses is left out there, as long as its size has another.
    _check_grid("finite_size", "sweep.k", sweep.k, size.variables, size.alpha[-1:])
    _check_grid("typical", "sweep.k", sweep.k, [typical.variables], typical.alpha)
    _check_widths("direct_test", "direct_test.k", direct.k, [direct.variables])
    other = settings.other_k
    for k in other.k:
        _check_threshold(settings, "other_k.k", k)
        _check_grid("other_k", "other_k.k", k, [other.variables], other_k_alphas(settings, k))
    _check_grid("arrival", "k", 3, settings.arrival.variables, settings.arrival.alpha)
    for name in ("twins", "scan", "anatomy", "occupation"):
        study = getattr(settings, name)
        _check_grid(name, "k", 3, [study.variables], study.alpha)

    for n in sweep.variables:
        points = len(clause_counts(n, sweep_alphas(settings)))
        if points <= settings.fit.degree:
            raise BecsatError(
                f"fit.degree = {settings.fit.degree} needs {settings.fit.degree + 1} values of "
                f"alpha, but sweep.alpha = {sweep.alpha.model_dump()} gives {points} for n = {n}"
            )


def _check_threshold(settings: Settings, key: str, k: int) -> None:
    if k not in settings.sat_threshold:
        raise BecsatError(f"{key} = {k} has no entry in sat_threshold; add one")


def _check_widths(section: str, key: str, k: int, variables: list[int]) -> None:
    if k > min(variables):
        raise BecsatError(
            f"{key} = {k} exceeds {section}.variables = {min(variables)}: "
            "a clause needs k distinct variables"
        )


def _check_grid(section: str, key: str, k: int, variables: list[int], alphas: list[float]) -> None:
    _check_widths(section, key, k, variables)
    for n in variables:
        counts = clause_counts(n, alphas)
        if counts[0] < 2:
            raise BecsatError(
                f"{section}.alpha = {min(alphas):g} with {section}.variables = {n} gives "
                f"{counts[0]} clauses; a graph needs at least 2"
            )
        subject = f"{section}.alpha = {max(alphas):g} with {section}.variables = {n} gives"
        check_size(subject, clauses=counts[-1], literals=k * counts[-1])
