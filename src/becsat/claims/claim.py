"""A testable statement, the controls that vouch for its test, and the thesis that it bears on."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from math import isinf, isnan
from typing import NamedTuple

from becsat.claims.answers.statement import Statement
from becsat.claims.evidence import Evidence
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, Part, unmeasured
from becsat.graphs.options import is_preferential
from becsat.wording import number

Measure = Callable[[Evidence], list[Part]]

_ANSWERS = {REPRODUCED: "yes", NOT_REPRODUCED: "no"}
_NOT_OF_S2G = "it does not apply, since it is about S2G-PA, and this run's model is S2G"


class Control(NamedTuple):
    """A case whose answer is known. The claim's own measure and rule judge it."""

    id: str
    case: str  # in words
    expected: str
    apply: Callable[[Evidence], Evidence]
    only: tuple[str, ...] = ()  # the parts that it vouches for, if not all


class Trial(NamedTuple):
    control: Control
    part: Part


@dataclass(frozen=True, kw_only=True)
class Claim:
    id: str
    claim: str
    source: str
    paper: str = ""  # the number that the paper states, if it states one, in the units of ours
    rule: str
    measure: Measure
    quantity: str  # what is measured, in words, with a field such as {:.1%} for the number
    shown_in: str  # the exhibit under which its verdict stands
    measured_in: str = ""  # the exhibit that has its measure, if that is another
    kind: str = "paper"  # or "ours", for a test that we devised
    repeats: str = ""  # the claim that already decides this one
    retested_in: str = ""  # a claim that takes up one of its parts on more data
    controls: tuple[Control, ...] = ()
    checks: tuple[str, ...] = ()  # of `Evidence.by_check`, under which it is judged once more
    is_about_s2g_pa: bool = False  # or about its θ or ρ
    note: Callable[[Run], str] | None = None  # what a reader of its verdict should know

    def judge(self, evidence: Evidence) -> tuple[list[Part], list[Trial]]:
        """Give the parts, and the controls' trials. A part whose control fails is inconclusive."""
        if self.is_about_s2g_pa and not is_preferential(evidence.model):
            return [unmeasured("S2G-PA", _NOT_OF_S2G)], []
        parts = self.measure(evidence) or [unmeasured("no data")]
        measured = {part.name for part in parts if not part.missing}
        trials = [
            Trial(control, part)
            for control in (self.controls if measured else ())
            for part in self.measure(control.apply(evidence))
            if part.name in measured and (not control.only or part.name in control.only)
        ]
        failed = {t.part.name: t.control.id for t in trials if t.part.verdict != t.control.expected}
        return [part._replace(failed_control=failed.get(part.name, "")) for part in parts], trials

    def word_for(self, verdict: str) -> str:
        """Our own tests reproduce nothing, so the page answers them with yes and no."""
        return _ANSWERS.get(verdict, verdict) if self.kind == "ours" else verdict

    def shown(self, verdict: str, tally: str) -> str:
        return f"{self.word_for(verdict)}: {tally}" if tally else self.word_for(verdict)

    @property
    def evidence(self) -> str:
        """Name the exhibit that has its measure."""
        return self.measured_in or self.shown_in

    @property
    def digits(self) -> str:
        return self.quantity.partition("{")[2].partition("}")[0].lstrip(":") or ".2f"

    def say(self, value: float) -> str:
        if isnan(value):
            return "not measured"
        if isinf(value):
            return "there is none"
        return re.sub(r"\{.*?\}", number(value, self.digits), self.quantity)


class SweepClaim(Claim):
    """It needs only the sweep, the direct test and the growing n, which every reading has too."""

    def judge(self, evidence: Evidence) -> tuple[list[Part], list[Trial]]:
        if self.kind == "paper" and evidence.sweep_k != 3:
            reason = f"the paper says this of 3-SAT, and this sweep is of {evidence.sweep_k}-SAT"
            return [unmeasured("3-SAT", reason)], []
        return super().judge(evidence)


@dataclass(frozen=True, kw_only=True)
class Thesis:
    """One of the abstract's four theses, and how a run answers it."""

    id: str
    question: str
    paper_says: str
    claims: tuple[Claim, ...]
    rests_on: tuple[str, ...]  # the claims that decide it; the others are detail, or follow
    conclude: Callable[[Run], list[Statement]]  # four plain sentences at most, and 60 words
    file: str  # for errors

    def answer(self, run: Run) -> str:
        verdicts = {run.verdict(claim) for claim in self.rests_on}
        if verdicts == {REPRODUCED}:
            return "yes"
        if any(run.where(claim, REPRODUCED) for claim in self.rests_on):
            return "in part"
        if verdicts == {NOT_REPRODUCED}:
            return "no"
        return "not shown" if NOT_REPRODUCED in verdicts else "undecided"
