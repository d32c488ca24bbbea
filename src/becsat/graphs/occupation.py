"""A graph's links by band of energy, and the networks that Bose's law is tried on."""

from collections.abc import Callable

import numpy as np

from becsat.graphs.network import ClauseGraph

# Our graphs, a network that follows the law, and three that do not.
RUN, BOSE = "run", "bose"
SHUFFLED, FITNESS_ALONE, ROOT_OF_FITNESS = "shuffled energies", "fitness alone", "root of fitness"
# The law is for the nodes born after the first 1 / R of the time.
AGE_RATIO = 100
_BAND_WIDTH, _BANDS = 0.1, 21


def energy_bands(
    graph: ClauseGraph, from_node: int = 0, rounding: Callable = np.floor
) -> dict[str, np.ndarray]:
    """Sum the nodes, their incoming links and their energies in each band, without the winner."""
    nodes = np.arange(len(graph.clauses))
    counted = (nodes >= from_node) & (nodes != (graph.winner or 0))
    incoming = np.bincount(graph.targets, minlength=len(nodes))[counted]
    energies = graph.energies[counted]
    band = np.minimum(rounding(energies / _BAND_WIDTH), _BANDS - 1).astype(int)
    return {
        "band_nodes": np.bincount(band, minlength=_BANDS),
        "band_links": np.bincount(band, incoming, _BANDS).astype(int),
        "band_energy": np.bincount(band, energies, _BANDS),
    }
