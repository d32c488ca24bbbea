"""The numbers behind the ledger."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from becsat.claims.evidence import Evidence
from becsat.claims.judging import parts_table
from becsat.report.exhibit import Table


def tabulate(sources: Mapping[str, Any]) -> pd.DataFrame:
    return parts_table(Evidence(sources))


EXHIBIT = Table(
    title="Every part of every claim",
    section="unplaced",
    job="ledger",
    build=tabulate,
    finding=None,
    caption="The intervals of one claim's parts hold together at 95 %.",
)
