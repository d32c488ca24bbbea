"""The measure and the controls of the claim that the hub keeps its share as formulas grow."""

from dataclasses import replace

from becsat import published
from becsat.analysis.limit import LASTING, share_limits
from becsat.claims.claim import Control
from becsat.claims.evidence import Evidence
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, Part, Region, unmeasured

_PLANTED_LIMIT = 0.12


def limits_at_low_alpha(evidence: Evidence) -> list[Part]:
    sparse = evidence.by_size[evidence.by_size["alpha"] < published.BEC_BELOW]
    limits = share_limits(sparse, evidence.model).items()
    if not limits:
        return [unmeasured("α < 3", "this run has no α below 3 with two n of 100 or more")]
    lasting = Region(above=LASTING)
    return [Part(f"α = {alpha:g}", limit, lasting, alpha=alpha) for alpha, limit in limits]


def _with_equal_fitness(evidence: Evidence, head_start: bool = False) -> Evidence:
    return evidence.under(evidence.model | {"constant_fitness": True, "head_start": head_start})


def _with_planted_limit(evidence: Evidence) -> Evidence:
    fading = _with_equal_fitness(evidence)
    shares = _PLANTED_LIMIT + (1 - _PLANTED_LIMIT) * fading.by_size["fraction_winner"]
    return replace(fading, by_size=fading.by_size.assign(fraction_winner=shares))


LIMIT_CONTROLS = (
    Control(
        "head-start",
        "the head start",
        REPRODUCED,
        lambda evidence: _with_equal_fitness(evidence, head_start=True),
    ),
    Control(
        "planted-limit",
        f"a planted limit of {_PLANTED_LIMIT}",
        REPRODUCED,
        _with_planted_limit,
    ),
    Control("equal-fitness", "equal fitness", NOT_REPRODUCED, _with_equal_fitness),
)
