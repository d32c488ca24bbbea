"""Where a drawn graph's nodes and labels go. On one machine, every run gives the same layout."""

from collections import defaultdict

import networkx as nx
import numpy as np

Positions = dict[int, tuple[float, float]]

_TRIALS = 10
_LABEL_STOPS = np.array([0.5, 0.45, 0.55, 0.4, 0.6, 0.33, 0.67, 0.26, 0.74])
_LABEL_ROOM = 0.15


def radial_layout(network: nx.Graph, centre: int) -> Positions:
    """Place the centre's component within the unit circle, each branch in a wedge of its own.

    It takes linear time, so it suits graphs of any size.
    """
    tree = list(nx.bfs_edges(network, centre))
    children: dict[int, list[int]] = defaultdict(list)
    leaves: dict[int, int] = defaultdict(int)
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

    # Rings are partly evenly spaced, and partly by the nodes that they must hold.
    within = np.cumsum(np.bincount(list(depth.values())))
    radii = 0.6 * np.arange(len(within)) / (len(within) - 1) + 0.4 * np.sqrt(within / within[-1])
    positions = {centre: (0.0, 0.0)}
    for _, node in tree:
        angle = 2 * np.pi * (wedge_start[node] + leaves[node] / 2) / leaves[centre]
        positions[node] = (radii[depth[node]] * np.cos(angle), radii[depth[node]] * np.sin(angle))
    return positions


def roomy_layout(network: nx.Graph, centre: int) -> Positions:
    """Of several spring layouts of a small graph, take the one that leaves its nodes most room."""
    nodes, generator = list(network), np.random.default_rng(0)
    ends = np.array([[nodes.index(node) for node in link] for link in network.edges])
    starts = [radial_layout(network, centre)]
    starts += [
        dict(zip(nodes, generator.random((len(nodes), 2)), strict=True)) for _ in range(_TRIALS)
    ]
    layouts: list[np.ndarray] = []
    for start in starts:
        settled = nx.kamada_kawai_layout(network, pos=start)
        points = np.array([settled[node] for node in nodes])
        points -= (points.max(axis=0) + points.min(axis=0)) / 2
        # Stretched to fill the square, but not so far that a thin graph is torn apart.
        layouts.append(points / np.maximum(np.abs(points).max(axis=0), np.abs(points).max() / 1.5))

    def clearance(points: np.ndarray) -> float:
        distances = _distances_to_links(points, points[ends])
        distances[ends.T, np.arange(len(ends))] = np.inf
        return float(distances.min())

    roomiest = max(layouts, key=clearance)
    return {node: (x, y) for node, (x, y) in zip(nodes, roomiest, strict=True)}


def label_places(segments: np.ndarray, nodes: np.ndarray) -> list[np.ndarray]:
    """Put each link's label near its middle, but clear of nodes, labels and other links."""
    taken = list(nodes)
    for number, (start, end) in enumerate(segments):
        options = start + _LABEL_STOPS[:, None] * (end - start)
        from_marks = np.linalg.norm(options[:, None] - np.array(taken), axis=2).min(axis=1)
        others = np.delete(segments, number, axis=0)
        from_links = _distances_to_links(options, others).min(axis=1, initial=1)
        room = np.minimum(from_marks, _LABEL_ROOM) + np.minimum(from_links, _LABEL_ROOM / 3)
        taken.append(options[room.argmax()])
    return taken[len(nodes) :]


def _distances_to_links(points: np.ndarray, segments: np.ndarray) -> np.ndarray:
    """Give a row for each point and a column for each segment."""
    along, offsets = segments[:, 1] - segments[:, 0], points[:, None] - segments[:, 0]
    shares = np.clip((offsets * along).sum(axis=2) / (along**2).sum(axis=1), 0, 1)
    return np.linalg.norm(offsets - shares[..., None] * along, axis=2)
