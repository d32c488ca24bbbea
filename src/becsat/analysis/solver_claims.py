"""The paper's claims about solvers, each with the rule that decides it.

Each is measured on the runs on uniform random formulas.
"""

import pandas as pd

from becsat.analysis import published
from becsat.analysis.comparisons import Pairing
from becsat.analysis.intervals import share_of, simultaneous
from becsat.analysis.published import TABLE_2, VARIANTS, WIDTHS
from becsat.analysis.verdicts import Claim, Part, Region
from becsat.solvers.names import DISPLAY_NAMES

_FOR_EACH_VARIANT = simultaneous(len(WIDTHS) * len(VARIANTS))
_SOLVED_TOLERANCE = 0.05


def _performs_better(runs: pd.DataFrame, solver: str) -> list[Part]:
    parts = []
    for k in WIDTHS:
        wins, ties, losses = Pairing(runs[runs["k"] == k], solver, "chainsat").score()
        claimed = (TABLE_2[k, solver].better_percent or 0) / 100
        parts.append(
            Part(
                f"k = {k}, with {wins} cells won, {ties} tied and {losses} lost",
                share_of(wins, wins + losses, _FOR_EACH_VARIANT),
                Region(above=0.5, refuted_below=claimed),
            )
        )
    return parts


def _solved_shares(runs: pd.DataFrame) -> list[Part]:
    parts, full = [], runs[runs["length"] == "full"]
    for (k, solver), row in TABLE_2.items():
        solved = full.loc[(full["k"] == k) & (full["solver"] == solver), "solved"]
        # The paper's count for k = 3 may hold any number of its circuits.
        fewest = row.solved - (published.HARDWARE_INSTANCES if k == 3 else 0)
        low, high = (count / published.RANDOM_INSTANCES for count in (fewest, row.solved))
        parts.append(
            Part(
                f"{DISPLAY_NAMES[solver]}, k = {k}",
                share_of(int(solved.sum()), len(solved), simultaneous(len(TABLE_2))),
                Region(low - _SOLVED_TOLERANCE, high + _SOLVED_TOLERANCE),
            )
        )
    return parts


def _short_run_gains(runs: pd.DataFrame) -> list[Part]:
    return [
        Part(
            f"{DISPLAY_NAMES[solver]}, k = {k}",
            Pairing(runs[runs["k"] == k], solver, "chainsat", "short").satisfied_gain(
                _FOR_EACH_VARIANT
            ),
            Region(above=0, refuted_below=0.01),
        )
        for k in WIDTHS
        for solver in VARIANTS
    ]


def _gains_over_probsat(runs: pd.DataFrame) -> list[Part]:
    parts = []
    for k in WIDTHS:
        gains = {
            solver: Pairing(runs[runs["k"] == k], solver, "probsat").solved_gain(_FOR_EACH_VARIANT)
            for solver in VARIANTS
        }
        best = max(gains, key=lambda solver: gains[solver].value)
        parts.append(Part(f"{DISPLAY_NAMES[best]}, k = {k}", gains[best], Region(above=0)))
    return parts


def _better_claim(name: str, solver: str) -> Claim[pd.DataFrame]:
    return Claim(
        name,
        f"{DISPLAY_NAMES[solver]} performs better than ChainSAT, for each k",
        "Section 7.2",
        ", ".join(f"{(TABLE_2[k, solver].better_percent or 0) / 100:g}" for k in WIDTHS),
        "Of the cells that are not tied, the share won is above 0.5, for each k. Only an interval "
        "below the paper's share refutes.",
        "solver_pairs",
        lambda runs: _performs_better(runs, solver),
    )


SOLVER_CLAIMS: list[Claim[pd.DataFrame]] = [
    _better_claim("lc-better", "lc-chainsat"),
    _better_claim("nlc-better", "nlc-chainsat"),
    Claim(
        "solved-counts",
        "Table 2's solved counts",
        "Table 2",
        "2047 to 2132 solved, of 2250 random instances for each k and 135 circuits",
        "The share of random instances solved is within 0.05 of the paper's, for each row.",
        "table2",
        _solved_shares,
    ),
    Claim(
        "short-runs",
        "At 10⁴ cycles, LC and NLC satisfy more clauses than ChainSAT",
        "Section 7.2",
        "above 0",
        "The paired gain, in percent of the clauses, is above 0 for both and for each k. Only an "
        "interval below 0.01 refutes.",
        "solver_pairs",
        _short_run_gains,
    ),
    Claim(
        "best-solver",
        "The result is the best-performing solver",
        "Abstract",
        "above 0",
        "The better of LC and NLC solves more than probSAT in about the same CPU time: the paired "
        "gain, in percent of the instances, is above 0 for each k.",
        "solver_arms",
        _gains_over_probsat,
    ),
]
