"""All that the claims are judged on."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.ground_truth import direct_sample
from becsat.analysis.locus import Resampled, resample
from becsat.analysis.statistics import samples_by
from becsat.graphs.phases import Classes


class Evidence:
    """A run's tables and settings, by the names in `planning/needs.py`."""

    def __init__(
        self, sources: Mapping[str, Any], curve_of: Callable[[int], Resampled] | None = None
    ) -> None:
        self._sources = sources
        self.resampled = cache(curve_of or self._resample)
        self._samples: dict[tuple[int, str], tuple] = {}

    def __getitem__(self, name: str) -> Any:
        return self._sources[name]

    def changed(self, **sources: Any) -> "Evidence":
        """Give the same evidence, with some tables replaced."""
        return Evidence(ChainMap(sources, self._sources))  # type: ignore[arg-type]

    def with_curves(self, change: Callable[[Resampled], Resampled]) -> "Evidence":
        """Give the same evidence, with each n's curve of fraction-winner changed."""
        changed = Evidence(self._sources, lambda n: change(self.resampled(n)))
        changed.by_n = self.by_n
        return changed

    @property
    def classes(self) -> Classes:
        return Classes(**self["classes"])

    @cached_property
    def by_n(self) -> dict[int, pd.DataFrame]:
        """The paper's claims are about 3-SAT, so a sweep of another k cannot decide them."""
        sweep = self["sweep"]
        return dict(list(sweep[sweep["k"] == 3].groupby("n")))

    @cached_property
    def labelled(self) -> pd.DataFrame:
        return direct_sample(self["direct"], self["direct_labels"], self["feature_rows"])

    def samples(self, n: int, measure: str) -> tuple[np.ndarray, list[np.ndarray]]:
        """Give the sweep's α, and at each the formulas' values; nothing if it lacks this n."""
        if n not in self.by_n:
            return np.zeros(0), []
        if (n, measure) not in self._samples:
            self._samples[n, measure] = samples_by(self.by_n[n], "alpha", measure)
        return self._samples[n, measure]

    def _resample(self, n: int) -> Resampled:
        return resample(self.by_n[n], self["bootstrap"], self["seed"])
