"""Values printed in the paper (arXiv:1304.0810). They are its data, never our output."""

from typing import NamedTuple

SAT_THRESHOLD = 4.256
WINNER_TAKES_ALL_BELOW = 1.1
BEC_BELOW = 3.0
FIT_GET_RICH_ABOVE = 5.0
LOCUS_VARIABLES = (25, 50, 75)
CURVATURE_AT_100 = (2.6, 8.0)
FIT_DEGREE = 6
HIGHEST_ALPHA = 10
MOST_VARIABLES = 100  # in its study of the networks; its solvers also run on larger formulas


class Example(NamedTuple):
    algorithm: str
    variables: int
    clauses: tuple[int, ...]  # of each panel
    is_bec: bool


APPENDIX = {
    "S1": Example("s2g", 60, (10, 20, 30), is_bec=True),
    "S2": Example("s2g", 20, (20,), is_bec=False),
    "S3": Example("s2g-pa", 30, (10, 20, 30), is_bec=True),
}
SAME_LEVEL = {"S1": (8, 3, 6, 5), "S2": (13, 15)}  # clauses of each figure's first panel

CELLS = 75
RANDOM_INSTANCES = 2250
HARDWARE_INSTANCES = 135  # counted with k = 3 in Table 2
TABLE_S1_INSTANCES = 171


def instances_at(k: int) -> int:
    """Give the number of instances behind Table 2's rows for a k."""
    return RANDOM_INSTANCES + (HARDWARE_INSTANCES if k == 3 else 0)


class SolverRow(NamedTuple):
    solved: int
    maxsat: float
    flips: int
    better_percent: float | None = None  # of the benchmarks, against ChainSAT (Section 7.2)


TABLE_2 = {
    (3, "chainsat"): SolverRow(2117, 38633.57, 178793),
    (3, "lc-chainsat"): SolverRow(2129, 38646.77, 179421, 56.8),
    (3, "nlc-chainsat"): SolverRow(2132, 38647.47, 178543, 58.3),
    (4, "chainsat"): SolverRow(2089, 84043.90, 11379888),
    (4, "lc-chainsat"): SolverRow(2103, 84054.10, 11389576, 57.3),
    (4, "nlc-chainsat"): SolverRow(2104, 84053.92, 11383184, 58.7),
    (5, "chainsat"): SolverRow(2047, 166720.88, 16210343),
    (5, "lc-chainsat"): SolverRow(2057, 166726.64, 16206307, 60.0),
    (5, "nlc-chainsat"): SolverRow(2055, 166725.50, 16254044, 54.1),
}
TABLE_S1 = {
    "chainsat": SolverRow(163, 3213.27, 177820),
    "lc-chainsat": SolverRow(163, 3220.32, 179233),
}
WIDTHS = (3, 4, 5)
SAT_THRESHOLDS = {3: SAT_THRESHOLD, 4: 9.931, 5: 21.117}
PROBABILITIES = {3: 0.005, 4: 0.0001, 5: 0.0002}  # both p₁ and p₂
CYCLES, SHORT_CYCLES = 10**6, 10**4
SOLVER_VARIABLES = (25, 50, 75, 100, 125)
# The paper gives the window of α around the threshold. We infer 15 values from its 2250 instances.
ALPHA_BELOW, ALPHA_ABOVE, ALPHA_POINTS, INSTANCES_PER_CELL = 4, 2, 15, 30
