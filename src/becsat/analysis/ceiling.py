"""The first-moment bound on how many formulas of the paper's solver grid are satisfiable."""

import numpy as np
import pandas as pd

from becsat import published
from becsat.graphs.sampling import clause_counts


def first_moment_ceiling() -> pd.DataFrame:
    """A random formula is satisfiable with chance at most 2ⁿ·(1 − 2⁻ᵏ)ᵐ. No solver is needed."""
    rows = []
    for k, threshold in published.SAT_THRESHOLDS.items():
        window = threshold - published.ALPHA_BELOW, threshold + published.ALPHA_ABOVE
        alphas = np.linspace(*window, published.ALPHA_POINTS)
        cells = np.array(
            [(n, m) for n in published.SOLVER_VARIABLES for m in clause_counts(n, alphas)]
        )
        chances = np.exp2(np.minimum(cells @ [1, np.log2(1 - 2.0**-k)], 0))
        ceiling = published.INSTANCES_PER_CELL * chances.sum()
        counts = [row.solved for (width, _), row in published.TABLE_2.items() if width == k]
        circuits = published.HARDWARE_INSTANCES if k == 3 else 0
        rows.append(
            {
                "k": k,
                "instances": published.INSTANCES_PER_CELL * len(cells),
                "ceiling": ceiling,
                # The standard deviation of the count, if every chance were at its bound.
                "spread": np.sqrt(published.INSTANCES_PER_CELL * np.sum(chances * (1 - chances))),
                "paper_solved": counts[0],
                "paper_most_solved": max(counts),
                "paper_circuits": circuits,
                "excess": max(counts) - circuits - ceiling,
            }
        )
    return pd.DataFrame(rows)
