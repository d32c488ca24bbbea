"""A non-winner's incoming links against its energy, beside Bose's law and the classical one."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import scipy  # it loads `special` on first use

from becsat.analysis.intervals import (
    CONFIDENCE,
    FEWEST_FORMULAS,
    mean_of,
    percentile_interval,
    simultaneous,
)
from becsat.graphs.occupation import AGE_RATIO
from becsat.plumbing.compiled.seeds import derive_seed

LARGEST_MISFIT = 0.1  # at which links still count as following the law
FEWEST_CLAUSES = 100  # with no more than these, even the textbook network misses Bose's law
_POTENTIALS = np.linspace(-4, 2, 3001)  # the values of μ to try
_SMALLEST_BAND = 0.01  # as a share of the nodes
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


def bose_law(energies: np.ndarray, potential: Any, amplitude: float) -> np.ndarray:
    """Give the mean incoming links of the nodes born after the first 1 / R of the time.

    A node starts with the connectivity `amplitude`, which grows as time to the power e^(μ − ε).
    As R grows, this tends to amplitude / (e^(ε − μ) − 1).
    """
    log_ratio = np.log(AGE_RATIO)
    # exprel(z) is (e^z − 1) / z, which is 1 at z = 0.
    growth = log_ratio * scipy.special.exprel((np.exp(potential - energies) - 1) * log_ratio)
    return amplitude * (growth / (1 - 1 / AGE_RATIO) - 1)


def _resampling_weights(count: int, resamples: int, seed: int) -> np.ndarray:
    if count < FEWEST_FORMULAS:
        resamples = 0
    generator = np.random.default_rng(seed)
    drawn = [
        np.bincount(generator.integers(count, size=count), None, count) for _ in range(resamples)
    ]
    return np.array([np.ones(count), *drawn])


def _bootstrapped(values: np.ndarray, confidence: float = CONFIDENCE) -> dict[str, float]:
    return percentile_interval(values[0], values[1:], confidence)._asdict()


def _rows(
    graphs: pd.DataFrame, weights: np.ndarray, amplitude: float, alphas: int, compared: int
) -> Iterator[dict[str, Any]]:
    """Row 0 of `weights` is the data, and the others resample the formulas."""
    for series, column in (("winner's energy", "winner_energy"), ("mean energy", "mean_energy")):
        yield {"series": series} | mean_of(graphs[column])._asdict()
    nodes, links, energy = _bands(graphs)
    kept = nodes.sum(axis=0) > _SMALLEST_BAND * nodes.sum()
    energies = energy.sum(axis=0)[kept] / nodes.sum(axis=0)[kept]
    nodes = weights @ nodes[:, kept]
    # Half a link keeps the logarithm of an empty band finite.
    means = np.maximum(weights @ links[:, kept], 0.5) / np.maximum(nodes, 1)
    for band, own_energy in enumerate(energies):
        place = {"series": "measured", "energy": own_energy, "nodes": nodes[0, band]}
        yield place | _bootstrapped(means[:, band])
    if len(energies) < _FEWEST_BANDS:
        yield from ({"series": name} for name in ("misfit", "classical misfit", "misfit gap"))
        return

    # Least squares in the logarithms, with each band weighted by its nodes.
    shares = nodes / nodes.sum(axis=1, keepdims=True)
    measured = np.log(means)
    laws = np.log(bose_law(energies, _POTENTIALS[:, None], amplitude))
    best = (shares @ (laws**2).T - 2 * (shares * measured) @ laws.T).argmin(axis=1)
    misfits = np.sqrt(np.sum(shares * (measured - laws[best]) ** 2, axis=1))
    # The classical law is A·e^(−ε), so the best ln A is a mean.
    classical = np.sum(shares * (measured + energies), axis=1, keepdims=True) - energies
    classical_misfits = np.sqrt(np.sum(shares * (measured - classical) ** 2, axis=1))
    yield {"series": "misfit"} | _bootstrapped(misfits, simultaneous(alphas))
    yield {"series": "classical misfit"} | _bootstrapped(classical_misfits, simultaneous(alphas))
    yield {"series": "misfit gap"} | _bootstrapped(
        misfits - classical_misfits, simultaneous(compared)
    )
    for band, own_energy in enumerate(energies):
        bose = {"value": np.exp(laws[best[0], band]), "mu": _POTENTIALS[best[0]]}
        yield {"series": "Bose", "energy": own_energy} | bose
        yield {"series": "classical", "energy": own_energy, "value": np.exp(classical[0, band])}


def occupation_table(
    graphs: pd.DataFrame, amplitude: float, resamples: int, seed: int
) -> pd.DataFrame:
    """A misfit is the root mean square of ln(measured / law). The gap is Bose's less the other."""
    sizes = graphs[["n", "m"]].drop_duplicates()
    compared = int((sizes["m"] > FEWEST_CLAUSES).sum())
    rows = []
    for (n, m), point in graphs.groupby(["n", "m"], sort=False):
        alphas = int((sizes["n"] == n).sum())
        formulas = len(point) // point["network"].nunique()
        weights = _resampling_weights(formulas, resamples, derive_seed(seed, "occupation", int(m)))
        for network, own in point.groupby("network", sort=False):
            place = {"network": network, "n": n, "alpha": m / n}
            rows += [place | row for row in _rows(own, weights, amplitude, alphas, compared)]
    columns = ["series", "n", "alpha", "energy", "value", "low", "high", "nodes", "mu", "network"]
    return pd.DataFrame(rows, columns=columns).astype({"nodes": "Int64"})


def at_own_size(table: pd.DataFrame) -> pd.DataFrame:
    """The study's own n comes first. The other is the anatomy sample's."""
    return table[table["n"] == table["n"].iloc[0]]


def comparable(table: pd.DataFrame) -> pd.DataFrame:
    """Give the gaps between the two misfits, where they can be judged."""
    is_large = (table["n"] * table["alpha"]).round() > FEWEST_CLAUSES
    return table[is_large & (table["series"] == "misfit gap")].sort_values("n", kind="stable")
