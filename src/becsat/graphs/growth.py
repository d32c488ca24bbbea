"""The main loop of S2G and S2G-PA."""

from becsat.compiled.jit import kernel, signed, step
from becsat.compiled.splitmix import Stream, draw_below, start_substream
from becsat.formulas.index import ClauseIndex
from becsat.graphs.arrival import (
    Arrivals,
    admit,
    find_closest,
    globally_fittest_clause,
    reset_arrivals,
    take_closest,
    update_fitness,
)
from becsat.graphs.attachment import Links, attach_by_trials, attach_preferentially, connect
from becsat.graphs.model import Rules


@step
def _add_nodes(
    index: ClauseIndex, rules: Rules, arrivals: Arrivals, links: Links, stream: Stream
) -> int:
    clauses, fitness = len(index.origins), arrivals.fitness
    fittest = made = 0
    # The list of closest clauses holds until it is used up or another node becomes the fittest.
    listed, may_share = 0, False
    for node in range(clauses):
        if listed == 0 and may_share:
            listed = find_closest(index, arrivals, fittest, node, rules.by_position)
            may_share = listed > 0
        if listed > 0:
            clause = take_closest(arrivals, listed, stream)
            listed -= 1
        elif node == 0 and rules.fittest_first:
            clause = globally_fittest_clause(index, arrivals, stream)
        else:
            clause = signed(arrivals.clause_of[node + draw_below(stream, clauses - node)])
        admit(arrivals, clause, node)

        links.incoming[node] = links.outgoing[node] = 0
        if node == 0:
            may_share = True
        elif node <= rules.forced_links:
            made = connect(links, made, node, 0)
        elif rules.preferential:
            top = signed(fitness[fittest])
            made = attach_preferentially(links, made, rules, fitness, top, node, stream)
        else:
            made = attach_by_trials(links, made, fitness, node, stream)

        if rules.constant_fitness:
            fitness[node] = 1
        else:
            leader = update_fitness(index, arrivals, node, fittest)
            if leader != fittest:
                fittest, listed, may_share = leader, 0, True
    return made


@kernel
def grow(
    index: ClauseIndex,
    rules: Rules,
    arrivals: Arrivals,
    links: Links,
    stream: Stream,
    seed: int,
    graph: int,
) -> int:
    """Grow graph number `graph` of `seed` in `arrivals` and `links`; return its number of links."""
    start_substream(stream, seed, graph)
    reset_arrivals(arrivals)
    return _add_nodes(index, rules, arrivals, links, stream)
