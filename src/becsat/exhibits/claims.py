"""The ledger."""

import pandas as pd

from becsat.claims.ledger import ledger
from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import range_column, text_column
from becsat.stages.tasks import ModelValues


def tabulate(
    claim_parts: pd.DataFrame, checks: pd.DataFrame, model: ModelValues, notices: dict[str, str]
) -> pd.DataFrame:
    return ledger(Run({"claim_parts": claim_parts, "checks": checks}, {"model": model}), notices)


EXHIBIT = Table(
    title="The ledger",
    section="unplaced",
    job="ledger",
    build=tabulate,
    finding=None,
    caption="Each claim, the rule that decides it, and this run's verdict.",
    columns=[
        text_column("Claim", "id"),
        text_column("Verdict", "verdict"),
        text_column("Tally", "tally"),
        range_column("Its worst part", ("measured", "low", "high"), ".3g"),
    ],
)
