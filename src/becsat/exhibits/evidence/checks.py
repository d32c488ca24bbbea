"""The claims, judged again on other evidence."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from becsat.claims.evidence import Evidence
from becsat.claims.judging import checks_table
from becsat.report.exhibit import Table


def tabulate(sources: Mapping[str, Any]) -> pd.DataFrame:
    return checks_table(Evidence(sources))


EXHIBIT = Table(
    title="The claims, judged again",
    section="unplaced",
    job="ledger",
    build=tabulate,
    finding=None,
    caption="Under each reading of the paper, with the formula ignored, and without the lowest α.",
)
