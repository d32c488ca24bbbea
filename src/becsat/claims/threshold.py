"""The thesis that condensation sets in at the SAT threshold."""

from math import isinf

import numpy as np

from becsat import published
from becsat.analysis.fits import Fits
from becsat.analysis.ground_truth import separation
from becsat.analysis.intervals import UNMEASURED, percentile_interval, share_of, simultaneous
from becsat.analysis.locus import nearest_peaks
from becsat.claims.evidence import Evidence
from becsat.claims.measures import mean_over, slope_over, steeper
from becsat.claims.thesis import Judged, Thesis, in_words
from becsat.claims.verdicts import Claim, Part, Region
from becsat.wording import number

_THRESHOLD, _NEAR = published.SAT_THRESHOLD, 0.5
_LEFT, _RIGHT = (0, _THRESHOLD), (_THRESHOLD, np.inf)


def _loci(evidence: Evidence) -> list[Part]:
    parts, confidence = [], simultaneous(len(published.LOCUS_VARIABLES))
    for n in published.LOCUS_VARIABLES:
        estimate = UNMEASURED
        if n in evidence.by_n:
            places = nearest_peaks(evidence.resampled(n).peaks(evidence.degree), _THRESHOLD)
            estimate = percentile_interval(float(places[0]), places[1:], confidence)
        parts.append(Part(f"n = {n}", estimate, Region(_THRESHOLD - _NEAR, _THRESHOLD + _NEAR)))
    return parts


def _curvatures(evidence: Evidence) -> list[Part]:
    if 100 not in evidence.by_n:
        return []
    fits = Fits(*evidence.resampled(100), evidence.degree)
    grid = np.linspace(fits.first, fits.last, 197)
    bends, parts = np.abs(fits.at(grid, 2)), []
    usual = np.median(bends, axis=1)
    for alpha in published.CURVATURE_AT_100:
        near, estimate = np.abs(grid - alpha) <= _NEAR, UNMEASURED
        if near.any() and usual.min() > 1e-10:
            ratios = bends[:, near].mean(axis=1) / usual
            estimate = percentile_interval(float(ratios[0]), ratios[1:], simultaneous(2))
        parts.append(Part(f"α = {alpha:g}", estimate, Region(above=1)))
    return parts


def _separations(evidence: Evidence) -> list[Part]:
    return [
        Part(f"n = {n}, m = {m}", separation(formulas), Region(above=0.7))
        for (n, m), formulas in evidence.direct.groupby(["n", "m"])
    ]


def _twin_share(evidence: Evidence) -> list[Part]:
    twins = evidence.twins
    share = share_of(int(twins["twins"].sum()), int(twins["unsatisfiable"].sum()))
    return [Part(f"n = {twins['n'].iloc[0]}", share, Region(below=0.05))]


_CLAIMS = (
    Claim(
        id="locus",
        claim="The second derivative has a local maximum near 4.256 for n = 25, 50, 75",
        source="Section 7.1, Figure 5",
        paper="4.256",
        rule="The local maximum nearest to 4.256 lies within 0.5 of it, for each of these n.",
        measure=_loci,
        quantity="peak at {}",
        shown_in="figure5",
        by_reading=True,
    ),
    Claim(
        id="curvature-100",
        claim="For n = 100 the fit has high curvature near α = 2.6 and 8",
        source="Section 7.1, Figure 5",
        rule="The mean size of the second derivative within 0.5 of each is above its median over "
        "the whole range. The paper puts this down to odd values in its own data near α = 10, so "
        "a fresh sample need not repeat it.",
        measure=_curvatures,
        quantity="the curvature is {} times the median",
        shown_in="figure5",
        by_reading=True,
    ),
    Claim(
        id="bec-below-threshold",
        claim="Below the threshold the winner holds the vast majority of links, for every n",
        source="Section 7.1, Figure 4",
        rule="Mean fraction-winner over α < 4.256 is above 0.75, where the paper's BEC starts, for "
        "each n.",
        measure=mean_over("fraction_winner", _LEFT, Region(above=0.75)),
        quantity="it holds {} of the links",
        digits=".1%",
        shown_in="figure4",
        by_reading=True,
    ),
    Claim(
        id="fraction-steeper",
        claim="Fraction-winner falls faster with α left of the threshold",
        source="Section 7.1, Figure 4",
        rule="Its least-squares fall below 4.256 exceeds both 0 and that above, for each n.",
        measure=steeper("fraction_winner", -1, _LEFT, _RIGHT),
        quantity="its extra fall on the left is {} for each unit of α",
        digits="+.4f",
        shown_in="figure4",
        by_reading=True,
    ),
    Claim(
        id="drop-at-50",
        claim="For n = 50, fraction-winner drops smoothly between α = 4 and 5",
        source="Section 7.1, Figure 4",
        rule="Its least-squares slope from α = 4 to 5 is below 0.",
        measure=slope_over("fraction_winner", (3.99, 5.01), Region(below=0), sizes=[50]),
        quantity="it changes by {} for each unit of α",
        digits="+.4f",
        shown_in="figure4",
        by_reading=True,
    ),
    Claim(
        id="bec-levels-off",
        claim="The drop in BEC graphs becomes smoother as α nears the threshold",
        source="Section 7.1, Figure 3",
        rule="The least-squares rate of fall of their share below α = 3 exceeds both 0 and that "
        "from 3 to 5, for each n.",
        measure=steeper("bec", -1, (0, published.BEC_BELOW), (2.99, 5.01)),
        quantity="the extra early fall is {} for each unit of α",
        digits="+.3f",
        shown_in="figure3",
        by_reading=True,
    ),
    Claim(
        id="deviation-steeper",
        claim="The non-winner deviation rises faster left of the threshold",
        source="Section 7.1, Figure 6",
        rule="Its least-squares slope below 4.256 exceeds both 0 and that above, for each n. Any "
        "curve that levels off passes, wherever it does so.",
        measure=steeper("non_winner_std", 1, _LEFT, _RIGHT),
        quantity="its extra rise on the left is {} for each unit of α",
        digits="+.3f",
        shown_in="figureS4",
        by_reading=True,
    ),
    Claim(
        id="mean-steeper",
        claim="The non-winner mean rises faster left of the threshold",
        source="Figure 6",
        rule="Its least-squares slope below 4.256 exceeds both 0 and that above, for each n.",
        measure=steeper("non_winner_mean", 1, _LEFT, _RIGHT),
        quantity="its extra rise on the left is {} for each unit of α",
        digits="+.4f",
        shown_in="figure6",
        repeats="fraction-steeper",
        by_reading=True,
    ),
    Claim(
        id="sat-condenses",
        claim="At one α, satisfiable formulas condense more than unsatisfiable ones",
        source="Our test of Section 7.1, which speaks of ranges of α",
        rule="The chance that a satisfiable formula has the higher fraction-winner (the AUC) is "
        "above 0.7; 0.5 is chance.",
        measure=_separations,
        quantity="the satisfiable one condenses more in {} of pairs",
        digits=".1%",
        shown_in="direct_test",
        kind="ours",
        by_reading=True,
    ),
    Claim(
        id="graphs-decide",
        claim="A formula's graphs determine whether it is satisfiable",
        source="Our test of Section 8",
        rule="Of the unsatisfiable formulas, the share with a satisfiable twin that has the same "
        "graphs is below 0.05.",
        measure=_twin_share,
        quantity="{} of unsatisfiable formulas have such a twin",
        digits=".0%",
        shown_in="twins",
        kind="ours",
    ),
)


def _conclude(judged: Judged) -> list[str]:
    locus, area = judged.worst("locus"), judged.worst("sat-condenses")
    size = in_words(locus["part"])
    bend = "the bend that the paper takes for its onset"
    place = f"lies at {number(locus['measured'], '.1f')} clauses per variable"
    pairs = (
        "of two formulas of one size, the satisfiable one is the more condensed "
        f"{number(area['measured'], '.0%')} of the time, where chance gives 50\xa0%"
    )
    return [
        judged.choose(
            "locus",
            f"{bend} lies near the threshold of {_THRESHOLD}",
            f"{bend} is absent at {size}"
            if isinf(locus["measured"])
            else f"{bend} {place} (at {size}), not at the threshold of {_THRESHOLD}",
            f"this run cannot tell whether {bend} lies at the threshold of {_THRESHOLD}",
        ),
        judged.choose(
            "sat-condenses",
            pairs,
            pairs,
            "whether satisfiable formulas condense more than others of their size stays open",
        ),
    ]


THESIS = Thesis(
    id="threshold",
    question="Does condensation mark the SAT threshold?",
    paper_says="Condensation sets in where random formulas turn from satisfiable to unsatisfiable.",
    claims=_CLAIMS,
    rests_on=("locus", "sat-condenses"),
    conclude=_conclude,
)
