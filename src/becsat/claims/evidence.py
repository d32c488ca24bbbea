"""All that the claims are judged on, and the changes of it under which they are judged again."""

from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from becsat import published
from becsat.analysis.bend import Curve, curve_through
from becsat.analysis.ground_truth import direct_sample
from becsat.analysis.locus import Resampled, resample
from becsat.analysis.statistics import reading_name, samples_by
from becsat.graphs.phases import Classes
from becsat.stages.instances import ModelValues

IGNORED, PAST_THE_START = "formula ignored", "past the start"
LARGER = "larger formulas"
# The variants of the rule `grow_controls`, and those of `dissect_graphs` that they stand in for.
_IGNORING = {
    "ignored: run": "run",
    "ignored: paper's theta": "paper's theta",
    "ignored: theta 1": "theta 1",
}


@dataclass(kw_only=True, eq=False)
class Evidence:
    """The params and the inputs of the rule `judge_claims`, under the same names."""

    seed: int
    model: ModelValues
    reading_models: list[ModelValues]
    sweep_k: int
    sat_threshold: dict[int, float]
    classes: Classes
    degree: int
    bootstrap: int
    circuit_source: str

    # A row for each formula, with the means over its graphs.
    sweep: pd.DataFrame
    direct: pd.DataFrame
    other_k: pd.DataFrame
    by_size: pd.DataFrame
    reading_formulas: pd.DataFrame

    sweep_labels: pd.DataFrame
    direct_labels: pd.DataFrame
    other_k_labels: pd.DataFrame
    occupation_fits: pd.DataFrame
    uniform: pd.DataFrame  # a row for each run on the solver grid
    gains: pd.DataFrame
    families: pd.DataFrame
    example_s1: pd.DataFrame
    example_s2: pd.DataFrame
    regrown: pd.DataFrame

    # The studies' rows.
    twin_rows: pd.DataFrame
    anatomy_rows: pd.DataFrame
    control_graphs: pd.DataFrame
    distance_rows: pd.DataFrame
    feature_rows: pd.DataFrame

    start: float = field(default=0, init=False)  # means and slopes leave out α up to this
    _change: Callable[[Curve], Curve] | None = field(default=None, init=False)
    _samples: dict[tuple[int, str], tuple] = field(default_factory=dict, init=False)
    _curves: dict[tuple[str, int], Curve] = field(default_factory=dict, init=False)
    _resampled: dict[int, Resampled] = field(default_factory=dict, init=False)

    @cached_property
    def by_n(self) -> dict[int, pd.DataFrame]:
        return dict(list(self.sweep.groupby("n")))

    @cached_property
    def labelled(self) -> pd.DataFrame:
        return direct_sample(self.direct, self.direct_labels, self.feature_rows)

    def samples(self, n: int, measure: str) -> tuple[np.ndarray, list[np.ndarray]]:
        """Give the sweep's α, and at each the formulas' values; nothing if it lacks this n."""
        if n not in self.by_n:
            return np.zeros(0), []
        if (n, measure) not in self._samples:
            self._samples[n, measure] = samples_by(self.by_n[n], "alpha", measure)
        return self._samples[n, measure]

    def resampled(self, n: int) -> Resampled:
        if n not in self._resampled:
            self._resampled[n] = resample(self.by_n[n], self.bootstrap, self.seed)
        return self._resampled[n]

    def curve(self, n: int) -> Curve:
        """Give the sweep's fraction-winner against α."""
        return self._curve(("n", n), self.by_n[n], self.sweep_labels)

    def curve_at_other_k(self, k: int) -> Curve:
        return self._curve(("k", k), self.other_k[self.other_k["k"] == k], self.other_k_labels)

    def _curve(self, key: tuple[str, int], formulas: pd.DataFrame, labels: pd.DataFrame) -> Curve:
        if key not in self._curves:
            threshold = self.sat_threshold[formulas["k"].iloc[0]]
            self._curves[key] = curve_through(formulas, labels, threshold)
        return self._change(self._curves[key]) if self._change else self._curves[key]

    def with_curves(self, change: Callable[[Curve], Curve]) -> "Evidence":
        changed = copy(self)
        changed._change = change
        return changed

    def under(self, model: ModelValues) -> "Evidence":
        """Give the graphs of another reading, or none if the run lacks it."""
        own = self.reading_formulas[self.reading_formulas["reading"] == reading_name(model)]
        sweep, direct, size = (own[own["sample"] == s] for s in ("sweep", "direct", "size"))
        return replace(self, model=model, sweep=sweep, direct=direct, by_size=size)

    def by_reading(self) -> Iterator[tuple[str, "Evidence"]]:
        for model in self.reading_models:
            yield reading_name(model), self.under(model)

    def by_check(self) -> Iterator[tuple[str, "Evidence"]]:
        """These changes show what a verdict comes from."""
        ignoring = self.control_graphs[self.control_graphs["variant"].isin(list(_IGNORING))]
        ignoring = ignoring.assign(variant=ignoring["variant"].map(_IGNORING))
        yield IGNORED, replace(self, anatomy_rows=ignoring, control_graphs=ignoring)
        later = copy(self)
        later.start = published.WINNER_TAKES_ALL_BELOW
        yield PAST_THE_START, later
        yield LARGER, replace(self, sweep=self.by_size[self.by_size["n"] > self.sweep["n"].max()])
