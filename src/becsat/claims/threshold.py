"""The thesis that condensation sets in at the SAT threshold."""

from dataclasses import replace

import numpy as np

from becsat import published
from becsat.analysis.bend import PLANTED, SMALLEST_BEND, WITH_A_BEND, WITHOUT_A_BEND, Curve, bend_of
from becsat.analysis.bend_terms import NEEDED_RANGE
from becsat.analysis.ground_truth import CHANCE, SMALLEST_SIGNAL, separation, twin_shares
from becsat.analysis.intervals import percentile_interval, share_of, simultaneous
from becsat.analysis.locus import LOWEST_DEGREE, NEAR, can_place_peak, nearest_peaks
from becsat.analysis.statistics import nearest_sizes
from becsat.claims.answers.threshold import on_the_threshold
from becsat.claims.claim import Claim, Control, SweepClaim, Thesis
from becsat.claims.evidence import PAST_THE_START, Evidence
from becsat.claims.measures import mean_over, slope_over, steeper
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, TOO_NARROW, Part, Region, unmeasured
from becsat.plumbing.compiled.seeds import derive_seed, random_words

_THRESHOLD = published.SAT_THRESHOLD
_LEFT, _RIGHT = (0, _THRESHOLD), (_THRESHOLD, np.inf)


def _peak_near(evidence: Evidence, n: int, alpha: float, name: str, parts: int) -> Part:
    if n not in evidence.by_n:
        return unmeasured(name, n=n, alpha=alpha)
    if evidence.degree < LOWEST_DEGREE:
        reason = f"a fit of a degree below {LOWEST_DEGREE} cannot have such a peak"
        return unmeasured(name, reason, n=n, alpha=alpha)
    curve = evidence.resampled(n)
    if not can_place_peak(curve.alphas):
        return unmeasured(name, TOO_NARROW, n=n, alpha=alpha)
    places = nearest_peaks(curve.peaks(evidence.degree), alpha)
    estimate = percentile_interval(float(places[0]), places[1:], simultaneous(parts))
    return Part(name, estimate, Region(alpha - NEAR, alpha + NEAR), n=n, alpha=alpha)


def _loci(evidence: Evidence) -> list[Part]:
    sizes = published.LOCUS_VARIABLES
    return [_peak_near(evidence, n, _THRESHOLD, f"n = {n}", len(sizes)) for n in sizes]


def _peaks_at_100(evidence: Evidence) -> list[Part]:
    alphas = published.CURVATURE_AT_100
    return [_peak_near(evidence, 100, alpha, f"α = {alpha:g}", len(alphas)) for alpha in alphas]


def _bend(name: str, curve: Curve, k: int, n: int) -> Part:
    # A fall far from the threshold can read as a kink, and so pass the control that follows it.
    if bend_of(curve._replace(means=curve.satisfiable)).drop.value < SMALLEST_BEND:
        reason = "the share of formulas known to be satisfiable has no drop at the threshold"
        return unmeasured(name, reason, k=k, n=n)
    size = bend_of(curve).size()
    return Part(name, size, Region(above=SMALLEST_BEND), unmeasured_since=NEEDED_RANGE, k=k, n=n)


def _bends(evidence: Evidence) -> list[Part]:
    sizes = nearest_sizes(evidence.by_n, published.LOCUS_VARIABLES)
    return [_bend(f"n = {n}", evidence.curve(n), evidence.sweep_k, n) for n in sizes]


def _bends_at_other_k(evidence: Evidence) -> list[Part]:
    sizes = evidence.other_k.groupby("k")["n"].first().items()
    return [_bend(f"k = {k}", evidence.curve_at_other_k(k), k, n) for k, n in sizes if k != 3]


def _bend_control(name: str, case: str, curve: str) -> Control:
    change = (WITH_A_BEND | WITHOUT_A_BEND)[curve]
    expected = REPRODUCED if curve in WITH_A_BEND else NOT_REPRODUCED
    return Control(name, case, expected, lambda evidence: evidence.with_curves(change))


def _separations(evidence: Evidence) -> list[Part]:
    above_chance = Region(above=CHANCE, refuted_below=SMALLEST_SIGNAL)
    return [
        Part(f"n = {n}, m = {m}", separation(formulas), above_chance, n=n, alpha=m / n)
        for (n, m), formulas in evidence.labelled.groupby(["n", "m"])
    ]


def _scored_by_imbalance(evidence: Evidence) -> Evidence:
    labelled = evidence.labelled
    scores = labelled[["k", "n", "m", "index"]].assign(fraction_winner=labelled["sign_imbalance"])
    return replace(evidence, direct=scores)


def _with_shuffled_labels(evidence: Evidence) -> Evidence:
    labels = evidence.direct_labels
    lots = random_words(derive_seed(evidence.seed, "shuffled labels"), len(labels))
    shuffled = labels["label"].to_numpy()[np.argsort(lots, kind="stable")]
    return replace(evidence, direct_labels=labels.assign(label=shuffled))


def _twin_share(evidence: Evidence) -> list[Part]:
    twins = twin_shares(evidence.twin_rows)
    share = share_of(int(twins["twins"].sum()), int(twins["unsatisfiable"].sum()))
    n = twins["n"].iloc[0]
    return [Part(f"n = {n}", share, Region(below=0.05), n=n)]


_BEND_SIZE = f"the larger of drop and kink is {{:.3f}}, and a yes needs {SMALLEST_BEND}"
_BEND_CONTROLS = (
    _bend_control("planted-drop", "a planted drop", "planted drop"),
    _bend_control("planted-bend", "an upward kink", "upward kink"),
    _bend_control("planted-bend-down", "a downward kink", "downward kink"),
    _bend_control("follows-satisfiability", "a hub that follows satisfiability", "follows P(sat)"),
    _bend_control("no-bend", "the smooth curve 1/α", "1/α"),
    _bend_control("head-start", "the head start's curve", "head start"),
)
_CLAIMS = (
    Claim(
        id="bend",
        claim="The phase diagram has a drop or a kink at the SAT threshold",
        source="Our test of Section 7.1",
        rule="The points from 0.47 times the threshold up are fitted by a cubic in ln α, plus a "
        "rounded drop and a rounded kink at the threshold, with α on the scale of 3-SAT. One of "
        f"the two is above {SMALLEST_BEND} in size, whatever its sign, for n = 25, 50 and 75, or "
        f"the run's nearest. The controls' bends have the size {PLANTED}.",
        measure=_bends,
        quantity=_BEND_SIZE,
        shown_in="locus",
        kind="ours",
        controls=_BEND_CONTROLS,
    ),
    Claim(
        id="bend-other-k",
        claim="Beyond 3-SAT, the hub's share has a drop or a kink at each k's own threshold",
        source="Our test of Section 8",
        rule="The rule of the claim bend, on formulas of their own, for each k tried but 3.",
        measure=_bends_at_other_k,
        quantity=_BEND_SIZE,
        shown_in="other_k",
        kind="ours",
        controls=_BEND_CONTROLS,
    ),
    SweepClaim(
        id="locus",
        claim="The second derivative has a local maximum near 3-SAT's threshold, for n = 25, 50 "
        "and 75",
        source="Section 7.1, Figure 5",
        paper="4.256",
        rule="In 3-SAT, the local maximum nearest to 4.256 lies within 0.5 of it, for each such n.",
        measure=_loci,
        quantity="the polynomial's nearest peak is at {:.2f}",
        shown_in="figure5",
    ),
    SweepClaim(
        id="curvature-100",
        claim="For n = 100 the second derivative has local maxima near α = 2.6 and 8 (our reading "
        "of 'high curvature')",
        source="Section 7.1, Figure 5",
        paper="2.6 and 8",
        rule="The second derivative has a local maximum within 0.5 of each. A trough is high "
        "curvature too, and is not counted; Figure 5 shows both. The paper puts this down to odd "
        "values in its own data near α = 10, so a fresh sample need not repeat it.",
        measure=_peaks_at_100,
        quantity="our local maximum is at α = {:.2f}, and none is nearer to the place sought",
        shown_in="figure5",
        note=lambda _: "The paper blames odd values in its data, which ours need not share.",
    ),
    SweepClaim(
        id="bec-below-threshold",
        claim="Below the threshold the winner holds the vast majority of links, for every n",
        source="Section 7.1, Figure 4",
        rule="In 3-SAT, mean fraction-winner over α < 4.256 is above 0.75, where the paper's BEC "
        "starts, for each n.",
        measure=mean_over("fraction_winner", _LEFT, Region(above=0.75)),
        quantity="it holds {:.1%} of the links",
        shown_in="figure4",
    ),
    SweepClaim(
        id="fraction-steeper",
        claim="Fraction-winner falls faster with α left of the threshold",
        source="Section 7.1, Figure 4",
        rule="Its least-squares fall below α = 4.256 exceeds 0 and that above, for each n.",
        measure=steeper("fraction_winner", -1, _LEFT, _RIGHT),
        quantity="its rate of fall on the left, less any fall on the right, is {:+.4f}",
        shown_in="figure4",
    ),
    SweepClaim(
        id="drop-at-50",
        claim="For n = 50, fraction-winner drops smoothly between α = 4 and 5",
        source="Section 7.1, Figure 4",
        rule="Its least-squares slope from α = 4 to 5 is below 0.",
        measure=slope_over("fraction_winner", (3.99, 5.01), Region(below=0), sizes=[50]),
        quantity="it changes by {:+.4f} for each unit of α",
        shown_in="figure4",
    ),
    SweepClaim(
        id="bec-levels-off",
        claim="The drop in BEC graphs becomes smoother as α nears the threshold",
        source="Section 7.1, Figure 3",
        rule="The least-squares rate of fall of their share below α = 3 exceeds both 0 and that "
        "from 3 to 5, for each n.",
        measure=steeper("bec", -1, (0, published.BEC_BELOW), (2.99, 5.01)),
        quantity="their rate of fall below α = 3, less any fall from 3 to 5, is {:+.3f}",
        shown_in="figure3",
        checks=(PAST_THE_START,),
    ),
    SweepClaim(
        id="deviation-steeper",
        claim="The non-winner deviation rises faster left of the threshold",
        source="Section 7.1, Figure 6",
        rule="Its least-squares slope below α = 4.256 exceeds both 0 and that above, for each "
        "n. Any curve that levels off passes, wherever it does so.",
        measure=steeper("non_winner_std", 1, _LEFT, _RIGHT),
        quantity="its rate of rise on the left, less any rise on the right, is {:+.3f}",
        shown_in="figureS4",
    ),
    SweepClaim(
        id="mean-steeper",
        claim="The non-winner mean rises faster left of the threshold",
        source="Figure 6",
        rule="Its least-squares slope below α = 4.256 exceeds 0 and that above, for each n.",
        measure=steeper("non_winner_mean", 1, _LEFT, _RIGHT),
        quantity="its rate of rise on the left, less any rise on the right, is {:+.4f}",
        shown_in="figure6",
        repeats="fraction-steeper",
    ),
    SweepClaim(
        id="sat-condenses",
        claim="At one α, satisfiable formulas condense more than unsatisfiable ones",
        source="Our test of Section 7.1, which speaks of ranges of α",
        rule="The chance that a satisfiable formula has the higher fraction-winner (the AUC) is "
        "above 0.5, which is chance. No sample shows exactly 0.5, so an "
        "interval below 0.52 refutes.",
        measure=_separations,
        quantity="the chance that the satisfiable one condenses more is {:.3f}",
        shown_in="direct_test",
        kind="ours",
        controls=(
            Control("sign-imbalance", "sign imbalance", REPRODUCED, _scored_by_imbalance),
            Control("shuffled-labels", "shuffled labels", NOT_REPRODUCED, _with_shuffled_labels),
        ),
    ),
    Claim(
        id="graphs-decide",
        claim="A formula's graphs determine whether it is satisfiable",
        source="Our test of Section 8",
        rule="Of the unsatisfiable formulas, the share with a satisfiable twin that has the same "
        "graphs is below 0.05.",
        measure=_twin_share,
        quantity="over all α tried, {:.0%} of unsatisfiable formulas have a twin",
        shown_in="twins",
        kind="ours",
    ),
)


THESIS = Thesis(
    id="threshold",
    question="Does condensation mark the SAT threshold?",
    paper_says="Condensation sets in where random formulas turn from satisfiable to unsatisfiable.",
    claims=_CLAIMS,
    rests_on=("bend", "sat-condenses"),
    conclude=on_the_threshold,
    file=__file__,
)
