"""The page's table of contents."""

from types import ModuleType
from typing import NamedTuple

from becsat.exhibits import (
    answer,
    arrival,
    best_solver,
    ceiling,
    circuits,
    direct_test,
    figure1,
    figure2,
    figure3,
    figure4,
    figure5,
    figure6,
    figure7,
    figure8,
    figureS1,
    figureS2,
    figureS3,
    figureS4,
    figureS5,
    finite_size,
    further_measures,
    ground_truth,
    head_start,
    inputs,
    locus,
    marks,
    occupation,
    other_k,
    other_models,
    readings,
    replication,
    scan,
    sign_tests,
    solver_arms,
    solver_pairs,
    table1,
    table2,
    tableS1,
    twins,
    winner_energy,
)


class Entry(NamedTuple):
    module: ModuleType
    is_folded: bool = False  # the page shows its finding, and the rest is one click down
    is_detail: bool = False  # all of it is one click down, under the entry before it


PAPER = "The paper's figures and tables"
CONTENTS = {
    PAPER: [
        Entry(table1, is_folded=True),
        Entry(figure1, is_folded=True),
        Entry(figure2),
        Entry(figure3),
        Entry(figure4),
        Entry(figure5),
        Entry(figure6),
        Entry(table2),
        Entry(figure7),
        Entry(figure8),
        Entry(tableS1, is_folded=True),
        Entry(figureS1, is_folded=True),
        Entry(figureS2, is_folded=True),
        Entry(figureS3, is_folded=True),
        Entry(figureS4, is_folded=True),
        Entry(figureS5, is_folded=True),
    ],
    "Why do our curves differ from the paper's?": [
        Entry(head_start),
        Entry(readings, is_folded=True),
    ],
    "Can the graph see satisfiability?": [
        Entry(locus),
        Entry(other_k),
        Entry(direct_test),
        Entry(other_models),
        Entry(twins),
        Entry(ground_truth, is_folded=True),
    ],
    "What makes the hub?": [
        Entry(finite_size),
        Entry(occupation),
        Entry(winner_energy, is_folded=True),
        Entry(arrival, is_folded=True),
        Entry(scan, is_folded=True),
        Entry(further_measures, is_folded=True),
    ],
    "Does the clause order help a solver?": [
        Entry(replication),
        Entry(solver_pairs, is_detail=True),
        Entry(sign_tests, is_detail=True),
        Entry(best_solver, is_folded=True),
        Entry(solver_arms, is_folded=True),
        Entry(ceiling, is_folded=True),
        Entry(circuits, is_folded=True),
        Entry(marks, is_folded=True),
    ],
}
# The templates place these themselves.
FIRST_PICTURE = answer
OWN_FILES = inputs
