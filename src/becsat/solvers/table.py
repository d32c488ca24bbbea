"""Every solver: how it works, what reports call it, and where the workflow runs it."""

from typing import NamedTuple

from becsat.errors import check_choice
from becsat.published import PROBABILITIES
from becsat.solvers.solver import Solver


class Row(NamedTuple):
    solver: Solver
    label: str
    short_label: str
    # public: users can ask for it, and it runs on their files.
    # grid: Table 2's formulas and circuits. grid-short: the short runs on those formulas.
    # encodings: the circuits' other encodings. fresh: the fresh grids and short runs.
    runs_on: str = ""


CHAINSAT, LC, NLC, PROBSAT = "chainsat", "lc-chainsat", "nlc-chainsat", "probsat"
SHUFFLED, AGAIN, LONGER, EAGER = (
    "lc-shuffled",
    "chainsat-again",
    "chainsat-longer",
    "chainsat-eager",
)
STEERED = (LC, NLC)  # the paper's two variants
PAPER_SOLVERS = (CHAINSAT, *STEERED)

_EVERYWHERE = "public grid grid-short encodings fresh"
_ROWS = (
    Row(Solver(CHAINSAT), "ChainSAT", "ChainSAT", _EVERYWHERE),
    Row(Solver(LC, order="energy"), "LC-ChainSAT", "LC", _EVERYWHERE),
    Row(Solver(NLC, order="energy", has_linked_marks=False), "NLC-ChainSAT", "NLC", _EVERYWHERE),
    Row(Solver(PROBSAT, search="probsat"), "probSAT", "probSAT", "public grid"),
    Row(
        Solver(SHUFFLED, order="shuffled"),
        "LC, shuffled (control)",
        "LC, shuffled",
        "grid encodings fresh",
    ),
    # The studies that need these three ask for them by name.
    Row(Solver(AGAIN), "ChainSAT again (control)", "ChainSAT again"),
    Row(Solver(LONGER, cycle_factor=1.05), "ChainSAT, 5 % more cycles", "5 % more cycles"),
    Row(Solver(EAGER, chances=PROBABILITIES[3]), "ChainSAT, with 3-SAT's p1 and p2", "larger p1"),
)
_PLACES = _EVERYWHERE.split()

LABELS = {row.solver.name: row.label for row in _ROWS}
SHORT_LABELS = {row.solver.name: row.short_label for row in _ROWS}


def solver_named(name: str) -> Solver:
    check_choice("solver", name, LABELS)
    (solver,) = (row.solver for row in _ROWS if row.solver.name == name)
    return solver


def solvers_on(place: str) -> tuple[str, ...]:
    for row in _ROWS:
        for own in row.runs_on.split():
            check_choice(f"where {row.solver.name} runs", own, _PLACES)
    return tuple(row.solver.name for row in _ROWS if place in row.runs_on.split())


PUBLIC = solvers_on("public")
