"""Other evidence under which a claim is judged again, to show what its verdict comes from."""

from collections.abc import Iterator

import pandas as pd

from becsat import published
from becsat.claims.evidence import Evidence

IGNORED, PAST_THE_START = "formula ignored", "past the start"


def _formula_ignored(evidence: Evidence) -> Evidence:
    graphs = evidence["control_graphs"]
    ignoring = graphs[graphs["variant"].str.startswith("ignored: ")]
    ignoring = ignoring.assign(variant=ignoring["variant"].str.removeprefix("ignored: "))
    return evidence.changed(anatomy_rows=ignoring, control_graphs=ignoring)


def _past_the_start(evidence: Evidence) -> Evidence:
    sweep = evidence["sweep"]
    return evidence.changed(sweep=sweep[sweep["alpha"] > published.WINNER_TAKES_ALL_BELOW])


CHECKS = {IGNORED: _formula_ignored, PAST_THE_START: _past_the_start}


def by_reading(evidence: Evidence) -> Iterator[tuple[str, Evidence]]:
    formulas: pd.DataFrame = evidence["reading_formulas"]
    for reading, own in formulas.groupby("reading", sort=False):
        sweep, direct, size = (own[own["sample"] == name] for name in ("sweep", "direct", "size"))
        yield reading, evidence.changed(sweep=sweep, direct=direct, by_size=size)
