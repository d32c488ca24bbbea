"""All that the claims are judged on."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from becsat.analysis.locus import Resampled, resample
from becsat.analysis.statistics import samples_by
from becsat.graphs.phases import Classes


@dataclass(frozen=True, eq=False, kw_only=True)
class Evidence:
    degree: int
    resamples: int
    seed: int
    classes: Classes = field(default_factory=Classes)
    circuit_source: str = "builtin"
    # A row for each formula. Another reading of the paper has only the first three.
    sweep: pd.DataFrame = field(default_factory=pd.DataFrame)
    direct: pd.DataFrame = field(default_factory=pd.DataFrame)  # with labels
    size: pd.DataFrame = field(default_factory=pd.DataFrame)
    anatomy: pd.DataFrame = field(default_factory=pd.DataFrame)
    # The appendix's formulas: the drawn graphs by figure, and many more of each.
    examples: dict[str, pd.DataFrame] = field(default_factory=dict)
    regrown: pd.DataFrame = field(default_factory=pd.DataFrame)
    uniform: pd.DataFrame = field(
        default_factory=pd.DataFrame
    )  # the solvers' runs on Table 2's grid
    # The numbers of the outputs of these names.
    twins: pd.DataFrame = field(default_factory=pd.DataFrame)
    occupation: pd.DataFrame = field(default_factory=pd.DataFrame)
    replication: pd.DataFrame = field(default_factory=pd.DataFrame)
    circuits: pd.DataFrame = field(default_factory=pd.DataFrame)
    ceiling: pd.DataFrame = field(default_factory=pd.DataFrame)

    _samples: dict[tuple[int, str], tuple] = field(default_factory=dict, repr=False)

    @cached_property
    def by_n(self) -> dict[int, pd.DataFrame]:
        """The paper's claims are about 3-SAT, so a sweep of another k cannot decide them."""
        return dict(list(self.sweep[self.sweep["k"] == 3].groupby("n")))

    def samples(self, n: int, measure: str) -> tuple[np.ndarray, list[np.ndarray]]:
        """Give the sweep's α, and at each the formulas' values; nothing if it lacks this n."""
        if n not in self.by_n:
            return np.zeros(0), []
        if (n, measure) not in self._samples:
            self._samples[n, measure] = samples_by(self.by_n[n], "alpha", measure)
        return self._samples[n, measure]

    def resampled(self, n: int) -> Resampled:
        return resample(self.by_n[n], self.resamples, self.seed)
