"""Does condensation mark the SAT threshold?"""

from math import isfinite

from becsat.analysis.ground_truth import SLIGHT_MOVE, near_threshold
from becsat.claims.run import Run
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED
from becsat.wording import percent


def _across_the_threshold(run: Run) -> list[str]:
    near = near_threshold(run["ground_truth"], run.config)
    if len(near) < 2 or near["satisfiable"].iloc[-1] >= near["satisfiable"].iloc[0]:
        return ["The paper reads the threshold off the hub's share of the links."]
    first, last = near.iloc[0], near.iloc[-1]
    spread = near["fraction_winner"].max() - near["fraction_winner"].min()
    course = "barely moves" if spread < SLIGHT_MOVE else f"moves by {100 * spread:.0f} points"
    end = percent(last["satisfiable"]) if last["satisfiable"] else "none"
    return [
        f"Between {first.name:.3g} and {last.name:.3g} clauses per variable, the share of "
        f"satisfiable formulas falls from {percent(first['satisfiable'])} to {end}.",
        f"The hub's share of the links {course}.",
    ]


def conclude(run: Run) -> list[str]:
    has_peak = any(map(isfinite, run.parts("locus")["measured"]))
    if run.verdict("bend") == REPRODUCED:
        last = "It does bend at the threshold."
    elif run.verdict("sat-condenses") == REPRODUCED:
        last = "At one size, satisfiable formulas do condense more."
    elif run.verdict("bend") != NOT_REPRODUCED:
        last = "This run cannot tell whether it bends at the threshold."
    elif has_peak and not run.where("bend", REPRODUCED):
        last = "The peak that the paper reads as a transition comes from its polynomial."
    else:
        last = "It does not bend at the threshold for every size."
    return [*_across_the_threshold(run), last]
