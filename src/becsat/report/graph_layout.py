"""Where a drawn graph's nodes go: in rings around the winner."""

from collections import defaultdict

import networkx as nx
import numpy as np


def radial_layout(network: nx.Graph, centre: int) -> dict[int, tuple[float, float]]:
    """Place the centre's component within the unit circle, each branch in a wedge of its own.

    Unlike a force-directed layout this needs no seed, and a tree's links never cross.
    """
    tree = list(nx.bfs_edges(network, centre))
    children, leaves = defaultdict(list), defaultdict(int)
    for parent, child in tree:
        children[parent].append(child)
    for parent, child in reversed(tree):
        leaves[child] = max(leaves[child], 1)
        leaves[parent] += leaves[child]

    wedge_start, depth = {centre: 0}, {centre: 0}
    for parent in (centre, *(child for _, child in tree)):
        start = wedge_start[parent]
        for child in children[parent]:
            wedge_start[child], depth[child] = start, depth[parent] + 1
            start += leaves[child]

    # The first ring is the most crowded, so it gets the most room.
    deepest, positions = max(depth.values()), {centre: (0.0, 0.0)}
    for _, node in tree:
        angle = 2 * np.pi * (wedge_start[node] + leaves[node] / 2) / leaves[centre]
        radius = (depth[node] + 1) / (deepest + 1)
        positions[node] = (radius * np.cos(angle), radius * np.sin(angle))
    return positions
