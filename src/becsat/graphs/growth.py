"""The main loop of S2G and S2G-PA: the paper's Algorithms 1 and 2.

`tests/oracles/graphs.py` has them in their plain, slow form. The calls to `lookahead` only warm the
processor's cache, so a reader can skip them.
"""

from typing import NamedTuple

from becsat.formulas.index import ClauseIndex
from becsat.graphs.arrival import (
    Arrivals,
    admit,
    find_closest,
    globally_fittest_clause,
    new_arrivals,
    reset_arrivals,
    take_closest,
)
from becsat.graphs.attachment import (
    Links,
    attach_by_trials,
    connect,
    connect_once,
    new_links,
    node_by_connectivity,
)
from becsat.graphs.common import common_part
from becsat.graphs.fitness import (
    Fitness,
    fitness_exceeds,
    new_fitness,
    reset_fitness,
    update_fitness,
    update_grouped_fitness,
)
from becsat.graphs.lookahead import prefetch_arrivals, prefetch_candidates
from becsat.graphs.model import Rules
from becsat.plumbing.compiled.intrinsics import allow_interrupt
from becsat.plumbing.compiled.jit import kernel, signed, step
from becsat.plumbing.compiled.splitmix import (
    Stream,
    draw_below,
    draw_halves,
    draw_word,
    new_stream,
    start_substream,
)


class Growth(NamedTuple):
    """Room for one graph at a time of one formula."""

    clauses: ClauseIndex
    rules: Rules
    arrivals: Arrivals
    fitness: Fitness
    links: Links
    stream: Stream
    link_stream: Stream  # apart, so that the next candidates can be foreseen


def new_growth(index: ClauseIndex, rules: Rules) -> Growth:
    links = new_links(len(index.origins), rules)
    return Growth(
        index,
        rules,
        new_arrivals(index),
        new_fitness(index, rules),
        links,
        new_stream(0),
        new_stream(0),
    )


@step
def _draw_target(growth: Growth, made: int, fittest: int) -> int:
    """Draw a node with probability Π, without the paper's cumulative sum over all nodes.

    A node drawn in proportion to k, and accepted with probability f / f_max, comes with k·f.
    """
    index, rules, arrivals, fitness, links, stream, link_stream = growth
    top_fitness = signed(fitness.current[fittest])
    if fitness.common.exist:
        top_fitness += common_part(fitness.common, arrivals.clause_of[fittest])
    while True:
        prefetch_candidates(links, made, rules, fitness, link_stream)
        node = node_by_connectivity(links, made, rules, draw_halves(link_stream))
        needed = draw_below(stream, top_fitness)
        if fitness.common.exist:
            needed -= common_part(fitness.common, arrivals.clause_of[node])
        if fitness_exceeds(index, fitness, arrivals.clause_of, node, needed):
            return node


@step
def _add_nodes(growth: Growth) -> int:
    index, rules, arrivals, fitness, links, stream, _ = growth
    clauses = len(index.origins)
    fittest = made = 0
    # The list of closest clauses holds until it is used up or another node becomes the fittest.
    listed = 0
    may_share = False
    seeks_closest = not rules.random_arrival
    for node in range(clauses):
        allow_interrupt(node if rules.rho < 32 else 0)  # with many draws, at every node
        if listed == 0 and may_share:
            listed = find_closest(index, arrivals, fittest, node, rules.by_position)
            may_share = listed > 0
        if listed > 0:
            admit(arrivals, take_closest(arrivals, listed, stream), node)
            listed -= 1
        elif node == 0 and rules.fittest_first:
            admit(arrivals, globally_fittest_clause(fitness.final, arrivals, stream), node)
        clause = signed(arrivals.clause_of[node])
        prefetch_arrivals(index, arrivals, fitness, node)

        links.incoming[node] = links.outgoing[node] = 0
        if node == 0:
            may_share = seeks_closest
        elif node <= rules.forced_links:
            made = connect(links, made, node, 0)
        elif rules.preferential:
            before = made  # all ρ draws see the links as they were, so they use one Π
            for _ in range(rules.rho):
                made = connect_once(
                    links, before, made, node, _draw_target(growth, before, fittest)
                )
        else:
            made = attach_by_trials(links, made, fitness.current, node, stream)

        if fitness.common.exist:
            leader = update_grouped_fitness(index, fitness, arrivals.clause_of, node, fittest)
        else:
            leader = update_fitness(index, rules, fitness, clause, node, fittest)
        if leader != fittest:
            fittest = leader
            listed = 0
            may_share = seeks_closest
    return made


@kernel
def grow(growth: Growth, seed: int, graph: int) -> int:
    """Grow graph number `graph` of `seed`, and return its number of links."""
    start_substream(growth.stream, seed, graph)
    growth.link_stream[0] = draw_word(growth.stream)
    reset_arrivals(growth.arrivals, len(growth.clauses.origins), growth.stream)
    reset_fitness(growth.fitness)
    return _add_nodes(growth)
