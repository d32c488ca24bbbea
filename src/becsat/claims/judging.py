"""Every claim's numbers and verdicts, as tables. `ledger` puts them into words."""

import pandas as pd

from becsat.claims.claim import Claim, SweepClaim
from becsat.claims.evidence import Evidence
from becsat.claims.theses import CLAIMS, THESES
from becsat.claims.verdicts import deciding_part, tally

_ESTIMATE = ["measured", "low", "high"]
_PART_COLUMNS = [
    "id", "part", *_ESTIMATE, "verdict", "decides", "failed_control", "allows_smaller_effect",
    "missing", "k", "n", "alpha",
]  # fmt: skip
_CONTROL_COLUMNS = ["claim", "control", "part", "expected", "verdict", *_ESTIMATE]


def parts_and_controls(evidence: Evidence) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Give a row for each part of each claim, and one for each control of each part."""
    part_rows = []
    control_rows = []
    for claim in CLAIMS.values():
        try:
            parts, trials = claim.judge(evidence)
        except Exception as error:
            (file,) = (thesis.file for thesis in THESES if claim in thesis.claims)
            error.add_note(f"It arose in the claim {claim.id}, of {file}.")
            raise
        decisive = deciding_part(parts)
        for part in parts:
            grounds = part is decisive, part.failed_control, part.allows_smaller_effect
            place = part.k, part.n, part.alpha
            part_rows.append(
                (claim.id, part.name, *part.estimate, part.verdict, *grounds, part.missing, *place)
            )
        control_rows += [
            (claim.id, control.id, part.name, control.expected, part.verdict, *part.estimate)
            for control, part in trials
        ]
    return (
        pd.DataFrame(part_rows, columns=_PART_COLUMNS).astype({"k": "Int64", "n": "Int64"}),
        pd.DataFrame(control_rows, columns=_CONTROL_COLUMNS),
    )


def checks_table(evidence: Evidence) -> pd.DataFrame:
    """Judge claims again: under each reading of the paper, and under their own checks."""

    def judged(claim: Claim, other: Evidence) -> tuple[str, str, str, float]:
        parts, _ = claim.judge(other)
        worst = deciding_part(parts)
        return worst.verdict, tally([p.verdict for p in parts]), worst.name, worst.estimate.value

    rows = [
        (claim.id, "reading", reading, *judged(claim, other))
        for reading, other in evidence.by_reading()
        for claim in CLAIMS.values()
        if isinstance(claim, SweepClaim)
    ]
    for check, other in evidence.by_check():
        own = (claim for claim in CLAIMS.values() if check in claim.checks)
        rows += [(claim.id, "check", check, *judged(claim, other)) for claim in own]
    return pd.DataFrame(
        rows, columns=["claim", "kind", "under", "verdict", "tally", "part", "measured"]
    )


def verdicts_by_reading(checks: pd.DataFrame) -> pd.DataFrame:
    readings = checks[checks["kind"] == "reading"].rename(columns={"under": "reading"})
    table = readings.pivot_table("verdict", "reading", "claim", aggfunc="first", sort=False)
    return table.rename_axis(columns=None).reset_index()
