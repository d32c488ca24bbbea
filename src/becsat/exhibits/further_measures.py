"""The numbers behind the claims that no figure shows."""

from typing import Any

import pandas as pd

from becsat.claims.theses import CLAIMS
from becsat.report.exhibit import Table
from becsat.report.readable import Column, text_column
from becsat.wording import interval


def tabulate(claim_parts: pd.DataFrame) -> pd.DataFrame:
    own = [claim.id for claim in CLAIMS.values() if claim.evidence == "further_measures"]
    rows = claim_parts[claim_parts["id"].isin(own)]
    return rows[["id", "part", "measured", "low", "high", "verdict"]]


def _interval(row: Any) -> str:
    if pd.isna(row["measured"]):
        return ""
    return interval(row["measured"], row["low"], row["high"], CLAIMS[row["id"]].digits)


EXHIBIT = Table(
    title="The claims that no figure shows",
    purpose="Most are measured on whole graphs, or on the formulas of the paper's appendix.",
    build=tabulate,
    finding=None,
    caption="The intervals of one claim hold together at 95 %. The ledger has each claim's rule.",
    columns=[
        Column("Claim", lambda row: CLAIMS[row["id"]].claim),
        text_column("Part", "part"),
        Column("We find", lambda row: CLAIMS[row["id"]].say(row["measured"])),
        Column("Measured (interval)", _interval, "number"),
        text_column("Verdict", "verdict"),
    ],
)
