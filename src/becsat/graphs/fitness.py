"""Local fitness, and the fittest node: the paper's Algorithm S3.

The paper recomputes every fitness after each arrival. But a node's fitness never passes its
global one, so most nodes can never become the fittest. Only the others, the *contenders*, are
kept up to date; the fitness of the rest is summed when its bounds leave a question open.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex, places_of
from becsat.graphs.common import Common, common_part, count_common, find_common, reset_common
from becsat.graphs.model import Rules
from becsat.plumbing.compiled.jit import signed, step, unsigned

_LAST_NODE = 2**32 - 1
_FREQUENCY, _CONTENDERS = range(2)
# A clause wider than this is kept up to date too, since summing it each time would be slow.
_SUMMED_WIDTH = 8


class Fitness(NamedTuple):
    final: np.ndarray  # by clause: its global fitness
    current: np.ndarray  # by node: a contender's fitness; for the rest, as last summed
    ceiling: np.ndarray  # by node: its global fitness, or 0 if `current` is kept up to date
    counts: np.ndarray  # by literal: the nodes that hold it, and the contenders among them
    contenders: np.ndarray  # those of each literal, laid out like the occurrence lists
    common: Common  # where it exists, `current` leaves its part out


def new_fitness(index: ClauseIndex, rules: Rules) -> Fitness:
    frequency = np.diff(index.occurrence_starts)
    final = np.add.reduceat(frequency[index.literals], index.starts[:-1].astype(int), dtype="u4")
    return Fitness(
        np.ones_like(final) if rules.constant_fitness else final,
        np.zeros_like(final),
        np.zeros_like(final),
        np.zeros(2 * len(frequency), dtype=np.uint32),
        np.empty_like(index.occurrences),
        find_common(index, rules),
    )


@step
def reset_fitness(fitness: Fitness) -> None:
    for place in range(len(fitness.counts)):
        fitness.counts[place] = 0
    reset_common(fitness.common)


@step
def _count_place(literal: int, column: int) -> int:
    return 2 * signed(literal) + column


@step
def fitness_exceeds(
    index: ClauseIndex, fitness: Fitness, clause_of: np.ndarray, node: int, needed: int
) -> bool:
    if fitness.current[node] <= needed < fitness.ceiling[node]:
        total = 0
        for place in places_of(index, clause_of[node]):
            total += signed(fitness.counts[_count_place(index.literals[place], _FREQUENCY)])
        fitness.current[node] = total
    return needed < fitness.current[node]


@step
def _ranked(value: int, node: int) -> int:
    """Order nodes by fitness, and equals by age."""
    return value << 32 | _LAST_NODE - signed(node)


@step
def update_fitness(
    index: ClauseIndex, rules: Rules, fitness: Fitness, clause: int, node: int, fittest: int
) -> int:
    """Count the new node's literals, and return the fittest node."""
    if rules.constant_fitness:
        fitness.current[node] = 1
        return fittest
    places = places_of(index, clause)
    is_contender = (
        node == 0
        or fitness.final[clause] > fitness.current[fittest]
        or signed(places.stop - places.start) > _SUMMED_WIDTH
        or not rules.preferential  # S2G reads every fitness at every step
    )
    own = leader = 0
    for place in places:
        literal = index.literals[place]
        fitness.counts[_count_place(literal, _FREQUENCY)] += 1
        own += signed(fitness.counts[_count_place(literal, _FREQUENCY)])
        held = signed(fitness.counts[_count_place(literal, _CONTENDERS)])
        if held or is_contender:
            first = signed(index.occurrence_starts[literal])
            for holder_place in range(unsigned(first), unsigned(first + held)):
                holder = fitness.contenders[holder_place]
                fitness.current[holder] += 1
                leader = max(leader, _ranked(signed(fitness.current[holder]), holder))
            fitness.contenders[first + held] = node
            fitness.counts[_count_place(literal, _CONTENDERS)] = held + is_contender
    fitness.current[node] = own
    fitness.ceiling[node] = 0 if is_contender else fitness.final[clause]
    leader = max(leader, _ranked(own, node))
    if leader >> 32 > fitness.current[fittest]:
        return _LAST_NODE - (leader & _LAST_NODE)
    return fittest


@step
def update_grouped_fitness(
    index: ClauseIndex, fitness: Fitness, clause_of: np.ndarray, node: int, fittest: int
) -> int:
    """Do the same for a formula with very common literals. Here every node is a contender."""
    common = fitness.common
    clause = clause_of[node]
    own = 0
    for place in places_of(index, clause):
        literal = index.literals[place]
        if common.is_common[literal]:
            continue
        held = signed(fitness.counts[_count_place(literal, _CONTENDERS)])
        first = signed(index.occurrence_starts[literal])
        for holder in fitness.contenders[first : first + held]:
            fitness.current[holder] += 1
            _offer(common, clause_of[holder], _ranked(signed(fitness.current[holder]), holder))
        fitness.contenders[first + held] = node
        fitness.counts[_count_place(literal, _CONTENDERS)] = held + 1
        own += held + 1
    fitness.current[node] = own
    fitness.ceiling[node] = 0
    _offer(common, clause, _ranked(own, node))
    leader = count_common(common, clause)
    if leader >> 32 > signed(fitness.current[fittest]) + common_part(common, clause_of[fittest]):
        return _LAST_NODE - (leader & _LAST_NODE)
    return fittest


@step
def _offer(common: Common, clause: int, ranked: int) -> None:
    group = common.group_of[clause]
    common.leaders[group] = max(common.leaders[group], ranked)
