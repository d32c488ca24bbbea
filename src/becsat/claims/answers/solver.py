"""Does the network make a better SAT solver?"""

from becsat.claims.answers.statement import Statement, depending_on, extent
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.wording import span

_WINS = ("lc-better", "nlc-better", "nlc-4sat")
_OTHER_GAINS = ("solves-more", "lc-3sat", "more-clauses", "short-runs")
_STEERING = "steering the solver ChainSAT by the network"


def _steering(run: Run) -> str:
    if any(run.where(claim, REPRODUCED) for claim in (*_WINS, *_OTHER_GAINS)):
        return f"On random formulas, {_STEERING} brings a gain in some of our tests."
    if all(run.is_all(claim, INCONCLUSIVE) for claim in _WINS):
        return f"This run cannot tell whether {_STEERING} brings a gain."
    text = f"On random formulas, {_STEERING} brings no clear gain"
    if any((run.parts(claim)["high"] > 0.5).any() for claim in _WINS):
        text += ", though a small one is possible"
    return f"{text}."


def _beside_probsat(run: Run) -> str:
    leads = -run.parts("best-solver")["measured"]
    if run.is_all("best-solver", INCONCLUSIVE):
        return "It may or may not beat a standard solver, probSAT."
    if run.verdict("best-solver") == NOT_REPRODUCED and (leads >= 0).all():
        lead = span(leads, "z.0f")
        return (
            f"A standard solver, probSAT, solves {lead} more formulas in 100 than the steered one"
            f"{depending_on('clause length', lead)}."
        )
    return f"It beats a standard solver, probSAT, {extent(run, 'best-solver', 'clause length')}."


def on_the_solver(run: Run) -> list[Statement]:
    return [
        Statement(_steering(run), "replication"),
        Statement(_beside_probsat(run), "best_solver"),
    ]
