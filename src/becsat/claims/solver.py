"""The thesis that the graph's clause order makes ChainSAT a better solver, and the best one."""

from collections.abc import Iterable
from itertools import product

import pandas as pd

from becsat import published
from becsat.analysis.comparisons import Pairing
from becsat.analysis.gains import CONFIDENCE, GAIN, LOSS
from becsat.analysis.intervals import UNMEASURED, Estimate, share_of, simultaneous
from becsat.claims.evidence import Evidence
from becsat.claims.measures import Measure, exactly
from becsat.claims.thesis import Judged, Thesis
from becsat.claims.verdicts import Claim, Part, Region
from becsat.published import TABLE_2, TABLE_S1, WIDTHS
from becsat.solvers.names import PAPER_SOLVERS, SHORT_NAMES, SHUFFLED_CONTROL, STEERED_SOLVERS
from becsat.wording import listed, number

_LC, _NLC = STEERED_SOLVERS
_EVERY_CASE = list(product(STEERED_SOLVERS, WIDTHS))
_SOLVED_TOLERANCE = 0.05
_SMALLEST_GAIN = 0.01  # in percent of the clauses; ours, where the paper gives no size


def _gains(
    measure: str,
    cases: Iterable[tuple[str, int]],
    region: Region | None = None,
    baseline: str = "chainsat",
    scale: float = 1,
) -> Measure:
    """Judge rows of the replication. Without a region, only a gain below the paper's refutes."""
    cases = list(cases)
    names_solver = len({solver for solver, _ in cases}) > 1

    def parts(evidence: Evidence) -> list[Part]:
        found = []
        for solver, k in cases:
            name, table = (
                f"{SHORT_NAMES[solver]}, " * names_solver + f"k = {k}",
                evidence.replication,
            )
            key = table[["measure", "k", "solver", "baseline"]] == [measure, k, solver, baseline]
            part = Part(name, UNMEASURED, Region())
            for row in table[key.all(axis=1)].itertuples():
                own = Region(above=scale * row.no_gain, refuted_below=scale * row.paper_value)
                estimate = Estimate(row.value, row.low, row.high).scaled(scale)
                part = Part(name, estimate, region or own)
            found.append(part)
        return found

    return parts


def _solved(runs: pd.DataFrame, length: str, solver: str, k: int) -> Estimate:
    own = runs[(runs["length"] == length) & (runs["k"] == k) & (runs["solver"] == solver)]
    return share_of(int(own["solved"].sum()), len(own), simultaneous(len(TABLE_2)))


def _solved_shares(evidence: Evidence) -> list[Part]:
    parts = []
    for (k, solver), row in TABLE_2.items():
        # The paper's count for k = 3 may hold any number of its circuits.
        fewest = row.solved - (published.HARDWARE_INSTANCES if k == 3 else 0)
        low, high = (count / published.RANDOM_INSTANCES for count in (fewest, row.solved))
        region = Region(low - _SOLVED_TOLERANCE, high + _SOLVED_TOLERANCE)
        share = _solved(evidence.uniform, "full", solver, k)
        parts.append(Part(f"{SHORT_NAMES[solver]}, k = {k}", share, region))
    return parts


def _short_shares(evidence: Evidence) -> list[Part]:
    return [
        Part(
            f"{SHORT_NAMES[solver]}, k = {k}",
            _solved(evidence.uniform, "short", solver, k),
            Region(below=0.05),
        )
        for k, solver in product(WIDTHS, PAPER_SOLVERS)
    ]


def _past_the_ceiling(evidence: Evidence) -> list[Part]:
    return [
        Part(f"k = {row.k}", exactly(row.excess), Region(below=0))
        for row in evidence.ceiling.itertuples()
    ]


def _gains_over_probsat(evidence: Evidence) -> list[Part]:
    parts, runs = [], evidence.uniform
    for k in WIDTHS:
        gains = {
            solver: Pairing(runs[runs["k"] == k], solver, "probsat").solved_gain(CONFIDENCE)
            for solver in STEERED_SOLVERS
        }
        best = max(gains, key=lambda solver: gains[solver].value)
        parts.append(Part(f"{SHORT_NAMES[best]}, k = {k}", gains[best], Region(above=0)))
    return parts


def _on_circuits(solver: str, column: str, region: Region) -> Measure:
    """The paper names neither its files nor its encoding, so no choice of ours may decide.

    The interval spans the families, and the encoding that suits the claim best is judged.
    """

    def parts(evidence: Evidence) -> list[Part]:
        if evidence.circuit_source != "hwmcc07":
            return [Part("this run lacks the HWMCC'07 circuits", UNMEASURED, region)]
        table, found = evidence.circuits, []
        table = table[table["three_cnf"] & (table["solver"] == solver)]
        for encoding, rows in table.groupby("encoding"):
            (pooled,) = rows.loc[rows["family"] == "all", column]
            estimate = Estimate(pooled, rows[f"{column}_low"].min(), rows[f"{column}_high"].max())
            found.append(Part(f"the {encoding} encoding", estimate, region))
        return [min(found, key=lambda part: part.rank)]

    return parts


def _better_claim(solver: str) -> Claim:
    return Claim(
        id=f"{SHORT_NAMES[solver].lower()}-better",
        claim=f"{SHORT_NAMES[solver]} performs better than ChainSAT, for each k",
        source="Section 7.2",
        paper=listed(f"{TABLE_2[k, solver].better_percent:g}" for k in WIDTHS) + "\xa0%",
        rule="Of the cells that are not tied, the share won is above 0.5, for each k. Only an "
        "interval below the paper's share refutes.",
        measure=_gains("cells", product([solver], WIDTHS), scale=0.01),
        quantity="it wins {} of the cells",
        digits=".1%",
        shown_in="replication",
    )


_S1_SHARE = TABLE_S1["chainsat"].solved / published.TABLE_S1_INSTANCES
_S1_GAIN = 100 * (TABLE_S1[_LC].maxsat / TABLE_S1["chainsat"].maxsat - 1)
_CLAIMS = (
    _better_claim(_LC),
    _better_claim(_NLC),
    Claim(
        id="solves-more",
        claim="LC and NLC solve more formulas than ChainSAT, for each k",
        source="Table 2",
        paper="8 to 15 more, of 2250 random instances for each k and 135 circuits",
        rule="The paired gain in formulas solved is above 0, for both and for each k. Only an "
        "interval below Table 2's gain refutes.",
        measure=_gains("solved", _EVERY_CASE),
        quantity="a gain of {} in each 100 formulas",
        digits="+.2f",
        shown_in="replication",
    ),
    Claim(
        id="lc-3sat",
        claim="LC clearly satisfies more clauses than ChainSAT on 3-SAT",
        source="Figure 7",
        rule="The paired gain in clauses satisfied is above 0. Only an interval below Table 2's "
        "relative gain in MaxSAT refutes.",
        measure=_gains("satisfied", _EVERY_CASE[:1]),
        quantity="a gain of {} in each 100 clauses",
        digits="+.4f",
        shown_in="figure7",
    ),
    Claim(
        id="more-clauses",
        claim="NLC on 3-SAT, and both on 4-SAT and 5-SAT, satisfy more clauses than ChainSAT",
        source="Table 2",
        rule="In these five cases the paired gain in clauses satisfied is above 0. Only an "
        "interval below Table 2's relative gain in MaxSAT refutes.",
        measure=_gains("satisfied", _EVERY_CASE[1:]),
        quantity="a gain of {} in each 100 clauses",
        digits="+.4f",
        shown_in="figure7",
    ),
    Claim(
        id="same-flips",
        claim="LC makes about as many flips as ChainSAT",
        source="Figure 8",
        rule="For k = 5, the paired difference in flips is within 5 % of ChainSAT's flips.",
        measure=_gains("flips", [(_LC, 5)], Region(-5, 5)),
        quantity="its flips differ by {}\xa0%",
        digits="+.2f",
        shown_in="figure8",
    ),
    Claim(
        id="more-flips-4sat",
        claim="For k = 4, LC and NLC make more flips than ChainSAT",
        source="Table 2",
        rule="The paired difference in flips is above 0, for both. Only an interval below Table "
        "2's relative difference refutes.",
        measure=_gains("flips", product(STEERED_SOLVERS, [4])),
        quantity="its flips differ by {}\xa0%",
        digits="+.2f",
        shown_in="table2",
    ),
    Claim(
        id="short-runs",
        claim="At 10⁴ cycles, LC and NLC satisfy more clauses than ChainSAT",
        source="Section 7.2",
        rule="The paired gain, in percent of the clauses, is above 0 for both and for each k. Only "
        "an interval below 0.01 refutes.",
        measure=_gains("short", _EVERY_CASE, Region(above=0, refuted_below=_SMALLEST_GAIN)),
        quantity="a gain of {} in each 100 clauses",
        digits="+.4f",
        shown_in="replication",
    ),
    Claim(
        id="short-runs-unsolved",
        claim="At 10⁴ cycles almost nothing is solved",
        source="Section 7.2",
        rule="The share of formulas solved is below 0.05, for each solver and k. The paper writes "
        "'clauses', but even a random assignment satisfies most of those.",
        measure=_short_shares,
        quantity="{} of the formulas are solved",
        digits=".1%",
        shown_in="solver_arms",
    ),
    Claim(
        id="order-matters",
        claim="LC satisfies more clauses with the graph's order than with a shuffled one",
        source="Our test of Section 7.2",
        rule="The paired gain, in percent of the clauses, is above 0 for each k. Only an interval "
        "below 0.01 refutes.",
        measure=_gains(
            "satisfied",
            product([_LC], WIDTHS),
            Region(above=0, refuted_below=_SMALLEST_GAIN),
            baseline=SHUFFLED_CONTROL,
        ),
        quantity="a gain of {} in each 100 clauses",
        digits="+.4f",
        shown_in="replication",
        kind="ours",
    ),
    Claim(
        id="solved-counts",
        claim="The solvers solve about nine formulas in ten",
        source="Table 2",
        paper="2047 to 2132 solved, of 2250 random instances for each k and 135 circuits",
        rule="The share of random instances solved is within 0.05 of the paper's, for each row.",
        measure=_solved_shares,
        quantity="{} are solved",
        digits=".1%",
        shown_in="table2",
    ),
    Claim(
        id="counts-possible",
        claim="Uniform random formulas allow Table 2's counts",
        source="Our test of Table 2",
        rule="The paper's highest count, less all its circuits, is below the first-moment bound on "
        "the satisfiable formulas to expect on its grid, for each k. We infer that grid's α.",
        measure=_past_the_ceiling,
        quantity="the count passes the bound by {}",
        digits=".0f",
        shown_in="ceiling",
        kind="ours",
    ),
    Claim(
        id="circuits-solved",
        claim="ChainSAT solves nearly all of the further circuits",
        source="Table S1",
        paper="163 of 171",
        rule="As 3-CNF, under the encoding that suits the claim best, the share solved is at most "
        "0.05 below the paper's. The paper names no files, so the interval spans the families.",
        measure=_on_circuits("chainsat", "share", Region(above=_S1_SHARE - _SOLVED_TOLERANCE)),
        quantity="it solves {} of all circuits",
        digits=".0%",
        shown_in="tableS1",
    ),
    Claim(
        id="circuits-lc",
        claim="On circuits, LC satisfies more clauses than ChainSAT",
        source="Table S1",
        paper="3220.32 against 3213.27",
        rule="As 3-CNF, under the encoding that suits the claim best, the paired gain is above 0, "
        "with an interval that spans the families. Only an interval below the paper's relative "
        "gain refutes.",
        measure=_on_circuits(_LC, "satisfied_gain", Region(above=0, refuted_below=_S1_GAIN)),
        quantity="a gain of {} in each 100 clauses",
        digits="+.3f",
        shown_in="tableS1",
    ),
    Claim(
        id="best-solver",
        claim="The result is the best-performing solver",
        source="Abstract",
        rule="The better of LC and NLC solves more than probSAT in about the same CPU time: the "
        "paired gain, in percent of the instances, is above 0 for each k.",
        measure=_gains_over_probsat,
        quantity="a gain over probSAT of {} in each 100 formulas",
        digits="+.1f",
        shown_in="solver_arms",
    ),
)


def _gaining_widths(judged: Judged, *solvers: str) -> list[int]:
    """Give the k at which one of `solvers` is clearly ahead of ChainSAT in the full runs."""
    rows = judged.replication
    rows = rows[(rows["baseline"] == "chainsat") & (rows["against_zero"] == GAIN)]
    rows = rows[
        rows["solver"].isin(solvers) & rows["measure"].isin(["cells", "solved", "satisfied"])
    ]
    return sorted(set(rows["k"]))


def _named(widths: Iterable[int]) -> str:
    return listed(f"{k}-SAT" for k in widths)


def _no_gain(judged: Judged) -> str:
    """Seeing no gain rules out only a gain that the intervals exclude."""
    rows = judged.replication.dropna(subset="against_paper").query("measure == 'cells'")
    is_excluded = (rows["against_paper"] == LOSS).groupby(rows["k"]).all()
    excluded, left = (_named(is_excluded.index[is_excluded == side]) for side in (True, False))
    text = "this run sees no clear gain from steering the solver ChainSAT by the network"
    if not excluded:
        return f"{text}, though its sample could miss a small one"
    return (
        f"{text}, and rules out the paper's gain on {excluded}"
        + f" (but not wholly on {left})" * bool(left)
    )


def _conclude(judged: Judged) -> list[str]:
    gaining, shuffled = (_gaining_widths(judged, *s) for s in (STEERED_SOLVERS, [SHUFFLED_CONTROL]))
    others = sorted(set(judged.replication["k"]) - set(gaining))
    lead = judged.worst("best-solver")["measured"]
    if not gaining:
        steering = [_no_gain(judged)]
    else:
        also = _named(k for k in gaining if k in shuffled)
        steering = [
            f"steering does improve the solver ChainSAT on {_named(gaining)}"
            + f", though not clearly on {_named(others)}" * bool(others),
            "a shuffled clause order "
            + (f"improves it too on {also}" if also else "shows no clear gain there"),
        ]
    return [
        *steering,
        judged.choose(
            "best-solver",
            "the steered solver solves more than the standard solver probSAT",
            f"the standard solver probSAT solves up to {number(-lead, '.0f')} more of each 100 "
            "formulas",
            "this run cannot rank the steered solver against the standard solver probSAT",
        ),
    ]


THESIS = Thesis(
    id="solver",
    question="Does the network make a better SAT solver?",
    paper_says="Taking clauses in the network's order improves the solver ChainSAT, and gives the "
    "best-performing solver.",
    claims=_CLAIMS,
    rests_on=("lc-better", "nlc-better", "best-solver"),
    conclude=_conclude,
    holds_in_part=lambda judged: bool(_gaining_widths(judged, *STEERED_SOLVERS)),
)
