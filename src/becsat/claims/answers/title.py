"""The page's title, "Does satisfiability condense?", answered in one sentence."""

from becsat.claims.run import Run
from becsat.claims.verdicts import REPRODUCED

_TRACKING = {
    "yes": "it marks the SAT threshold",
    "in part": "it shows some trace of satisfiability",
    "no": "it does not track whether a formula is satisfiable",
    "not shown": "this run finds no sign that it tracks satisfiability",
    "undecided": "this run cannot tell whether it tracks satisfiability",
}
_OPENING = {"yes": "Yes", "in part": "In part", "no": "No", "not shown": "Not that we can see"}


def headline(run: Run, threshold_answer: str) -> str:
    hub = run.choose(
        "finite-fraction",
        "the networks do grow one lasting hub",
        "the networks' hub fades as formulas grow",
        "the networks' hub may or may not last",
    )
    lasts = run.verdict("finite-fraction") == REPRODUCED
    tracks = threshold_answer in ("yes", "in part")
    opening = _OPENING.get(threshold_answer, "Undecided")
    if tracks and not lasts:
        opening = "In part"
    return f"{opening}: {hub}, {'and' if lasts == tracks else 'but'} {_TRACKING[threshold_answer]}."
