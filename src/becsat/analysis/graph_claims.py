"""The paper's claims about graphs, each with the rule that decides it."""

from becsat.analysis import published
from becsat.analysis.graph_measures import (
    GraphData,
    lowest_level_shares,
    peak_distances,
    pooled_shares,
    size_exponents,
    slopes,
)
from becsat.analysis.ground_truth import separation
from becsat.analysis.verdicts import Claim, Part, Region

_MOST = Region(above=0.5)
_NEAR = Region(below=0.5)
_MOMENTS = {"non_winner_mean": "mean", "non_winner_std": "deviation"}


def _finite_fraction(data: GraphData) -> list[Part]:
    exponents = size_exponents(data.size[data.size["k"] == 3], below=published.BEC_BELOW)
    return [Part(f"α = {alpha:g}", b, Region(above=-0.05)) for alpha, b in exponents.items()]


def _sat_condenses(data: GraphData) -> list[Part]:
    return [
        Part(f"n = {n}, m = {m}", separation(formulas), Region(above=0.7))
        for (n, m), formulas in data.direct.groupby(["n", "m"])
    ]


GRAPH_CLAIMS: list[Claim[GraphData]] = [
    Claim(
        "winner-takes-all",
        "Fraction-winner is 1 for α < 1.1",
        "Section 7.1, Figure 4",
        "1",
        "Mean fraction-winner over α < 1.1 is above 0.99, for each n.",
        "figure4",
        lambda data: pooled_shares(
            data, "fraction_winner", Region(above=0.99), below=published.WINNER_TAKES_ALL_BELOW
        ),
    ),
    Claim(
        "bec-below-3",
        "Most graphs are BEC for α < 3",
        "Section 7.1, Figure 3",
        "above 0.5",
        "The share of BEC graphs over α < 3 is above 0.5, for each n.",
        "figure3",
        lambda data: pooled_shares(data, "bec", _MOST, below=published.BEC_BELOW),
    ),
    Claim(
        "fgr-above-5",
        "Most graphs are fit-get-rich for α > 5",
        "Section 7.1, Figure 3",
        "above 0.5",
        "The share of fit-get-rich graphs over α > 5 is above 0.5, for each n.",
        "figure3",
        lambda data: pooled_shares(data, "fit_get_rich", _MOST, above=published.FIT_GET_RICH_ABOVE),
    ),
    Claim(
        "fraction-falls",
        "Fraction-winner falls with α, for every n",
        "Section 7.1, Figure 4",
        "below 0",
        "The least-squares slope of fraction-winner against α is below 0, for each n.",
        "figure4",
        lambda data: slopes(data, {"fraction_winner": "slope"}, Region(below=0)),
    ),
    Claim(
        "locus",
        "The second derivative has a local maximum near 4.256 (within 0.5) for n = 25, 50, 75",
        "Section 7.1, Figure 5",
        "0: a peak at about 4.256",
        "The distance from 4.256 to the nearest local maximum is below 0.5, for each of these n.",
        "figure5",
        lambda data: peak_distances(
            data, [(n, published.SAT_THRESHOLD) for n in published.LOCUS_VARIABLES], _NEAR
        ),
    ),
    Claim(
        "curvature-100",
        "For n = 100 it peaks near 2.6 and 8",
        "Section 7.1, Figure 5",
        "0: peaks at about 2.6 and 8",
        "The distance to the nearest local maximum is below 0.5, from 2.6 and from 8.",
        "figure5",
        lambda data: peak_distances(data, [(100, peak) for peak in published.PEAKS_AT_100], _NEAR),
    ),
    Claim(
        "hubs-grow",
        "The non-winner mean and deviation rise with α",
        "Section 7.1, Figures 6 and S4",
        "above 0",
        "The least-squares slopes of both against α are above 0, for each n.",
        "figure6",
        lambda data: slopes(data, _MOMENTS, Region(above=0)),
    ),
    Claim(
        "winner-lowest-energy",
        "In condensed graphs the winner is on the lowest energy level",
        "Section 4, Figures S1 and S3",
        "1",
        "The share of BEC graphs in which it is so is above 0.9, for each n.",
        "figureS3",
        lambda data: lowest_level_shares(data, Region(above=0.9)),
    ),
    Claim(
        "finite-fraction",
        "The winner keeps a finite share of the links as n grows",
        "Section 8",
        "0: no decay",
        "In fraction-winner ~ n^b over n ≥ 100, b is above −0.05, for each α < 3: the paper "
        "claims this for low α.",
        "finite_size",
        _finite_fraction,
    ),
    Claim(
        "sat-condenses",
        "Satisfiable formulas condense and unsatisfiable ones do not",
        "Section 7.1, Figure 4",
        "near 1",
        "At one α at the threshold, the AUC with which fraction-winner tells SAT from UNSAT is "
        "above 0.7; 0.5 is chance.",
        "direct_test",
        _sat_condenses,
    ),
]
