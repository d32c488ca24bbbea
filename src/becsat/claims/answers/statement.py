"""One sentence of an answer, and the exhibit that shows what it says."""

from typing import NamedTuple

from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED

_EXTENTS = {
    frozenset([REPRODUCED]): "at every {} tried",
    frozenset([NOT_REPRODUCED]): "at no {} tried",
    frozenset([REPRODUCED, INCONCLUSIVE]): "at some {}s, with others left open",
    frozenset([NOT_REPRODUCED, INCONCLUSIVE]): "at no {} that this run decides",
}


class Statement(NamedTuple):
    text: str
    shown_in: str


def extent(run: Run, claim: str, part: str) -> str:
    """Say where a claim holds, given that some of it is decided. `part` says what its parts are."""
    verdicts = frozenset(run.parts(claim)["verdict"])
    return _EXTENTS.get(verdicts, "at some {}s, not at others").format(part)


def depending_on(part: str, values: str) -> str:
    """Say what varies, if `values` is a range."""
    return f", depending on {part}" if " to " in values else ""
