"""The links of a growing graph, and how a new node makes them."""

from typing import NamedTuple

import numpy as np

from becsat.errors import BecsatError
from becsat.graphs.model import Rules
from becsat.plumbing.compiled.jit import signed, step, unsigned
from becsat.plumbing.compiled.splitmix import HALF_RANGE, Stream, draw_unit, scale

TARGET, SOURCE = 0, 1
_MAX_LINKS = 200_000_000


class Links(NamedTuple):
    ends: np.ndarray  # a row for each link: its target, then its source
    incoming: np.ndarray  # by node
    outgoing: np.ndarray


def new_links(nodes: int, rules: Rules) -> Links:
    # S2G makes one link a node on average; the chance of passing this room is below 1e-40.
    room = nodes * min(rules.rho, nodes) if rules.preferential else 4 * nodes + 100
    if room > _MAX_LINKS:
        raise BecsatError(
            f"rho = {rules.rho} with {nodes} clauses allows {room} links; the limit is {_MAX_LINKS}"
        )
    return Links(
        np.empty((room, 2), dtype=np.uint32),
        np.zeros(nodes, dtype=np.uint32),
        np.zeros(nodes, dtype=np.uint32),
    )


@step
def connect(links: Links, made: int, source: int, target: int) -> int:
    """Add a link to the `made` that exist, and return their new number."""
    links.ends[made, TARGET], links.ends[made, SOURCE] = target, source
    links.incoming[target] += 1
    links.outgoing[source] += 1
    return made + 1


@step
def connectivity(links: Links, rules: Rules, node: int) -> float:
    """Give k = θ·od + id; the second node's one outgoing link counts `second_start`."""
    out_weight = rules.second_start if node == 1 else rules.theta
    return out_weight * links.outgoing[node] + links.incoming[node]


@step
def node_by_connectivity(links: Links, made: int, rules: Rules, halves: tuple[int, int]) -> int:
    """Turn a draw into a node in proportion to k: a link's target or source, with odds 1 : θ."""
    for_link, for_end = halves
    source_weight = rules.theta * (made - 1) + rules.second_start
    point = for_end / HALF_RANGE * (source_weight + made)
    if point < rules.second_start:
        return 1
    is_source = point < source_weight
    # The first link's source is the second node, which has just had its chance.
    link = is_source + scale(for_link, made - is_source)
    return signed(links.ends[unsigned(link), SOURCE if is_source else TARGET])


@step
def connect_once(links: Links, first: int, made: int, source: int, target: int) -> int:
    """Connect, unless one of the links from number `first` on has this target already."""
    for link in range(first, made):
        if links.ends[link, TARGET] == target:
            return made
    return connect(links, made, source, target)


@step
def attach_by_trials(
    links: Links, made: int, fitness: np.ndarray, node: int, stream: Stream
) -> int:
    """S2G: give each old node its own trial, in order of arrival."""
    total = 0
    for old in range(node):
        total += signed(links.incoming[old] + links.outgoing[old]) * signed(fitness[old])
    for old in range(node):
        weight = signed(links.incoming[old] + links.outgoing[old]) * signed(fitness[old])
        if draw_unit(stream) * total < weight and made < len(links.ends):
            made = connect(links, made, node, old)
            total += signed(fitness[old])
    return made
