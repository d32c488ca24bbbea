"""Which clause joins the graph next: the paper's Algorithms S1 and S2.

A node is numbered by its time of arrival.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex, occurrences_of, places_of
from becsat.plumbing.compiled.jit import signed, step
from becsat.plumbing.compiled.splitmix import Stream, draw_below


class Arrivals(NamedTuple):
    clause_of: np.ndarray  # by node; past the last node come the clauses that still wait
    node_of: np.ndarray  # the inverse
    shared: np.ndarray  # scratch by clause, zero between uses
    closest: np.ndarray  # the waiting clauses closest to the fittest node


def new_arrivals(index: ClauseIndex) -> Arrivals:
    return Arrivals(*(np.zeros(len(index.origins) + 1, dtype=np.uint32) for _ in Arrivals._fields))


@step
def reset_arrivals(arrivals: Arrivals, clauses: int, stream: Stream) -> None:
    """Shuffle the waiting clauses, so that the next in line is always a uniform choice."""
    for clause in range(clauses):
        place = draw_below(stream, clause + 1)
        arrivals.clause_of[clause] = arrivals.clause_of[place]
        arrivals.clause_of[place] = clause
    for place in range(clauses):
        arrivals.node_of[arrivals.clause_of[place]] = place


@step
def admit(arrivals: Arrivals, clause: int, node: int) -> None:
    """Make a waiting clause the next node."""
    displaced = arrivals.clause_of[node]
    place = arrivals.node_of[clause]
    arrivals.clause_of[place], arrivals.node_of[displaced] = displaced, place
    arrivals.clause_of[node], arrivals.node_of[clause] = clause, node


@step
def globally_fittest_clause(final_fitness: np.ndarray, arrivals: Arrivals, stream: Stream) -> int:
    best = ties = 0
    for clause in range(len(final_fitness)):
        fitness = signed(final_fitness[clause])
        if fitness > best:
            best, ties = fitness, 0
        if fitness == best:
            arrivals.closest[ties] = clause
            ties += 1
    return signed(arrivals.closest[draw_below(stream, ties)])


@step
def count_shared(
    index: ClauseIndex, arrivals: Arrivals, own: int, nodes: int, by_position: bool
) -> int:
    """Count in `shared` the literals that each waiting clause shares with `own`; give the most."""
    places = places_of(index, own)
    most = 0
    for place in places:
        for occurrence in occurrences_of(index, index.literals[place]):
            clause = index.occurrences[occurrence]
            counts = arrivals.node_of[clause] >= nodes
            if by_position:
                position = index.occurrence_places[occurrence] - index.starts[clause]
                counts &= position == place - places.start
            arrivals.shared[clause] += counts
            most = max(most, signed(arrivals.shared[clause]))
    return most


@step
def find_closest(
    index: ClauseIndex, arrivals: Arrivals, fittest: int, nodes: int, by_position: bool
) -> int:
    """List the waiting clauses that share most with the fittest node, and count them.

    Only the occurrence lists of its literals are read, so a clause that shares nothing is never
    listed, and the count may be 0.
    """
    own = arrivals.clause_of[fittest]
    most = count_shared(index, arrivals, own, nodes, by_position)
    if most == 0:
        return 0
    found = 0
    for place in places_of(index, own):
        for occurrence in occurrences_of(index, index.literals[place]):
            clause = index.occurrences[occurrence]
            arrivals.closest[found] = clause
            found += arrivals.shared[clause] == most
            arrivals.shared[clause] = 0
    return found


@step
def take_closest(arrivals: Arrivals, listed: int, stream: Stream) -> int:
    """Take one of the `listed` closest clauses off the list, uniformly."""
    choice = draw_below(stream, listed)
    clause = signed(arrivals.closest[choice])
    arrivals.closest[choice] = arrivals.closest[listed - 1]
    return clause
