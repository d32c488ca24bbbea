"""The first-moment bound beside Table 2's counts."""

import pandas as pd

from becsat import published
from becsat.analysis.ceiling import first_moment_ceiling
from becsat.claims.run import Run
from becsat.report.exhibit import Table
from becsat.report.readable import number_column
from becsat.wording import span


def tabulate() -> pd.DataFrame:
    return first_moment_ceiling()


def find(run: Run) -> str:
    table = run["ceiling"]
    if (table["excess"] <= 0).all():
        return "Table 2's counts are possible on uniform random formulas."
    return (
        "The paper reports more formulas solved than we can expect to be satisfiable. Its best "
        f"counts exceed that ceiling by {span(table['excess'], '.0f')} of "
        f"{published.RANDOM_INSTANCES}. So its formulas, or its α, differ from those that we infer."
    )


EXHIBIT = Table(
    title="The ceiling on Table 2's counts",
    purpose="No solver can solve an unsatisfiable formula, and a random formula is satisfiable "
    "with chance at most 2ⁿ·(1 − 2⁻ᵏ)ᵐ. This needs no solver and no label.",
    build=tabulate,
    finding=find,
    caption="The bound is summed over the paper's grid, whose 15 values of α we infer. The spread "
    "is the standard deviation of the count if every chance were at its bound.",
    columns=[
        number_column("k", "k"),
        number_column("Random formulas", "instances"),
        number_column("Satisfiable ones to expect, at most", "ceiling"),
        number_column("Spread", "spread", ".1f"),
        number_column("Paper: ChainSAT solves", "paper_solved"),
        number_column("Paper: the best solves", "paper_most_solved"),
        number_column("Paper: circuits among them, at most", "paper_circuits"),
        number_column("Past the ceiling by", "excess"),
    ],
)
