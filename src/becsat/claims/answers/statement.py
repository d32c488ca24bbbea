"""One sentence of an answer, and the exhibit that shows what it says."""

from typing import NamedTuple

import numpy as np

from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.wording import listed, span


class Statement(NamedTuple):
    text: str
    shown_in: str


def values_where(run: Run, claim: str, verdict: str, column: str) -> str:
    """Give the n or the α of the parts with a verdict. A range passes over no other part."""
    parts = run.parts(claim).sort_values(column)
    places = np.flatnonzero(parts["verdict"] == verdict)
    values = parts[column].iloc[places]
    if len(places) > 2 and (np.diff(places) == 1).all():
        return span(values, "g")
    return listed(f"{value:g}" for value in values)


def contrast(run: Run, claim: str, column: str, holds: str, fails: str) -> str:
    """Say where a claim holds and where not; nothing if it is open. Both texts have a field."""
    yes, no = (values_where(run, claim, own, column) for own in (REPRODUCED, NOT_REPRODUCED))
    if yes and no:
        return f"{holds.format(yes)}, not {no}."
    if yes:
        return f"{holds.format(yes)}."
    return f"{fails.format(no)}." if no else ""
