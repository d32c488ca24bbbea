"""The four theses, in the order of the report, and a run's answers to them."""

from collections.abc import Iterable, Mapping

import pandas as pd

from becsat import published
from becsat.claims import bose_statistics, condensation, solver, threshold
from becsat.claims.claim import Claim, Thesis
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, REPRODUCED
from becsat.errors import BecsatError
from becsat.graphs.model import Model

THESES = (condensation.THESIS, bose_statistics.THESIS, threshold.THESIS, solver.THESIS)

_COLUMNS = [
    "thesis", "question", "answer", "conclusion", "notice", "reference_answer",
    "reference_conclusion",
]  # fmt: skip
_MARKING = {
    "yes": "{} marks the SAT threshold",
    "in part": "{} shows some trace of satisfiability",
    "no": "{} does not mark the SAT threshold",
    "not shown": "this run finds no sign that {} marks the SAT threshold",
    "undecided": "this run cannot tell whether {} marks the SAT threshold",
}
_OPENING = {"yes": "Yes", "in part": "In part", "no": "No", "not shown": "Not that we can see"}


def word_for_answer(answer: str) -> str:
    """A reader takes the CSV files' "not shown" for "not displayed"."""
    return "no sign of it" if answer == "not shown" else answer


def claims_by_id(theses: Iterable[Thesis]) -> dict[str, Claim]:
    claims: dict[str, Claim] = {}
    for thesis in theses:
        for claim in thesis.claims:
            if claim.id in claims:
                raise BecsatError(f"{thesis.file}: another claim has the id {claim.id} too")
            claims[claim.id] = claim
    for thesis in theses:
        linked = (name for claim in thesis.claims for name in (claim.repeats, claim.retested_in))
        for name in (*thesis.rests_on, *linked):
            if name and name not in claims:
                raise BecsatError(f"{thesis.file}: there is no claim {name}")
    return claims


CLAIMS = claims_by_id(THESES)


def conclusions(
    run: Run,
    notices: Mapping[str, str],
    reference: pd.DataFrame | None = None,
    theses: Iterable[Thesis] = THESES,
) -> pd.DataFrame:
    """Where the paper's settings leave a thesis open, add the answer of the `reference` run."""
    known = {} if reference is None else reference.set_index("thesis").to_dict("index")
    rows = []
    for thesis in theses:
        row = {"answer": thesis.answer(run)}
        row["conclusion"] = " ".join(statement.text for statement in thesis.conclude(run))
        is_open = any(run.verdict(claim) == INCONCLUSIVE for claim in thesis.rests_on)
        other = known.get(thesis.id, row)
        if is_open and not notices[thesis.id] and other["answer"] != row["answer"]:
            row |= {
                "reference_answer": other["answer"],
                "reference_conclusion": other["conclusion"],
            }
        rows.append({"thesis": thesis.id, "question": thesis.question} | row)
    table = pd.DataFrame(rows, columns=_COLUMNS).astype(object).fillna("")
    return table.assign(notice=table["thesis"].map(notices))


def headline(run: Run, threshold_answer: str) -> str:
    """Answer the page's title, "Does satisfiability condense?", in one sentence."""
    is_changed = Model(**run.config["model"]).changes()
    subject = "this run's model" if is_changed else "the algorithm as described"
    opening = _OPENING.get(threshold_answer, "Undecided")
    marking = _MARKING[threshold_answer]
    if threshold_answer == "no":  # it would speak for the larger formulas too
        largest = max(run.parts(claim)["n"].max() for claim in threshold.THESIS.rests_on)
        is_small = largest <= published.MOST_VARIABLES
        marking += " at the paper's formula sizes" if is_small else " at the sizes tested"
    marks = threshold_answer in ("yes", "in part")
    if run.verdict("finite-fraction") == REPRODUCED:
        joint = "and" if marks else "but"
        finding = f"on average the networks grow a lasting hub, {joint} {marking.format('it')}"
        return f"{opening}, for {subject}: {finding}."
    return f"{'In part' if marks else opening}, for {subject}: {marking.format('the hub')}."
