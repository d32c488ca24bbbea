"""A non-winner's incoming links against its energy, beside a Bose curve and a Boltzmann curve."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from becsat.analysis.intervals import UNMEASURED, mean_of, percentile_interval, simultaneous
from becsat.compiled.seeds import derive_seed

_POTENTIALS = -np.geomspace(1e-4, 10, 3000)  # a Bose gas has μ below its lowest level
_FEWEST_BANDS = 3


def _bands(graphs: pd.DataFrame) -> list[np.ndarray]:
    """Give the nodes, links and summed energy, with a row for each graph and a column by band."""
    return [np.stack(graphs[f"band_{name}"]).astype(float) for name in ("nodes", "links", "energy")]


def energy_slopes(graphs: pd.DataFrame) -> np.ndarray:
    """Give the least-squares slope of links against energy in each graph that has two bands."""
    nodes, links, energy = _bands(graphs)
    offsets = energy / np.maximum(nodes, 1) - (energy.sum(axis=1) / nodes.sum(axis=1))[:, None]
    varies = np.count_nonzero(nodes, axis=1) > 1
    return (links * offsets).sum(axis=1)[varies] / (nodes * offsets**2).sum(axis=1)[varies]


def _rows(
    graphs: pd.DataFrame, amplitude: float, resamples: int, seed: int, confidence: float
) -> Iterator[dict[str, Any]]:
    for series, column in (("winner's energy", "winner_energy"), ("mean energy", "mean_energy")):
        yield {"series": series} | mean_of(graphs[column])._asdict()

    nodes, links, energy = _bands(graphs)
    filled, count = nodes.sum(axis=0) > 0, len(graphs)
    energies = energy.sum(axis=0)[filled] / nodes.sum(axis=0)[filled]
    # Row 0 is the data; the others resample the formulas.
    generator = np.random.default_rng(derive_seed(seed, "occupation", int(graphs["m"].iloc[0])))
    drawn = [
        np.bincount(generator.integers(count, size=count), None, count) for _ in range(resamples)
    ]
    weights = np.array([np.ones(count), *drawn])
    nodes, links = weights @ nodes[:, filled], weights @ links[:, filled]
    means = links / np.maximum(nodes, 1)
    for band, place in enumerate(energies):
        estimate = percentile_interval(means[0, band], means[1:, band])
        yield {"series": "measured", "energy": place, "nodes": nodes[0, band]} | estimate._asdict()
    if len(energies) < _FEWEST_BANDS:
        yield {"series": "error ratio"} | UNMEASURED._asdict()
        return

    # Least squares, with each band weighted by its nodes.
    bose, classical = amplitude / np.expm1(energies - _POTENTIALS[:, None]), np.exp(-energies)
    best = (nodes @ (bose**2).T - 2 * links @ bose.T).argmin(axis=1)
    scales = links @ classical / (nodes @ classical**2)
    curves = {"Bose": bose[best], "Boltzmann": scales[:, None] * classical}
    errors = [np.sum(nodes * (means - curve) ** 2, axis=1) for curve in curves.values()]
    ratios = np.sqrt(errors[0] / np.maximum(errors[1], 1e-12))
    ratio = percentile_interval(ratios[0], ratios[1:], confidence)
    yield {"series": "error ratio"} | ratio._asdict()
    potentials = _POTENTIALS[best[0]], np.log(scales[0] or np.nan)
    for (series, curve), mu in zip(curves.items(), potentials, strict=True):
        for place, value in zip(energies, curve[0], strict=True):
            yield {"series": series, "energy": place, "value": value, "mu": mu}


def occupation_table(
    graphs: pd.DataFrame, amplitude: float, resamples: int, seed: int
) -> pd.DataFrame:
    """`amplitude` is the connectivity with which a node starts."""
    points = graphs.groupby(["n", "m"])
    rows = [
        {"n": n, "alpha": m / n} | row
        for (n, m), point in points
        for row in _rows(point, amplitude, resamples, seed, simultaneous(len(points)))
    ]
    columns = ["series", "n", "alpha", "energy", "value", "low", "high", "nodes", "mu"]
    return pd.DataFrame(rows, columns=columns).astype({"nodes": "Int64"})
