"""Whether the shares of cells won could be luck."""

import pandas as pd

from becsat.analysis.comparisons import Score, sign_tests
from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import number_column, p_column, text_column
from becsat.report.solver_rows import SCORE
from becsat.solvers.table import LABELS, SHORT_LABELS
from becsat.wording import listed


def tabulate(uniform: pd.DataFrame) -> pd.DataFrame:
    return sign_tests(uniform)


def find(run: Run) -> str:
    theirs = run["sign_tests"].query("data == 'the paper'")
    pooled = {
        solver: Score(*own[list(Score._fields)].sum()).sign_test()
        for solver, own in theirs.groupby("solver")
    }
    alone = "could each be luck" if theirs["p"].min() > 0.05 else "are not all luck"
    together = "are significant" if max(pooled.values()) < 0.05 else "still could be"
    values = listed(f"{p:.2f} for {SHORT_LABELS[solver]}" for solver, p in pooled.items())
    return (
        f"The paper's percentages {alone} (p ≥ {theirs['p'].min():.2f}). Pooled over k they "
        f"{together}, with p = {values}."
    )


EXHIBIT = Table(
    title="Table 2's formulas, paired by cell",
    purpose="Could the paper's percentages of cells won be luck?",
    build=tabulate,
    finding=find,
    caption="Cells won, tied and lost by the paper's rule, with a two-sided sign test and Holm's "
    "correction. The paper's rows take the largest counts, out of 75 cells, that give its printed "
    "percentages; those counts are our guess.",
    columns=[
        text_column("Counts from", "data"),
        number_column("k", "k"),
        text_column("Solver", "solver", LABELS),
        text_column("Against", "baseline", LABELS),
        SCORE,
        p_column("p", "p"),
        p_column("p, corrected", "p_holm"),
    ],
)
