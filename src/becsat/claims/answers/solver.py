"""Does the network make a better SAT solver?"""

from becsat.claims.answers.statement import Statement
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.wording import k_sat

_WINS = ("lc-better", "nlc-better", "nlc-4sat")
_OTHER_GAINS = ("solves-more", "lc-3sat", "more-clauses", "short-runs")
_STEERING = "letting the solver ChainSAT pick clauses in the network's order"


def _widths(run: Run, claim: str, verdict: str) -> set[int]:
    parts = run.parts(claim)
    return set(parts.loc[parts["verdict"] == verdict, "k"].astype(int))


def _steering(run: Run) -> list[str]:
    subject = f"On random formulas, {_STEERING}"
    if any(run.where(claim, REPRODUCED) for claim in (*_WINS, *_OTHER_GAINS)):
        return [f"{subject} brings a gain in some of our tests."]
    if all(run.is_all(claim, INCONCLUSIVE) for claim in _WINS):
        return [f"This run cannot tell whether {_STEERING} brings a gain."]
    is_possible = any((run.parts(claim)["high"] > 0.5).any() for claim in _WINS)
    small = ", though a small one is possible" if is_possible else ""
    texts = [f"{subject} brings no clear gain{small}."]
    for_nlc = _widths(run, "nlc-better", INCONCLUSIVE) - _widths(run, "nlc-4sat", NOT_REPRODUCED)
    if undecided := _widths(run, "lc-better", INCONCLUSIVE) | for_nlc:
        texts.append(f"On {k_sat(sorted(undecided))} the question stays open.")
    return texts


def _beside_probsat(run: Run) -> str:
    if run.is_all("best-solver", NOT_REPRODUCED):
        return "A standard solver, probSAT, solves more formulas."
    if ahead := _widths(run, "best-solver", REPRODUCED):
        return f"It beats a standard solver, probSAT, on {k_sat(sorted(ahead))}."
    if behind := _widths(run, "best-solver", NOT_REPRODUCED):
        return f"A standard solver, probSAT, solves more on {k_sat(sorted(behind))}."
    return "It may or may not beat a standard solver, probSAT."


def on_the_solver(run: Run) -> list[Statement]:
    statements = [Statement(text, "replication") for text in _steering(run)]
    statements.append(Statement(_beside_probsat(run), "best_solver"))
    if run.verdict("counts-possible") == NOT_REPRODUCED:
        text = (
            "The paper's random formulas cannot be those that we infer from its text: it solves "
            "more than could be satisfiable."
        )
        statements.append(Statement(text, "ceiling"))
    return statements
