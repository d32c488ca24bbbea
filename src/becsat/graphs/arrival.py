"""Which clause joins the graph next, and what its arrival does to fitness.

These are the paper's Algorithms S1 to S3. A node is numbered by its time of arrival.
"""

from typing import NamedTuple

import numpy as np

from becsat.compiled.jit import signed, step
from becsat.compiled.splitmix import Stream, draw_below
from becsat.formulas.index import ClauseIndex, occurrences_of, places_of

_LAST_NODE = 2**32 - 1


class Arrivals(NamedTuple):
    clause_of: np.ndarray  # by node; past the last node come the clauses that still wait
    node_of: np.ndarray  # the inverse
    fitness: np.ndarray  # by node
    frequency: np.ndarray  # by literal, among the nodes so far
    holders: np.ndarray  # the nodes of each literal, laid out like the occurrence lists
    shared: np.ndarray  # scratch by clause, zero between uses
    closest: np.ndarray  # the waiting clauses closest to the fittest node


def new_arrivals(index: ClauseIndex) -> Arrivals:
    clauses, literals = len(index.origins), len(index.occurrence_starts) - 1
    sizes = (clauses, clauses, clauses, literals, len(index.occurrences), clauses, clauses + 1)
    return Arrivals(*(np.zeros(size, dtype=np.uint32) for size in sizes))


@step
def reset_arrivals(arrivals: Arrivals) -> None:
    for clause in range(len(arrivals.clause_of)):
        arrivals.clause_of[clause] = arrivals.node_of[clause] = clause
    for literal in range(len(arrivals.frequency)):
        arrivals.frequency[literal] = 0


@step
def admit(arrivals: Arrivals, clause: int, node: int) -> None:
    """Make a waiting clause the next node."""
    displaced, place = arrivals.clause_of[node], arrivals.node_of[clause]
    arrivals.clause_of[place], arrivals.node_of[displaced] = displaced, place
    arrivals.clause_of[node], arrivals.node_of[clause] = clause, node


@step
def globally_fittest_clause(index: ClauseIndex, arrivals: Arrivals, stream: Stream) -> int:
    best = ties = 0
    for clause in range(len(index.origins)):
        fitness = 0
        for place in places_of(index, clause):
            fitness += signed(len(occurrences_of(index, index.literals[place])))
        if fitness > best:
            best, ties = fitness, 0
        if fitness == best:
            arrivals.closest[ties] = clause
            ties += 1
    return signed(arrivals.closest[draw_below(stream, ties)])


@step
def find_closest(
    index: ClauseIndex, arrivals: Arrivals, fittest: int, nodes: int, by_position: bool
) -> int:
    """List the waiting clauses that share most with the fittest node, and count them.

    Only the occurrence lists of its literals are read, so a clause that shares nothing is never
    listed, and the count may be 0.
    """
    places = places_of(index, arrivals.clause_of[fittest])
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
    if most == 0:
        return 0
    found = 0
    for place in places:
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


@step
def update_fitness(index: ClauseIndex, arrivals: Arrivals, node: int, fittest: int) -> int:
    """Count the new node's literals, and return the fittest node.

    The paper recomputes every fitness. Only the nodes that share a literal can change.
    """
    own = 0
    leader = 0  # fitness in the high half; in the low half, earlier nodes rank higher
    for place in places_of(index, arrivals.clause_of[node]):
        literal = index.literals[place]
        first, frequency = signed(index.occurrence_starts[literal]), arrivals.frequency[literal]
        for holder_place in range(first, first + signed(frequency)):
            holder = arrivals.holders[holder_place]
            fitness = signed(arrivals.fitness[holder]) + 1
            arrivals.fitness[holder] = fitness
            leader = max(leader, fitness << 32 | _LAST_NODE - signed(holder))
        arrivals.holders[first + signed(frequency)] = node
        arrivals.frequency[literal] = frequency + 1
        own += signed(frequency) + 1
    arrivals.fitness[node] = own
    leader = max(leader, own << 32 | _LAST_NODE - node)
    if leader >> 32 > arrivals.fitness[fittest]:
        return _LAST_NODE - (leader & _LAST_NODE)
    return fittest
