"""The thesis that the graph's clause order makes ChainSAT a better solver, and the best one."""

from itertools import product

from becsat import published
from becsat.analysis.gains import paper_gain
from becsat.claims.answers.solver import on_the_solver
from becsat.claims.claim import Claim, Thesis
from becsat.claims.solver_measures import (
    SOLVED_TOLERANCE,
    controls_for,
    gains,
    gains_over_probsat,
    on_circuits,
    past_the_ceiling,
    short_shares,
    solved_shares,
)
from becsat.claims.verdicts import Region
from becsat.published import TABLE_2, TABLE_S1, WIDTHS
from becsat.solvers.table import CHAINSAT, LC, NLC, SHORT_LABELS, SHUFFLED, STEERED
from becsat.wording import listed, percent, span

_EVERY_CASE = list(product(STEERED, WIDTHS))
_SMALLEST_GAIN = 0.01  # in percent of the clauses; ours, where the paper gives no size


def _papers_share(solver: str, k: int) -> str:
    value, low, high = paper_gain("cells", k, solver)
    return f"{value:g}\xa0% ({low:.0f} to {high:.0f}) for k = {k}"


def _papers_gain(measure: str, cases: list[tuple[str, int]], digits: str) -> str:
    return span([paper_gain(measure, k, solver).value for solver, k in cases], digits)


def _better_claim(solver: str) -> Claim:
    return Claim(
        id=f"{SHORT_LABELS[solver].lower()}-better",
        claim=f"{SHORT_LABELS[solver]} performs better than ChainSAT, for each k",
        source="Section 7.2",
        paper=listed(_papers_share(solver, k) for k in WIDTHS),
        rule="Of the cells that are not tied, the share won is above 0.5, for each k. Only an "
        "interval below the paper's share refutes.",
        measure=gains("cells", product([solver], WIDTHS), scale=0.01),
        quantity="it wins {:.1%} of the cells",
        shown_in="replication",
        retested_in="nlc-4sat" if solver == NLC else "",
        controls=controls_for("cells", in_short_runs="short cells"),
    )


_S1_SHARE = TABLE_S1[CHAINSAT].solved / published.TABLE_S1_INSTANCES
_S1_GAIN = 100 * (TABLE_S1[LC].maxsat / TABLE_S1[CHAINSAT].maxsat - 1)
_CLAIMS = (
    _better_claim(LC),
    _better_claim(NLC),
    Claim(
        id="nlc-4sat",
        claim="NLC performs better than ChainSAT on 4-SAT, in a retest",
        source="Our test of Section 7.2",
        rule="On new grids alone, whose number was fixed in advance, the share of untied cells won "
        "is above 0.5, two-sided at 95 %. Only an interval below the paper's share refutes. Only "
        "preset=full has these grids.",
        measure=gains("retest", [(NLC, 4)], scale=0.01),
        quantity="it wins {:.1%} of the cells",
        shown_in="replication",
        kind="ours",
    ),
    Claim(
        id="solves-more",
        claim="LC and NLC solve more formulas than ChainSAT, for each k",
        source="Table 2",
        paper=_papers_gain("solved", _EVERY_CASE, "+.2f"),
        rule="The paired gain in formulas solved is above 0, for both and for each k. Only an "
        "interval below Table 2's gain refutes.",
        measure=gains("solved", _EVERY_CASE),
        quantity="a gain of {:+.2f} in each 100 formulas",
        shown_in="replication",
    ),
    Claim(
        id="lc-3sat",
        claim="LC clearly satisfies more clauses than ChainSAT on 3-SAT",
        source="Figure 7",
        paper=_papers_gain("satisfied", _EVERY_CASE[:1], "+.4f"),
        rule="The paired gain in clauses satisfied is above 0. Only an interval below Table 2's "
        "relative gain in MaxSAT refutes.",
        measure=gains("satisfied", _EVERY_CASE[:1]),
        quantity="a gain of {:+.4f} in each 100 clauses",
        shown_in="figure7",
        measured_in="replication",
    ),
    Claim(
        id="more-clauses",
        claim="NLC on 3-SAT, and both on 4-SAT and 5-SAT, satisfy more clauses than ChainSAT",
        source="Table 2",
        paper=_papers_gain("satisfied", _EVERY_CASE[1:], "+.4f"),
        rule="In these five cases the paired gain in clauses satisfied is above 0. Only an "
        "interval below Table 2's relative gain in MaxSAT refutes.",
        measure=gains("satisfied", _EVERY_CASE[1:]),
        quantity="a gain of {:+.4f} in each 100 clauses",
        shown_in="figure7",
        measured_in="replication",
    ),
    Claim(
        id="same-flips",
        claim="LC makes about as many flips as ChainSAT",
        source="Figure 8",
        rule="For k = 5, the paired difference in flips is within 5 % of ChainSAT's flips.",
        measure=gains("flips", [(LC, 5)], Region(-5, 5)),
        quantity="its flips differ by {:+.2f}\xa0%",
        shown_in="figure8",
    ),
    Claim(
        id="more-flips-4sat",
        claim="For k = 4, LC and NLC make more flips than ChainSAT",
        source="Table 2",
        paper=_papers_gain("flips", [(LC, 4), (NLC, 4)], "+.2f") + "\xa0%",
        rule="The paired difference in flips is above 0, for both. Only an interval below Table "
        "2's relative difference refutes.",
        measure=gains("flips", product(STEERED, [4])),
        quantity="its flips differ by {:+.2f}\xa0%",
        shown_in="table2",
    ),
    Claim(
        id="short-runs",
        claim="In short runs (the paper's have 10⁴ cycles), LC and NLC satisfy more clauses than "
        "ChainSAT",
        source="Section 7.2",
        rule="The paired gain, in percent of the clauses, is above 0 for both and for each k. Only "
        "an interval below 0.01 refutes.",
        measure=gains("short", _EVERY_CASE, Region(above=0, refuted_below=_SMALLEST_GAIN)),
        quantity="a gain of {:+.4f} in each 100 clauses",
        shown_in="replication",
        controls=controls_for("short", in_short_runs="short"),
    ),
    Claim(
        id="short-runs-unsolved",
        claim="In short runs almost no formula is solved (our reading)",
        source="Section 7.2",
        rule="The share of formulas solved is below 0.05, for each solver and k. We read the "
        "paper's 'clauses' as formulas, since even a random assignment satisfies most clauses.",
        measure=short_shares,
        quantity="{:.1%} of the formulas are solved",
        shown_in="solver_arms",
    ),
    Claim(
        id="order-matters",
        claim="LC satisfies more clauses with the graph's order than with a shuffled one",
        source="Our test of Section 7.2",
        rule="The paired gain, in percent of the clauses, is above 0 for each k. Only an interval "
        "below 0.01 refutes.",
        measure=gains(
            "satisfied",
            product([LC], WIDTHS),
            Region(above=0, refuted_below=_SMALLEST_GAIN),
            baseline=SHUFFLED,
        ),
        quantity="a gain of {:+.4f} in each 100 clauses",
        shown_in="replication",
        kind="ours",
    ),
    Claim(
        id="solved-counts",
        claim="The solvers solve about nine formulas in ten",
        source="Table 2",
        paper=span(
            (row.solved / published.instances_at(k) for (k, _), row in TABLE_2.items()), ".0%"
        ),
        rule="The share of random instances solved is within 0.05 of the paper's, for each row.",
        measure=solved_shares,
        quantity="{:.1%} are solved",
        shown_in="table2",
    ),
    Claim(
        id="counts-possible",
        claim="Uniform random formulas allow Table 2's counts",
        source="Our test of Table 2",
        rule="The paper's highest count, less all its circuits, is below the first-moment bound on "
        "the satisfiable formulas to expect on its grid, for each k. We infer that grid's α.",
        measure=past_the_ceiling,
        quantity="the count passes the bound by {:.0f} formulas",
        shown_in="ceiling",
        kind="ours",
    ),
    Claim(
        id="circuits-solved",
        claim="ChainSAT solves nearly all of the further circuits",
        source="Table S1",
        paper=percent(_S1_SHARE),
        rule="As 3-CNF, under the encoding that suits the claim best, the share solved is at most "
        "0.05 below the paper's. The paper names no files, so the interval covers each family.",
        measure=on_circuits(CHAINSAT, "share", Region(above=_S1_SHARE - SOLVED_TOLERANCE)),
        quantity="it solves {:.0%} of all circuits",
        shown_in="tableS1",
        measured_in="circuits",
    ),
    Claim(
        id="circuits-lc",
        claim="On circuits, LC satisfies more clauses than ChainSAT",
        source="Table S1",
        paper=f"{_S1_GAIN:+.3f}",
        rule="As 3-CNF, under the encoding that suits the claim best, the paired gain is above 0, "
        "with an interval that covers each family. Only an interval below the paper's relative "
        "gain refutes.",
        measure=on_circuits(LC, "satisfied_gain", Region(above=0, refuted_below=_S1_GAIN)),
        quantity="a gain of {:+.3f} in each 100 clauses",
        shown_in="tableS1",
        measured_in="circuits",
    ),
    Claim(
        id="best-solver",
        claim="The result is the best-performing solver",
        source="Abstract",
        rule="The better of LC and NLC solves more than probSAT, whose default limit costs about "
        "the same CPU time: the paired gain, in percent of the instances, is above 0 for each k.",
        measure=gains_over_probsat,
        quantity="its count less probSAT's is {:+.1f} in each 100 formulas",
        shown_in="best_solver",
    ),
)


THESIS = Thesis(
    id="solver",
    question="Does the network make a better SAT solver?",
    paper_says="Taking clauses in the network's order improves the solver ChainSAT, and gives the "
    "best-performing solver.",
    claims=_CLAIMS,
    rests_on=("lc-better", "nlc-better", "nlc-4sat", "best-solver"),
    conclude=on_the_solver,
    file=__file__,
)
