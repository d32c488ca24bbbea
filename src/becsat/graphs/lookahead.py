"""Fetching ahead what a large graph's next steps will read. None of it changes a result."""

from becsat.formulas.index import ClauseIndex, places_of
from becsat.graphs.arrival import Arrivals
from becsat.graphs.attachment import Links, node_by_connectivity
from becsat.graphs.fitness import Fitness
from becsat.graphs.model import Rules
from becsat.plumbing.compiled.intrinsics import prefetch
from becsat.plumbing.compiled.jit import signed, step
from becsat.plumbing.compiled.splitmix import Stream, peek_halves, scale

# Up to about this size, everything stays in the processor's cache anyway.
_CACHED_CLAUSES = 10_000


@step
def prefetch_arrivals(index: ClauseIndex, arrivals: Arrivals, fitness: Fitness, node: int) -> None:
    """Follow the look-ups of the clauses next in line, one level further as each draws near."""
    in_line = arrivals.clause_of
    if len(index.origins) <= _CACHED_CLAUSES or node + 16 >= len(index.origins):
        return
    prefetch(index.starts, in_line[node + 16])
    prefetch(fitness.final, in_line[node + 16])
    prefetch(index.literals, index.starts[in_line[node + 12]])
    for place in places_of(index, in_line[node + 8]):
        prefetch(fitness.counts, 2 * signed(index.literals[place]))
        prefetch(index.occurrence_starts, index.literals[place])
    for place in places_of(index, in_line[node + 4]):
        prefetch(fitness.contenders, index.occurrence_starts[index.literals[place]])


@step
def prefetch_candidates(
    links: Links, made: int, rules: Rules, fitness: Fitness, link_stream: Stream
) -> None:
    """Guess the next candidate targets, as if no link were made before they are drawn."""
    if made <= _CACHED_CLAUSES:
        return
    prefetch(links.ends, 2 * scale(peek_halves(link_stream, 8)[0], made))
    candidate = node_by_connectivity(links, made, rules, peek_halves(link_stream, 3))
    prefetch(fitness.current, candidate)
    prefetch(fitness.ceiling, candidate)
