"""A non-winner's incoming links against its energy, beside a Bose curve and a Boltzmann curve."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from becsat.analysis.intervals import CONFIDENCE, mean_of, percentile_interval, simultaneous
from becsat.plumbing.compiled.seeds import derive_seed

_POTENTIALS = -np.geomspace(1e-4, 10, 3000)  # a Bose gas has μ below its lowest level
_FEWEST_BANDS = 3
# The variants of the control study. The yardsticks have Bose statistics, and lack them.
YARDSTICKS = BOSE, PLAIN = "bose", "plain"
JUDGED = RUN, BOSE_AGAIN, PLAIN_AGAIN = "run", "bose again", "plain again"


def _bands(graphs: pd.DataFrame) -> list[np.ndarray]:
    """Give the nodes, links and summed energy, with a row for each graph and a column by band."""
    return [np.stack(graphs[f"band_{name}"]).astype(float) for name in ("nodes", "links", "energy")]


def energy_slopes(graphs: pd.DataFrame) -> np.ndarray:
    """Give the least-squares slope of links against energy in each graph that has two bands."""
    nodes, links, energy = _bands(graphs)
    offsets = energy / np.maximum(nodes, 1) - (energy.sum(axis=1) / nodes.sum(axis=1))[:, None]
    varies = np.count_nonzero(nodes, axis=1) > 1
    return (links * offsets).sum(axis=1)[varies] / (nodes * offsets**2).sum(axis=1)[varies]


class _Fitted(NamedTuple):
    """By band of energy. Row 0 of a matrix is the data; the others resample the formulas."""

    energies: np.ndarray
    nodes: np.ndarray
    means: np.ndarray
    curves: dict[str, tuple[float, np.ndarray]]  # the data's μ and fitted links, by law
    error_ratios: np.ndarray  # the Bose curve's over the Boltzmann curve's; NaN without a fit


def _fit(graphs: pd.DataFrame, weights: np.ndarray, amplitude: float) -> _Fitted:
    nodes, links, energy = _bands(graphs)
    filled = nodes.sum(axis=0) > 0
    energies = energy.sum(axis=0)[filled] / nodes.sum(axis=0)[filled]
    nodes = weights @ nodes[:, filled]
    links = weights @ links[:, filled]
    means = links / np.maximum(nodes, 1)
    if len(energies) < _FEWEST_BANDS:
        return _Fitted(energies, nodes, means, {}, np.full(len(weights), np.nan))

    # Least squares, with each band weighted by its nodes.
    bose = amplitude / np.expm1(energies - _POTENTIALS[:, None])
    best = (nodes @ (bose**2).T - 2 * links @ bose.T).argmin(axis=1)
    classical = np.exp(-energies)
    scales = links @ classical / (nodes @ classical**2)
    bose_error = np.sum(nodes * (means - bose[best]) ** 2, axis=1)
    classical_error = np.sum(nodes * (means - scales[:, None] * classical) ** 2, axis=1)
    curves = {
        "Bose": (_POTENTIALS[best[0]], bose[best[0]]),
        "Boltzmann": (np.log(scales[0] or np.nan), scales[0] * classical),
    }
    ratios = np.sqrt(bose_error / np.maximum(classical_error, 1e-12))
    return _Fitted(energies, nodes, means, curves, ratios)


def _resampling_weights(count: int, resamples: int, seed: int) -> np.ndarray:
    generator = np.random.default_rng(seed)
    drawn = [
        np.bincount(generator.integers(count, size=count), None, count) for _ in range(resamples)
    ]
    return np.array([np.ones(count), *drawn])


def _bootstrapped(values: np.ndarray, confidence: float = CONFIDENCE) -> dict[str, float]:
    return percentile_interval(values[0], values[1:], confidence)._asdict()


def _rows(graphs: pd.DataFrame, fitted: _Fitted, confidence: float) -> Iterator[dict[str, Any]]:
    for series, column in (("winner's energy", "winner_energy"), ("mean energy", "mean_energy")):
        yield {"series": series} | mean_of(graphs[column])._asdict()
    for band, energy in enumerate(fitted.energies):
        place = {"series": "measured", "energy": energy, "nodes": fitted.nodes[0, band]}
        yield place | _bootstrapped(fitted.means[:, band])
    yield {"series": "error ratio"} | _bootstrapped(fitted.error_ratios, confidence)
    for series, (mu, curve) in fitted.curves.items():
        for energy, value in zip(fitted.energies, curve, strict=True):
            yield {"series": series, "energy": energy, "value": value, "mu": mu}


def occupation_table(
    graphs: pd.DataFrame, amplitude: float, resamples: int, seed: int
) -> pd.DataFrame:
    """`amplitude` is the connectivity with which a node starts.

    The series "misfit" is a network's error ratio over the geometric mean of the yardsticks'.
    """
    points = graphs.groupby(["n", "m"])
    confidence = simultaneous(len(points))
    rows = []
    for (n, m), point in points:
        networks = {name: point[point["variant"] == name] for name in (*JUDGED, *YARDSTICKS)}
        own_seed = derive_seed(seed, "occupation", int(m))
        weights = _resampling_weights(len(networks[RUN]), resamples, own_seed)
        fits = {name: _fit(own, weights, amplitude) for name, own in networks.items()}
        midway = np.sqrt(fits[BOSE].error_ratios * fits[PLAIN].error_ratios)
        for name, own in networks.items():
            place = {"network": name, "n": n, "alpha": m / n}
            rows += [place | row for row in _rows(own, fits[name], confidence)]
            if name in JUDGED:
                misfit = _bootstrapped(fits[name].error_ratios / midway, confidence)
                rows.append(place | {"series": "misfit"} | misfit)
    columns = ["series", "n", "alpha", "energy", "value", "low", "high", "nodes", "mu", "network"]
    return pd.DataFrame(rows, columns=columns).astype({"nodes": "Int64"})
