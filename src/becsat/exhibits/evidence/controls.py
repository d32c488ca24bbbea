"""Each deciding test, on a case where the answer is yes and on one where it is no."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from becsat.claims.evidence import Evidence
from becsat.claims.judging import controls_table
from becsat.report.exhibit import Table


def tabulate(sources: Mapping[str, Any]) -> pd.DataFrame:
    return controls_table(Evidence(sources))


EXHIBIT = Table(
    title="The controls",
    section="unplaced",
    job="ledger",
    build=tabulate,
    finding=None,
    caption="A part of a claim is inconclusive if a control's verdict is not the expected one.",
)
