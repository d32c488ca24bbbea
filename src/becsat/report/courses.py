"""The shapes of the sweep's curves, in words."""

import pandas as pd

from becsat.analysis.shapes import sizes_by_shape
from becsat.wording import listed


def courses(table: pd.DataFrame, measure: str) -> str:
    """Give, for example, "falls for n = 10 and 25, and rises for n = 50"."""
    shapes = sizes_by_shape(table, measure).items()
    return ", and ".join(f"{shape} for n = {listed(sizes)}" for shape, sizes in shapes)
