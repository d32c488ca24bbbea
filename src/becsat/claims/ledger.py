"""The verdicts in words. It reads only stored numbers, so a new wording needs no new run."""

from collections.abc import Iterator, Mapping

import pandas as pd

from becsat.claims.claim import Claim
from becsat.claims.evidence import IGNORED, PAST_THE_START
from becsat.claims.run import Run
from becsat.claims.theses import THESES
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, tally
from becsat.wording import listed, number


def _holds_with_formula_ignored(claim: Claim, run: Run) -> bool:
    if run.config["model"]["constant_fitness"] or run.verdict(claim.id) != REPRODUCED:
        return False
    under = run.reading(constant_fitness=True) if claim.by_reading else IGNORED
    return run.verdicts_under(under)["verdict"].get(claim.id) == REPRODUCED


def _remarks(claim: Claim, run: Run) -> Iterator[str]:
    parts = run.parts(claim.id)
    for control in claim.controls:
        if voided := listed(parts.loc[parts["failed_control"] == control.id, "part"]):
            failure = f"the test fails to say {control.answer} to {control.case}"
            yield f"It is open for {voided}, where {failure}."
    if run.verdict(claim.id) != REPRODUCED:
        return
    if claim.id in (later := run.verdicts_under(PAST_THE_START)).index:
        past = later.loc[claim.id]
        whole = parts.set_index("part")["measured"].get(past["part"], 0)
        if whole and past["measured"] / whole < 0.5:
            yield (
                f"For {past['part']} this comes mostly from α below about 1: without those points, "
                f"{claim.say(past['measured'])}, not {number(whole, claim.digits)}."
            )
    printed = run.verdicts_under(run.reading(distance="position"))
    if printed["verdict"].get(claim.id) == NOT_REPRODUCED:
        yield "It fails under the distance that the paper prints, which compares by position."


def ledger(run: Run, notices: Mapping[str, str]) -> pd.DataFrame:
    """Give a row for each claim that the run has, with the numbers of the part that decides it."""
    judged = set(run["claim_parts"]["id"])
    rows = []
    for thesis in THESES:
        for claim in (claim for claim in thesis.claims if claim.id in judged):
            part = run.worst(claim.id)
            finding = f"{claim.say(part['measured'])} ({part['part']})"
            if claim.paper:
                finding += f"; the paper has {claim.paper}"
            rule = claim.rule
            if claim.repeats:
                rule += f" This repeats {claim.repeats}, and is no second test."
            rows.append(
                {
                    "id": claim.id,
                    "claim": claim.claim,
                    "source": claim.source,
                    "paper": claim.paper,
                    **{name: part[name] for name in ("measured", "low", "high")},
                    "rule": f"{rule} Measured here: {part['part']}.",
                    "verdict": part["verdict"],
                    "kind": claim.kind,
                    "thesis": thesis.id,
                    "finding": finding,
                    "holds_for": run.where(claim.id, REPRODUCED),
                    "notice": notices[thesis.id],
                    "tally": tally(run.parts(claim.id)["verdict"].tolist()),
                    "holds_with_formula_ignored": _holds_with_formula_ignored(claim, run),
                    "remark": " ".join(_remarks(claim, run)),
                }
            )
    return pd.DataFrame(rows)
