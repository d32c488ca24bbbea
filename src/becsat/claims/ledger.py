"""The verdicts in words. It reads only stored numbers, so a new wording needs no new run."""

from collections.abc import Iterator, Mapping

import pandas as pd

from becsat.claims.claim import Claim, SweepClaim
from becsat.claims.evidence import IGNORED, LARGER, PAST_THE_START
from becsat.claims.run import Run
from becsat.claims.theses import THESES
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, tally
from becsat.wording import listed, number, sentence

_ONLY_ITS_SIZE = "a smaller effect is possible"


def _holds_with_formula_ignored(claim: Claim, run: Run) -> bool | None:
    """Give nothing if the two were not compared, or if the comparison is open."""
    under = run.reading(constant_fitness=True) if isinstance(claim, SweepClaim) else IGNORED
    ignoring = run.verdicts_under(under)["verdict"].get(claim.id)
    if ignoring is None or run.config["model"]["constant_fitness"]:
        return None
    verdicts = {run.verdict(claim.id), ignoring}
    if NOT_REPRODUCED in verdicts:
        return False
    return True if verdicts == {REPRODUCED} else None


def _remarks(claim: Claim, run: Run) -> Iterator[str]:
    parts = run.parts(claim.id)
    for reason, own in parts[parts["missing"] != ""].groupby("missing", sort=False):
        yield sentence(reason if len(own) == len(parts) else f"for {listed(own['part'])}, {reason}")
    if claim.note and not run.missing(claim.id):
        yield claim.note(run)
    if unvouched := listed(parts.loc[parts["failed_control"] != "", "part"]):
        yield f"For {unvouched} the test decides nothing, since it does not pass all its controls."
    if claim.retested_in:
        if retested := run.where(claim.retested_in, NOT_REPRODUCED):
            yield f"For {retested}, a retest rules out the paper's share."
        if retested := run.where(claim.retested_in, REPRODUCED):
            yield f"For {retested}, a retest finds a gain."
    if len(parts) > 1 and parts["allows_smaller_effect"].any():
        yield f"{_ONLY_ITS_SIZE.capitalize()}."
    if run.verdict(claim.id) != REPRODUCED:
        return
    if claim.id in (later := run.verdicts_under(PAST_THE_START)).index:
        past = later.loc[claim.id]
        whole = parts.set_index("part")["measured"].get(past["part"], 0)
        if whole and past["measured"] / whole < 0.5:
            yield (
                f"For {past['part']} this comes mostly from α below about 1: without those points "
                f"the rate is {number(past['measured'], claim.digits)}, "
                f"not {number(whole, claim.digits)}."
            )
    if (larger := run.verdicts_under(LARGER))["verdict"].get(claim.id) == NOT_REPRODUCED:
        worst = larger.loc[claim.id]
        yield (
            f"It fails in larger formulas, at the α tried there: for {worst['part']}, "
            f"{claim.say(worst['measured'])}."
        )
    printed = run.verdicts_under(run.reading(distance="position"))
    if printed["verdict"].get(claim.id) == NOT_REPRODUCED:
        yield (
            "It fails if shared literals must also share their position, as the paper's formula "
            "for distance has it, though its text does not."
        )


def _tally(parts: pd.DataFrame) -> str:
    if len(parts) == 1 and parts["allows_smaller_effect"].all():
        return _ONLY_ITS_SIZE
    return tally(parts["verdict"].tolist())


def ledger(run: Run, notices: Mapping[str, str]) -> pd.DataFrame:
    """Give a row for each claim that the run has, with the numbers of the part that decides it."""
    judged = set(run["claim_parts"]["id"])
    rows = []
    for thesis in THESES:
        for claim in (claim for claim in thesis.claims if claim.id in judged):
            part = run.worst(claim.id)
            finding, rule = claim.say(part["measured"]), claim.rule
            if claim.repeats:
                rule += f" This repeats {claim.repeats}, and is no second test."
            if pd.notna(part["measured"]):
                finding += f" ({part['part']})"
                rule += f" Measured here: {part['part']}."
            if claim.paper:
                finding += f"; the paper has {claim.paper}"
            rows.append(
                {
                    "id": claim.id,
                    "claim": claim.claim,
                    "source": claim.source,
                    "paper": claim.paper,
                    **{name: part[name] for name in ("measured", "low", "high")},
                    "rule": rule,
                    "verdict": part["verdict"],
                    "kind": claim.kind,
                    "thesis": thesis.id,
                    "finding": finding,
                    "holds_for": run.where(claim.id, REPRODUCED),
                    "notice": notices[thesis.id],
                    "tally": _tally(run.parts(claim.id)),
                    "holds_with_formula_ignored": _holds_with_formula_ignored(claim, run),
                    "remark": " ".join(_remarks(claim, run)),
                }
            )
    return pd.DataFrame(rows).astype({"holds_with_formula_ignored": "boolean"})
