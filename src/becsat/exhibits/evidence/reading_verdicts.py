"""The ledger's verdicts under each reading."""

import pandas as pd

from becsat.claims.run import Run
from becsat.claims.theses import CLAIMS
from becsat.report.exhibit import Table


def tabulate(checks: pd.DataFrame) -> pd.DataFrame:
    readings = checks[checks["kind"] == "reading"].rename(columns={"under": "reading"})
    table = readings.pivot_table("verdict", "reading", "claim", aggfunc="first", sort=False)
    return table.rename_axis(columns=None).reset_index()


def on_its_side(run: Run) -> pd.DataFrame:
    """There are more claims than readings."""
    checks = run["checks"].fillna({"tally": ""}).query("kind == 'reading'")
    checks = checks[checks["claim"].isin(list(CLAIMS))]
    cells = checks.assign(
        Claim=[CLAIMS[name].claim for name in checks["claim"]],
        cell=[CLAIMS[row.claim].shown(row.verdict, row.tally) for row in checks.itertuples()],
    )
    table = cells.pivot_table("cell", "Claim", "under", aggfunc="first", sort=False)
    return table.rename_axis(columns=None).reset_index()


EXHIBIT = Table(
    title="Verdicts by reading",
    section="curves",
    job="ledger",
    purpose="The ledger's rules, applied to each reading's smaller sample.",
    build=tabulate,
    finding=None,
    caption="Under constant fitness all nodes share one energy level, so the winner is on the "
    "lowest by construction.",
    shown_rows=on_its_side,
    part_of="readings",
)
