"""How a new node links to the old ones: the loop bodies of Algorithms 1 and 2."""

from typing import NamedTuple

import numpy as np

from becsat.compiled.jit import signed, step
from becsat.compiled.splitmix import Stream, draw_below, draw_unit
from becsat.errors import BecsatError
from becsat.graphs.model import Rules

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
def draw_target(
    links: Links, made: int, rules: Rules, fitness: np.ndarray, top_fitness: int, stream: Stream
) -> int:
    """Draw a node with probability Π, without the paper's cumulative sum over all nodes.

    An end of a random link is a node drawn in proportion to k. Accepting it with probability
    f / f_max makes that k·f.
    """
    source_weight = rules.theta * (made - 1) + rules.second_start
    source_share = source_weight / (source_weight + made)
    while True:
        end = SOURCE if draw_unit(stream) < source_share else TARGET
        link = draw_below(stream, made)
        if rules.second_start != rules.theta and end == SOURCE:
            is_second = draw_unit(stream) * source_weight < rules.second_start
            link = 0 if is_second or made == 1 else 1 + draw_below(stream, made - 1)
        node = links.ends[link, end]
        if draw_below(stream, top_fitness) < fitness[node]:
            return signed(node)


@step
def attach_preferentially(
    links: Links,
    made: int,
    rules: Rules,
    fitness: np.ndarray,
    top_fitness: int,
    node: int,
    stream: Stream,
) -> int:
    """S2G-PA: draw ρ targets from one Π. A repeated target is one link."""
    before = made
    for _ in range(rules.rho):
        target = draw_target(links, before, rules, fitness, top_fitness, stream)
        is_new = True
        for link in range(before, made):
            is_new &= links.ends[link, TARGET] != target
        if is_new:
            made = connect(links, made, node, target)
    return made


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
