"""How fraction-winner changes as formulas grow."""

import numpy as np
import pandas as pd

from becsat.analysis.intervals import (
    UNMEASURED,
    Estimate,
    simultaneous,
    slope_weights,
    weighted_means,
)
from becsat.analysis.statistics import samples_by

_ASYMPTOTIC_FROM = 100  # the paper's largest n


def size_exponents(size: pd.DataFrame, below: float = np.inf) -> dict[float, Estimate]:
    """For each α, estimate b in fraction-winner ~ n**b, over the large n."""
    large = size[(size["n"] >= _ASYMPTOTIC_FROM) & (size["alpha"] < below)]
    series = dict(list(large.groupby(large["alpha"].round(2))))
    exponents = dict.fromkeys(series, UNMEASURED)
    for alpha, formulas in series.items():
        sizes, samples = samples_by(formulas, "n", "fraction_winner")
        if len(sizes) > 1:
            # Each sample is linearised around its mean, so that its mean is the mean's logarithm.
            logs = [np.log(sample.mean()) + sample / sample.mean() - 1 for sample in samples]
            weights = slope_weights(np.log(sizes))
            exponents[alpha] = weighted_means(logs, weights, simultaneous(len(series)))
    return exponents
