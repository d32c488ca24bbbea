"""Does condensation mark the SAT threshold?"""

from becsat.analysis.ground_truth import (
    SLIGHT_MOVE,
    best_labelled_size,
    labels_budget,
    near_threshold,
)
from becsat.analysis.locus import wandering_peaks
from becsat.claims.run import Run
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.wording import k_sat, listed, percent

_ENDS = {1: "all", 0: "none"}


def _numbers(run: Run, claim: str, verdict: str) -> list[int]:
    """Give the n, or the k, of each part that has this verdict."""
    parts = run.parts(claim)
    found = parts.loc[parts["verdict"] == verdict, "part"].str.extract(r"^[nk] = (\d+)")[0]
    return sorted(map(int, found.dropna()))


def _across_the_threshold(run: Run) -> str:
    n = best_labelled_size(run["ground_truth"], run.threshold)
    near = near_threshold(run["ground_truth"], n, run.threshold)
    if near.empty:
        return f"This sweep has no points close to both sides of {run.k}-SAT's threshold."
    if near["satisfiable"].isna().any():
        return (
            "Near the threshold, this run leaves open whether some formulas are satisfiable; "
            f"raise {labels_budget(run.k)}."
        )
    first, last = near.iloc[0], near.iloc[-1]
    start, end = (_ENDS.get(s, percent(s)) for s in near["satisfiable"].iloc[[0, -1]])
    falls = last["satisfiable"] < first["satisfiable"]
    is_slight = near["fraction_winner"].max() - near["fraction_winner"].min() < SLIGHT_MOVE
    formulas = "formulas" if run.k == 3 else f"{run.k}-SAT formulas"
    return (
        f"With {n} variables, between {first.name:.3g} and {last.name:.3g} clauses per variable, "
        f"satisfiable {formulas} {'fall' if falls else 'go'} from {start} to {end}, while the "
        f"hub's share goes {'only ' if falls and is_slight else ''}from "
        f"{percent(first['fraction_winner'])} to {percent(last['fraction_winner'])}."
    )


def _at_other_thresholds(run: Run, is_straight: bool) -> str:
    bent, straight, undecided = (
        [k for k in _numbers(run, "bend-other-k", verdict) if k != run.k]
        for verdict in (REPRODUCED, NOT_REPRODUCED, INCONCLUSIVE)
    )
    size = run.config["other_k"]["variables"]
    text = ""
    if straight:
        places = listed(f"{k}-SAT's" for k in straight) + " threshold" + "s" * (len(straight) > 1)
        if is_straight:
            text += f", nor at {places} with {size}"
        else:
            text += f"; at {places} it has none, with {size} variables"
    if bent:
        text += f"; on {k_sat(bent)} it does step or kink"
    if undecided:
        text += f"; {k_sat(undecided)} {'is' if len(undecided) == 1 else 'are'} open"
    return text


def on_the_threshold(run: Run) -> list[str]:
    bent, straight = (_numbers(run, "bend", verdict) for verdict in (REPRODUCED, NOT_REPRODUCED))
    across = _across_the_threshold(run)
    share = "That share" if "hub's share" in across else "The hub's share"
    bend = f"This run cannot tell whether {share.lower()} steps or kinks there"
    if bent:
        bend = f"{share} does step or kink there with {listed(bent)} variables"
    elif straight:
        bend = f"{share} has no step or kink there with {listed(straight)} variables"
    bend += _at_other_thresholds(run, is_straight=bool(straight) and not bent)
    last = ""
    if run.verdict("sat-condenses") == REPRODUCED:
        last = "Among formulas of one size, the satisfiable ones do condense more."
    elif straight and not bent and len(wandering_peaks(run["locus"], run.threshold)):
        last = "On our curves, the paper's fitted transition shifts with the range."
    return [across, f"{bend}.", last]
