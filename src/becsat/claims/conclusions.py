"""A run's answer to each thesis."""

from collections.abc import Mapping

import pandas as pd

from becsat.claims.run import NotInRunError, Run
from becsat.claims.theses import THESES
from becsat.claims.verdicts import INCONCLUSIVE

_COLUMNS = [
    "thesis", "question", "answer", "conclusion", "notice", "reference_answer",
    "reference_conclusion",
]  # fmt: skip


def conclusions(
    run: Run, notices: Mapping[str, str], reference: pd.DataFrame | None = None
) -> pd.DataFrame:
    """Where the paper's settings leave a thesis open, add the answer of the `reference` run."""
    known = {} if reference is None else reference.set_index("thesis").to_dict("index")
    rows = []
    for thesis in THESES:
        try:
            row = {"answer": thesis.answer(run)}
            row["conclusion"] = " ".join(filter(None, thesis.conclude(run)))
        except NotInRunError:
            continue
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
