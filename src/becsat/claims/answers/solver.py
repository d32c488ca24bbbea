"""Does the network make a better SAT solver?"""

from becsat.analysis.gains import GAIN, LOSS
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.solvers.table import CHAINSAT, SHUFFLED
from becsat.wording import listed, percent

_GAIN_CLAIMS = ("lc-better", "nlc-better", "nlc-4sat", "solves-more", "lc-3sat", "more-clauses")


def gaining_widths(run: Run) -> list[int]:
    """Give the k at which LC or NLC is clearly ahead of ChainSAT in the full runs."""
    parts = run["claim_parts"]
    ahead = parts[parts["id"].isin(_GAIN_CLAIMS) & (parts["verdict"] == REPRODUCED)]
    return sorted({int(part.rpartition("k = ")[2]) for part in ahead["part"]})


def _named(widths: list[int]) -> str:
    return listed(f"{k}-SAT" for k in widths)


def _steering(run: Run) -> list[str]:
    retest = run.worst("nlc-4sat")
    won = f"{percent(retest['measured'], 1)} of comparisons"
    if gaining := gaining_widths(run):
        gains = run["replication"].query("measure in ['cells', 'solved', 'satisfied']")
        shuffled = gains[(gains["solver"] == SHUFFLED) & (gains["baseline"] == CHAINSAT)]
        if shuffled.loc[shuffled["against_zero"] == GAIN, "k"].isin(gaining).any():
            second = "A shuffled order gains too."
        elif retest["verdict"] == REPRODUCED:
            second = f"In a retest planned in advance, one variant wins {won}."
        else:
            second = ""
        return [f"Steering the solver ChainSAT by the network helps on {_named(gaining)}.", second]

    first = "Steering the solver ChainSAT by the network brings no clear gain."
    if retest["verdict"] == NOT_REPRODUCED:
        meaning = "a loss" if retest["high"] < 0.5 else "which could be luck"
        return [first, f"A retest of its best case, on 4-SAT, won {won}, {meaning}."]
    excluded = {run.worst(claim)["verdict"] for claim in ("lc-better", "nlc-better")}
    if excluded == {NOT_REPRODUCED}:
        return [first, "A gain as large as the paper's is ruled out for some widths of clause."]
    if (run["replication"].query("measure == 'cells'")["against_zero"] == LOSS).any():
        return [first, "It even loses in places, but this run is too small to say more."]
    return [first, "This run is too small to rule out the paper's share of wins."]


def conclude(run: Run) -> list[str]:
    lead = -run.worst("best-solver")["measured"]
    return [
        *_steering(run),
        run.choose(
            "best-solver",
            "It solves more than the standard solver probSAT.",
            f"The standard solver probSAT solves up to {lead:.0f} more of each 100 formulas.",
            "Its rank against the standard solver probSAT stays open.",
        ),
    ]
