"""The first screen's four answers, in words that follow a run's verdicts and numbers."""

from collections.abc import Iterable

from becsat import published
from becsat.analysis.gains import GAIN
from becsat.analysis.ground_truth import SLIGHT_MOVE, near_threshold
from becsat.analysis.locus import NEAR, peak_by_range
from becsat.analysis.shapes import points_of
from becsat.claims.run import Run
from becsat.claims.solver_measures import part_name
from becsat.claims.verdicts import INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from becsat.solvers.table import SHUFFLED
from becsat.wording import count, listed, percent, span

_SELDOM = 1 / 3
_ENDS = {1: "all", 0: "none"}
_WINS = ("lc-better", "nlc-better", "nlc-4sat")
_OTHER_GAINS = ("solves-more", "lc-3sat", "more-clauses", "short-runs", "circuits-lc")


def _sizes(run: Run, claim: str, verdict: str) -> list[int]:
    """Give each n at which a claim has a part with this verdict."""
    parts = run.parts(claim)
    sizes = parts.loc[parts["verdict"] == verdict, "part"].str.extract(r"^n = (\d+)")[0]
    return sorted(set(map(int, sizes.dropna())))


def on_the_hub(run: Run) -> list[str]:
    grown = run["finite_size"].query("measure == 'fraction_winner'")
    least = min(grown["mean"].min(), points_of(run["figure4"], "fraction_winner")["mean"].min())
    share = "half" if abs(least - 0.5) < 0.05 else percent(least)
    lasting = run.choose(
        "finite-fraction",
        f"On average one clause keeps about {share} of the links or more, at every size tried.",
        "The hub's share of the links fades as formulas get more variables.",
        "This run cannot tell whether the hub's share of the links lasts in larger formulas.",
    )
    falls = _sizes(run, "fraction-falls", REPRODUCED)
    rises, is_open = (run.where("fraction-falls", v) for v in (NOT_REPRODUCED, INCONCLUSIVE))
    seen = "this run does not show that" if is_open else "we do not see that"
    if falls:
        only = "only " if rises and not is_open else ""
        seen = f"we see an overall fall {only}with {listed(falls)} variables"
    says = "The paper says that this share falls with more clauses per variable"
    few = run.choose("bec-below-3", "Below 3 clauses per variable, most networks condense.", "", "")
    if (run.parts("bec-below-3")["verdict"] == NOT_REPRODUCED).all():
        few = "Below 3 clauses per variable, most networks do not condense, unlike the paper's."
    return [lasting, f"{says}; {seen}.", few]


def _fit_at(n: int, run: Run) -> str:
    """Say how Bose's law does against the classical one, over the values of α at one size."""
    parts = run.parts("bose-not-classical")
    verdicts = parts.loc[parts["part"].str.startswith(f"n = {n},"), "verdict"]
    better = (verdicts == REPRODUCED).mean()
    worse = (verdicts == NOT_REPRODUCED).mean()
    if better and worse:
        return "sometimes fits better and sometimes worse"
    fits = "fits better" if better else "fits worse"
    share = max(better, worse)
    if share == 1:
        return fits
    return f"mostly {fits}" if share > 0.5 else f"sometimes {fits}"


def _size_by_size(sizes: list[int], run: Run) -> str:
    first, *others = sizes
    remark = ", the paper's largest size" if first == published.MOST_VARIABLES else ""
    clauses = [
        f"With {count(first)} variables{remark}, that law {_fit_at(first, run)} than the "
        "classical one, Boltzmann's",
        *(f"with {count(n)} it {_fit_at(n, run)}" for n in others),
    ]
    return "; ".join(clauses) + "."


def _beside_the_classical_law(run: Run) -> str:
    wins = _sizes(run, "bose-not-classical", REPRODUCED)
    losses = _sizes(run, "bose-not-classical", NOT_REPRODUCED)
    if wins and losses:
        return _size_by_size(sorted({*wins, *losses}), run)
    is_whole = not run.where("bose-not-classical", INCONCLUSIVE)
    where = "" if is_whole else ", wherever this run can tell"
    if wins:
        return f"That law fits better than the classical one{where}."
    return f"The classical law fits better{where}." if losses else ""


def on_boses_law(run: Run) -> list[str]:
    if run.verdict("bose-statistics") == REPRODUCED:
        law = "as Bose's law says"
    elif run.where("bose-statistics", REPRODUCED):
        law = "roughly as Bose's law says"
    elif run.verdict("bose-statistics") == NOT_REPRODUCED:
        law = "but not as Bose's law says"
    else:
        law = "but this run cannot confirm Bose's law"
    attraction = run.choose(
        "fitness-attracts",
        f"Clauses of low energy, those with common literals, get more links, {law}.",
        "Clauses of low energy do not always get more links, though Bose's law says so.",
        "This run cannot tell whether clauses of low energy get more links, as Bose's law says.",
    )
    shares = run.parts("winner-lowest-energy")["measured"]
    often = "seldom does" if shares.max() < _SELDOM else f"does in {span(shares, '.0%')} of cases"
    ours = run.choose("winner-lowest-energy", "does too", often, "may or may not")
    hub = f"The paper's hub has the lowest energy; ours {ours}."
    return [attraction, _beside_the_classical_law(run), hub]


def on_the_threshold(run: Run) -> list[str]:
    near = near_threshold(run["ground_truth"], run.config)
    largest = run["ground_truth"]["n"].max()
    across = "The paper reads the threshold off the hub's share of the links."
    is_slight = False
    if len(near) > 1 and near["satisfiable"].iloc[-1] < near["satisfiable"].iloc[0]:
        first, last = near.iloc[0], near.iloc[-1]
        is_slight = near["fraction_winner"].max() - near["fraction_winner"].min() < SLIGHT_MOVE
        start, end = (_ENDS.get(s, percent(s)) for s in near["satisfiable"].iloc[[0, -1]])
        across = (
            f"With {largest} variables, between {first.name:.3g} and {last.name:.3g} clauses per "
            f"variable, satisfiable formulas fall from {start} to {end}, while the hub's share "
            f"goes {'only ' if is_slight else ''}from {percent(first['fraction_winner'])} to "
            f"{percent(last['fraction_winner'])}."
        )
    bent, straight = (_sizes(run, "bend", verdict) for verdict in (REPRODUCED, NOT_REPRODUCED))
    if bent:
        return [across, f"With {listed(bent)} variables, that share does step or kink there."]
    if run.verdict("sat-condenses") == REPRODUCED:
        return [across, "Among formulas of one size, the satisfiable ones do condense more."]
    if not straight:
        return [across, "This run is too small to tell whether that share steps or kinks there."]
    either = " either" if is_slight else ""
    smooth = f"With {listed(straight)} variables, that share has no step or kink there{either}."
    peaks = peak_by_range(run["locus"])
    wanders = (
        "The paper locates its transition with a polynomial; on our curves, that location moves "
        "with the range fitted."
    )
    return [across, smooth, wanders if peaks.max() - peaks.min() > 2 * NEAR else ""]


def _named(widths: Iterable[int]) -> str:
    return listed(f"{k}-SAT" for k in widths)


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
            f"{steering} helps on {_named(gaining)}.",
            "A shuffled order gains too." if shuffled["k"].isin(gaining).any() else "",
        ]
    first = f"{steering} brings no clear gain."
    if any(run.where(claim, REPRODUCED) for claim in _OTHER_GAINS):
        first = f"{steering} gains by some measures, but does not clearly win more often."
    fewer = [k for k in verdicts if verdicts[k] == {NOT_REPRODUCED}]
    if not fewer:
        return [first, "This run is too small to tell if it wins as often as the paper says."]
    second = f"On {_named(fewer)} it beats plain ChainSAT less often than the paper reports"
    wins = run["claim_parts"].query(f"id in {_WINS} and allows_smaller_effect")
    if {part_name(k) for k in fewer} <= set(wins["part"]):
        second += ", though a small gain there is possible"
    if undecided := [k for k in verdicts if k not in fewer]:
        second += f", and {_named(undecided)} {'is' if len(undecided) == 1 else 'are'} open"
    return [first, f"{second}."]


def on_the_solver(run: Run) -> list[str]:
    verdicts = run.parts("best-solver").set_axis(published.WIDTHS)["verdict"]
    counts = []
    for verdict, amount in ((NOT_REPRODUCED, "more"), (REPRODUCED, "fewer")):
        if widths := list(verdicts.index[verdicts == verdict]):
            where = "" if len(widths) == len(verdicts) else f" on {_named(widths)}"
            counts.append(f"{amount} formulas{where}")
    rank = f"solves {', but '.join(counts)}" if counts else "may or may not solve more formulas"
    return [*_steering(run), f"A standard solver, probSAT, {rank}."]
