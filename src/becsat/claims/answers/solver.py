"""Does the network make a better SAT solver?"""

from becsat import published
from becsat.analysis.gains import GAIN
from becsat.claims.run import Run
from becsat.claims.solver_measures import part_name
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.solvers.table import SHUFFLED
from becsat.wording import k_sat

_WINS = ("lc-better", "nlc-better", "nlc-4sat")
_OTHER_GAINS = ("solves-more", "lc-3sat", "more-clauses", "short-runs", "circuits-lc")


def _verdicts_at(k: int, run: Run) -> set[str]:
    """Give those of LC and of NLC. Unless NLC has gained, a retest that decides speaks for it."""
    nlc = run.part_verdict("nlc-better", part_name(k))
    retest = run.part_verdict("nlc-4sat", part_name(k))
    if retest != INCONCLUSIVE and nlc != REPRODUCED:
        nlc = retest
    return {run.part_verdict("lc-better", part_name(k)), nlc}


def _steering(run: Run) -> list[str]:
    steering = "Steering the solver ChainSAT by the network"
    verdicts = {k: _verdicts_at(k, run) for k in published.WIDTHS}
    if gaining := [k for k in verdicts if REPRODUCED in verdicts[k]]:
        cells = run["replication"].query("measure == 'cells'")
        shuffled = cells[(cells["solver"] == SHUFFLED) & (cells["against_zero"] == GAIN)]
        return [
            f"{steering} helps on {k_sat(gaining)}.",
            "A shuffled order gains too." if shuffled["k"].isin(gaining).any() else "",
        ]
    fewer = [k for k in verdicts if verdicts[k] == {NOT_REPRODUCED}]
    first = f"{steering} {'brings no clear gain' if fewer else 'shows no clear gain in this run'}."
    if any(run.where(claim, REPRODUCED) for claim in _OTHER_GAINS):
        first = f"{steering} gains by some measures, but does not clearly win more often."
    if not fewer:
        return [first, "It may or may not win as often as the paper says."]
    second = f"On {k_sat(fewer)} it beats plain ChainSAT less often than the paper reports"
    wins = run["claim_parts"].query(f"id in {_WINS} and allows_smaller_effect")
    if {part_name(k) for k in fewer} <= set(wins["part"]):
        second += ", though a small gain there is possible"
    if undecided := [k for k in verdicts if k not in fewer]:
        second += f", and {k_sat(undecided)} {'is' if len(undecided) == 1 else 'are'} open"
    return [first, f"{second}."]


def on_the_solver(run: Run) -> list[str]:
    verdicts = run.parts("best-solver").set_axis(published.WIDTHS)["verdict"]
    counts = []
    for verdict, amount in ((NOT_REPRODUCED, "more"), (REPRODUCED, "fewer")):
        if widths := list(verdicts.index[verdicts == verdict]):
            where = "" if len(widths) == len(verdicts) else f" on {k_sat(widths)}"
            counts.append(f"{amount} formulas{where}")
    rank = f"solves {', but '.join(counts)}" if counts else "may or may not solve more formulas"
    return [*_steering(run), f"A standard solver, probSAT, {rank}."]
