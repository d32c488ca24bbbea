"""Every claim's numbers and verdicts, as tables. `ledger` puts them into words."""

import pandas as pd

from becsat.claims.checks import CHECKS, by_reading
from becsat.claims.claim import Claim
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS
from becsat.claims.verdicts import deciding_part, tally

_ESTIMATE = ["measured", "low", "high"]


def parts_table(evidence: Evidence) -> pd.DataFrame:
    rows = []
    for claim in CLAIMS.values():
        parts, _ = claim.judge(evidence)
        decisive = deciding_part(parts)
        rows += [
            (claim.id, p.name, *p.estimate, p.verdict, p is decisive, p.failed_control)
            for p in parts
        ]
    columns = ["id", "part", *_ESTIMATE, "verdict", "decides", "failed_control"]
    return pd.DataFrame(rows, columns=columns)


def controls_table(evidence: Evidence) -> pd.DataFrame:
    rows = [
        (claim.id, control.id, part.name, control.expected, part.verdict, *part.estimate)
        for claim in CLAIMS.values()
        if claim.controls
        for control, part in claim.judge(evidence)[1]
    ]
    return pd.DataFrame(
        rows, columns=["claim", "control", "part", "expected", "verdict", *_ESTIMATE]
    )


def checks_table(evidence: Evidence) -> pd.DataFrame:
    """Judge claims again: under each reading of the paper, and under their own checks."""

    def judged(claim: Claim, other: Evidence) -> tuple[str, str, str, float]:
        parts, _ = claim.judge(other)
        worst = deciding_part(parts)
        return worst.verdict, tally([p.verdict for p in parts]), worst.name, worst.estimate.value

    rows = [
        (claim.id, "reading", reading, *judged(claim, other))
        for reading, other in by_reading(evidence)
        for claim in CLAIMS.values()
        if claim.by_reading
    ]
    for check, change in CHECKS.items():
        other = change(evidence)
        own = (claim for claim in CLAIMS.values() if check in claim.checks)
        rows += [(claim.id, "check", check, *judged(claim, other)) for claim in own]
    return pd.DataFrame(
        rows, columns=["claim", "kind", "under", "verdict", "tally", "part", "measured"]
    )
