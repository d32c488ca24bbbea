"""The thesis that the graphs condense, and do so more as the clauses get fewer."""

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.coverage import EVERYWHERE, PLATEAU
from becsat.analysis.intervals import (
    Estimate,
    mean_of,
    paired_share_difference,
    share_of,
    simultaneous,
)
from becsat.analysis.limit import LASTING
from becsat.claims.answers.condensation import on_the_hub
from becsat.claims.claim import Claim, SweepClaim, Thesis
from becsat.claims.evidence import IGNORED, LARGER, PAST_THE_START, Evidence
from becsat.claims.lasting_hub import LIMIT_CONTROLS, limits_at_low_alpha
from becsat.claims.measures import at_each_alpha, exactly, mean_over, slope_over
from becsat.claims.run import Run
from becsat.claims.verdicts import Part, Region, example_part
from becsat.wording import exact_percent

_LOW = (0, published.BEC_BELOW)
_HIGH = (published.FIT_GET_RICH_ABOVE, np.inf)
_MOST, _NONE = Region(above=0.5), Region(below=0.5)
_RISES, _FALLS = Region(above=0), Region(below=0)


def _theta_gain(graphs: pd.DataFrame, confidence: float) -> Estimate:
    low, one = (graphs.loc[v, "fraction_winner"].to_numpy() for v in ("paper's theta", "theta 1"))
    return mean_of(low - one, confidence)


def _fittest_gain(graphs: pd.DataFrame, confidence: float) -> Estimate:
    fittest, random = (graphs.loc[f"{v} first", "bec"].to_numpy() for v in ("fittest", "random"))
    return paired_share_difference(fittest, random, confidence).scaled(100)


def _early_share(graphs: pd.DataFrame, confidence: float) -> Estimate:
    own = graphs.loc["run"]
    return mean_of(own["early_links"] / own["links"], confidence).clipped(0, 1)


def _late_winners(graphs: pd.DataFrame, confidence: float) -> Estimate:
    overtook = graphs.loc["run", "overtook"]
    return share_of(int(overtook.sum()), len(overtook), confidence)


def _unconnected(graphs: pd.DataFrame, _: float) -> Estimate:
    return exactly((~graphs.loc["run", "is_within_rho"]).sum())


def _example_classes(evidence: Evidence) -> list[Part]:
    examples = evidence.regrown.groupby(["figure", "m"])["fraction_winner"]
    parts = []
    for (figure, m), fractions in examples:
        is_bec = evidence.classes.ranks(fractions.to_numpy()) > 0
        hits = int(np.sum(is_bec == published.APPENDIX[figure].is_bec))
        share = share_of(hits, len(fractions), simultaneous(len(examples)))
        parts.append(Part(example_part(figure, m), share, Region(above=0.05)))
    return parts


def _isolated_nodes(evidence: Evidence) -> list[Part]:
    graphs = evidence.regrown.query("figure == 'S1'")
    share = share_of(int((graphs["links"] < graphs["m"] - 1).sum()), len(graphs))
    return [Part("the formulas of Figure S1", share, _RISES)]


def _metric_faults(evidence: Evidence) -> list[Part]:
    d = np.stack(evidence.distance_rows["distances"])
    faults = np.sum((d == 0) != np.eye(len(d))) + np.sum(d != d.T)
    faults += np.sum(d[:, None, :] > d[:, :, None] + d[None, :, :])
    return [Part("all 3-clauses on 5 variables", exactly(faults), _NONE)]


def _on_fit_get_rich(run: Run) -> str:
    bound = exact_percent(run.config["classes"]["partial_bec"])
    return f"Fit-get-rich means only that the winner has under {bound} of the links."


_CLAIMS = (
    SweepClaim(
        id="finite-fraction",
        claim="On average, the winner keeps a finite share of the links as n grows",
        source="Section 8",
        rule="Over n ≥ 100, a straight line is fitted to mean fraction-winner against "
        "n^(−θ / (1 + θ)), which is how a share without condensation vanishes. Its limit for "
        f"large n is above {LASTING}, for each α < 3: the paper claims this for low α. A mean can "
        "last although some networks have no lasting hub.",
        measure=limits_at_low_alpha,
        quantity="extrapolated to large n, the mean share is {:.1%}",
        shown_in="finite_size",
        controls=LIMIT_CONTROLS,
    ),
    SweepClaim(
        id="winner-takes-all",
        claim="Fraction-winner is 1 for α < 1.1",
        source="Section 7.1, Figure 4",
        paper="1",
        rule="Mean fraction-winner over α < 1.1 is above 0.99, for each n.",
        measure=mean_over("fraction_winner", PLATEAU, Region(above=0.99)),
        quantity="fraction-winner is {:.2f}",
        shown_in="figure4",
    ),
    SweepClaim(
        id="bec-below-3",
        claim="Most graphs are BEC for α < 3",
        source="Section 7.1, Figure 3",
        rule="The share of BEC graphs over α < 3 is above 0.5, for each n.",
        measure=mean_over("bec", _LOW, _MOST),
        quantity="{:.1%} of graphs are BEC",
        shown_in="figure3",
    ),
    SweepClaim(
        id="fgr-above-5",
        claim="Most graphs of the sweep are fit-get-rich for α > 5",
        source="Section 7.1, Figure 3",
        rule="The share of fit-get-rich graphs over α > 5 is above 0.5, for each n.",
        measure=mean_over("fit_get_rich", _HIGH, _MOST),
        quantity="{:.1%} of graphs are fit-get-rich",
        shown_in="figure3",
        checks=(LARGER,),
        note=_on_fit_get_rich,
    ),
    SweepClaim(
        id="no-unique-winner",
        claim="For α > 5 there is no unique winner",
        source="Section 7.1",
        rule="Mean fraction-winner over α > 5 is below 0.5, for each n. A node with well over "
        "half of the links has no equal.",
        measure=mean_over("fraction_winner", _HIGH, Region(below=0.5)),
        quantity="the winner has {:.1%} of the links",
        shown_in="figure3",
        measured_in="figure4",
    ),
    SweepClaim(
        id="fraction-falls",
        claim="Fraction-winner falls with α, for every n",
        source="Sections 7.1 and 8, Figure 4",
        rule="The least-squares slope of fraction-winner against α is below 0, for each n.",
        measure=slope_over("fraction_winner", EVERYWHERE, _FALLS),
        quantity="it changes by {:+.4f} for each unit of α",
        shown_in="figure4",
    ),
    SweepClaim(
        id="bec-rises",
        claim="BEC graphs become more common as α falls",
        source="Sections 5 and 7.1, Figures 2 and 3",
        rule="The least-squares slope of the share of BEC graphs against α is below 0, for each n.",
        measure=slope_over("bec", EVERYWHERE, _FALLS),
        quantity="their share changes by {:+.4f} for each unit of α",
        shown_in="figure2",
        measured_in="figure3",
        checks=(PAST_THE_START,),
    ),
    SweepClaim(
        id="full-bec-common",
        claim="Many graphs reach full BEC",
        source="Section 5, Figure 2",
        rule="At n = 100, the share of full BEC over α < 3, where the paper places condensation, "
        "is above 0.1.",
        measure=mean_over("full_bec", _LOW, Region(above=0.1), sizes=[100]),
        quantity="{:.1%} of graphs below α = 3 do",
        shown_in="figure2",
    ),
    SweepClaim(
        id="full-bec-rises",
        claim="With 10 variables, full BEC becomes more likely as α falls",
        source="Figure S5",
        rule="At n = 10, the least-squares slope of the share of full BEC against α is below 0.",
        measure=slope_over("full_bec", EVERYWHERE, _FALLS, sizes=[10]),
        quantity="its share changes by {:+.4f} for each unit of α",
        shown_in="figureS5",
        measured_in="further_measures",
    ),
    SweepClaim(
        id="always-bec-at-1",
        claim="With 10 variables and α = 1, every formula gives a BEC",
        source="Figure S5",
        rule="At n = 10 and α = 1, the share of BEC graphs is above 0.99.",
        measure=mean_over("bec", (0.95, 1.05), Region(above=0.99), sizes=[10]),
        quantity="{:.1%} of graphs are BEC",
        shown_in="figureS5",
        measured_in="figure3",
    ),
    SweepClaim(
        id="hubs-grow",
        claim="The deviation of non-winner connectivity rises with α",
        source="Section 7.1, Figures 6 and S4",
        rule="Its least-squares slope against α is above 0, for each n.",
        measure=slope_over("non_winner_std", EVERYWHERE, _RISES),
        quantity="it changes by {:+.3f} for each unit of α",
        shown_in="figureS4",
    ),
    SweepClaim(
        id="mean-grows",
        claim="The mean non-winner connectivity rises with α",
        source="Section 7.1, Figure 6",
        rule="Its least-squares slope against α is above 0, for each n. At ρ = 1 the others have "
        "just the links that the winner lacks.",
        measure=slope_over("non_winner_mean", EVERYWHERE, _RISES),
        quantity="it changes by {:+.4f} for each unit of α",
        shown_in="figure6",
        repeats="fraction-falls",
    ),
    SweepClaim(
        id="leaves-equal",
        claim="At low α all non-winners have connectivity θ, with no deviation",
        source="Figure 6",
        paper="0",
        rule="The mean deviation over α < 1.1 is below 0.05, for each n. It is 0 just when the "
        "winner has every link.",
        measure=mean_over("non_winner_std", PLATEAU, Region(below=0.05), top=np.inf),
        quantity="the deviation is {:.2f}",
        shown_in="figure6",
        measured_in="figureS4",
        repeats="winner-takes-all",
        is_about_s2g_pa=True,
    ),
    Claim(
        id="theta-condenses",
        claim="θ < 1 makes the hub richer",
        source="Section 5",
        rule="On the same formulas, fraction-winner is higher at θ = 0.33 than at θ = 1, at each "
        "α tried.",
        measure=at_each_alpha(_RISES, _theta_gain),
        quantity="fraction-winner changes by {:+.2f} from θ = 1 to 0.33",
        shown_in="scan",
        checks=(IGNORED,),
        is_about_s2g_pa=True,
    ),
    Claim(
        id="fittest-first",
        claim="Starting from the fittest clause gives more BEC",
        source="Section 3",
        rule="On the same formulas, the share of BEC graphs is higher than from a random clause, "
        "at each α tried.",
        measure=at_each_alpha(_RISES, _fittest_gain),
        quantity="their share changes by {:+.1f} percentage points",
        shown_in="readings",
        measured_in="further_measures",
    ),
    Claim(
        id="first-mover",
        claim="The first nodes have the advantage",
        source="Section 4",
        rule="The oldest tenth of the nodes receives more than a tenth of the links, at each α "
        "tried.",
        measure=at_each_alpha(Region(above=0.1), _early_share),
        quantity="the oldest tenth receives {:.1%} of the links",
        shown_in="arrival",
        checks=(IGNORED,),
    ),
    Claim(
        id="late-winner",
        claim="A node that comes later can overtake the richest",
        source="Section 4",
        rule="In some graphs the winner arrives when another node leads with two links or more, "
        "and ends ahead of it, at each α tried. No sample can refute this.",
        measure=at_each_alpha(_RISES, _late_winners, rows="control_graphs"),
        quantity="the winner has overtaken a leader in {:.1%} of graphs",
        shown_in="arrival",
        measured_in="further_measures",
        checks=(IGNORED,),
    ),
    Claim(
        id="example-classes",
        claim="The formulas of Figures S1 to S3 give graphs of the classes shown",
        source="Figures S1 to S3",
        rule="The paper shows one graph of each, so that class need only be fairly likely: above "
        "0.05 among many graphs of the formula.",
        measure=_example_classes,
        quantity="{:.1%} of its graphs are of that class",
        shown_in="figureS1",
        measured_in="further_measures",
    ),
    Claim(
        id="connected",
        claim="An S2G-PA graph is connected, and a new node makes 1 to ρ links",
        source="Section 4",
        rule="No graph tried breaks this.",
        measure=at_each_alpha(_NONE, _unconnected),
        quantity="{:.0f} graphs break it",
        shown_in="figureS3",
        measured_in="further_measures",
        checks=(IGNORED,),
        is_about_s2g_pa=True,
    ),
    Claim(
        id="s2g-isolates",
        claim="S2G leaves some nodes isolated",
        source="Section 4, Figure S1",
        rule="Some S2G graphs have too few links to reach every node. No sample can refute this.",
        measure=_isolated_nodes,
        quantity="at least {:.1%} of graphs have an isolated node",
        shown_in="figureS1",
        measured_in="further_measures",
    ),
    Claim(
        id="distance-metric",
        claim="The distance between clauses is a metric",
        source="Section 3, Theorem 1",
        rule="By the distance that the kernel uses to pick the closest clause, no pair or triple "
        "of clauses breaks an axiom.",
        measure=_metric_faults,
        quantity="{:.0f} cases break an axiom",
        shown_in="table1",
        measured_in="further_measures",
    ),
)


THESIS = Thesis(
    id="condensation",
    question="Does one clause take over the network when clauses are few?",
    paper_says="The networks condense: as the ratio of clauses to variables falls, they go from "
    "several hubs to one clause with all the links.",
    claims=_CLAIMS,
    rests_on=("finite-fraction", "bec-below-3", "fraction-falls"),
    conclude=on_the_hub,
    file=__file__,
)
