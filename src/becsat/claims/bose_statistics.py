"""The thesis that the graphs' links spread over energy levels as the particles of a Bose gas do."""

from dataclasses import replace

import pandas as pd

from becsat import published
from becsat.analysis.intervals import Estimate, mean_of
from becsat.analysis.occupation import (
    FEWEST_CLAUSES,
    LARGEST_MISFIT,
    at_own_size,
    comparable,
    energy_slopes,
)
from becsat.analysis.statistics import lowest_level_shares
from becsat.claims.answers.bose_statistics import on_boses_law
from becsat.claims.claim import Claim, Control, SweepClaim, Thesis
from becsat.claims.evidence import Evidence
from becsat.claims.measures import at_each_alpha, exactly
from becsat.claims.verdicts import NOT_REPRODUCED, REPRODUCED, Part, Region
from becsat.graphs.occupation import BOSE, FITNESS_ALONE, ROOT_OF_FITNESS, RUN, SHUFFLED


def _parts(rows: pd.DataFrame, name: str, below: float, scale: float = 1) -> list[Part]:
    parts = []
    for row in rows[rows["network"] == RUN].itertuples():
        found = Estimate(row.value, row.low, row.high).scaled(scale)
        parts.append(Part(name.format(row), found, Region(below=below), n=row.n, alpha=row.alpha))
    return parts


def _misfits(evidence: Evidence) -> list[Part]:
    misfits = at_own_size(evidence.occupation_fits).query("series == 'misfit'")
    return _parts(misfits, "α = {0.alpha:g}", below=LARGEST_MISFIT)


def _misfit_gaps(evidence: Evidence) -> list[Part]:
    gaps = comparable(evidence.occupation_fits)
    return _parts(gaps, "n = {0.n}, α = {0.alpha:g}", below=0, scale=100)


def _in_place_of_ours(network: str, name: str, case: str, expected: str) -> Control:
    def apply(evidence: Evidence) -> Evidence:
        table = evidence.occupation_fits
        return replace(
            evidence, occupation_fits=table[table["network"] == network].assign(network=RUN)
        )

    return Control(name, case, expected, apply)


_TEXTBOOK = _in_place_of_ours(BOSE, "bianconi-barabasi", "the textbook network", REPRODUCED)
_BY_FITNESS = _in_place_of_ours(
    FITNESS_ALONE, "no-preference", "links by fitness alone", NOT_REPRODUCED
)


def _energy_slope(graphs: pd.DataFrame, confidence: float) -> Estimate:
    return mean_of(energy_slopes(graphs.loc["run"]), confidence)


def _lowest_level_shares(evidence: Evidence) -> list[Part]:
    return [
        Part(f"n = {n}", share, Region(above=0.9), unmeasured_since="no graph condenses", n=n)
        for n, share in lowest_level_shares(evidence.sweep).items()
    ]


def _levels_of_named_clauses(evidence: Evidence) -> list[Part]:
    parts = []
    examples = {"S1": evidence.example_s1, "S2": evidence.example_s2}
    for figure, clauses in published.SAME_LEVEL.items():
        nodes = examples[figure].query("panel == 0 and item == 'node'")
        levels = nodes.loc[nodes["clause"].isin(clauses), "level"].nunique()
        parts.append(Part(f"Figure {figure}", exactly(levels), Region(below=1.5)))
    return parts


_CLAIMS = (
    Claim(
        id="bose-statistics",
        claim="The networks follow Bose statistics",
        source="Abstract, Section 8",
        rule="Non-winners' mean incoming links, by band of energy, lie within 10 % of Bose's law "
        "for a network of finite age, at each α tried. That misfit is the root "
        "mean square of ln(measured / law), with the law's one free number fitted.",
        measure=_misfits,
        quantity="the links lie {:.1%} from Bose's law",
        shown_in="occupation",
        controls=(
            _TEXTBOOK,
            _in_place_of_ours(SHUFFLED, "shuffled-energies", "shuffled energies", NOT_REPRODUCED),
            _BY_FITNESS,
            _in_place_of_ours(
                ROOT_OF_FITNESS,
                "root-of-fitness",
                "links by the square root of fitness",
                NOT_REPRODUCED,
            ),
        ),
    ),
    Claim(
        id="bose-not-classical",
        claim="Bose's law fits the links better than the classical law",
        source="Our test of Section 8",
        rule="Bose's misfit is below that of the classical law A·exp(−ε), at each n and α tried. "
        f"Formulas of {FEWEST_CLAUSES} clauses or fewer are left out, since the textbook network "
        "itself fails there.",
        measure=_misfit_gaps,
        quantity="Bose's misfit less the classical one is {:+.1f} points",
        shown_in="occupation",
        kind="ours",
        controls=(_TEXTBOOK, _BY_FITNESS),
    ),
    SweepClaim(
        id="winner-lowest-energy",
        claim="In condensed graphs the winner is on the lowest energy level",
        source="Sections 4 and 7.1, Figures S1 and S3",
        rule="The share of BEC graphs in which it is so is above 0.9, for each n.",
        measure=_lowest_level_shares,
        quantity="the winner is there in {:.1%} of BEC graphs",
        shown_in="winner_energy",
    ),
    Claim(
        id="fitness-attracts",
        claim="Clauses of lower energy get more links",
        source="Sections 3 and 6",
        rule="Within a graph, the slope of a non-winner's incoming links against its energy is "
        "below 0, at each α tried.",
        measure=at_each_alpha(Region(below=0), _energy_slope),
        quantity="links change by {:+.2f} for each unit of energy",
        shown_in="occupation",
    ),
    Claim(
        id="degenerate-levels",
        claim="The clauses named in the captions of Figures S1 and S2 share an energy level",
        source="Figures S1 and S2",
        paper="1",
        rule="C8, C3, C6 and C5 of Figure S1 (b) lie on one level, and so do C13 and C15 of "
        "Figure S2.",
        measure=_levels_of_named_clauses,
        quantity="the count of different levels among them is {:.0f}",
        shown_in="figureS2",
    ),
)


THESIS = Thesis(
    id="bose-statistics",
    question="Do the links behave like the particles of a Bose gas?",
    paper_says="Links spread over the clauses' energy levels by Bose statistics, and the "
    "condensate sits on the lowest level.",
    claims=_CLAIMS,
    rests_on=("bose-statistics", "winner-lowest-energy"),
    conclude=on_boses_law,
    file=__file__,
)
