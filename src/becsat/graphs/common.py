"""Very common literals, such as a selector that stands in every clause.

Each arrival of one raises the fitness of all its holders, which would take quadratic time. So the
clauses that hold the same common literals form a *group*, and share that part of their fitness.
"""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex
from becsat.graphs.model import Rules
from becsat.plumbing.compiled.intrinsics import count_bits
from becsat.plumbing.compiled.jit import step

# Every arrival visits every group, so they must stay few.
_MOST_GROUPS, _MOST_LITERALS = 1024, 63
# A literal is common when its holders cost this many visits for each clause of the formula.
_COMMON_FROM = 50


class Common(NamedTuple):
    exist: bool
    is_common: np.ndarray  # by literal
    group_of: np.ndarray  # by clause
    members: np.ndarray  # by group: a bit for each of its common literals
    offsets: np.ndarray  # by group: the sum of their counts so far
    leaders: np.ndarray  # by group: its fittest node, ranked without the offset; 0 if it has none


def find_common(index: ClauseIndex, rules: Rules) -> Common:
    starts = index.occurrence_starts
    clauses = len(index.origins)
    visits = np.diff(starts).astype(float) ** 2 / (2 * max(clauses, 1))
    uses_contenders = rules.preferential and not rules.constant_fitness
    candidates = np.flatnonzero(visits > _COMMON_FROM) if uses_contenders else np.zeros(0, int)
    is_common = np.zeros(len(visits), dtype=bool)
    group_of = np.zeros(clauses if len(candidates) else 0, dtype=np.uint32)
    members = np.zeros(1, dtype=np.int64)
    most_common_first = candidates[np.argsort(-visits[candidates], kind="stable")]
    for bit, literal in enumerate(most_common_first[:_MOST_LITERALS]):
        masks = members[group_of]
        masks[index.occurrences[starts[literal] : starts[literal + 1]]] |= 1 << bit
        groups, regrouped = np.unique(masks, return_inverse=True)
        if len(groups) > min(_MOST_GROUPS, len(members) + visits[literal]):
            break
        members = groups
        group_of = regrouped.astype(np.uint32)
        is_common[literal] = True
    offsets = np.zeros_like(members)
    leaders = np.zeros_like(members)
    return Common(bool(is_common.any()), is_common, group_of, members, offsets, leaders)


@step
def reset_common(common: Common) -> None:
    for group in range(len(common.members)):
        common.offsets[group] = common.leaders[group] = 0


@step
def common_part(common: Common, clause: int) -> int:
    return common.offsets[common.group_of[clause]]


@step
def count_common(common: Common, clause: int) -> int:
    """Count an arriving clause's common literals, and give the fittest of all nodes, ranked."""
    arrived = common.members[common.group_of[clause]]
    leader = 0
    for group in range(len(common.members)):
        common.offsets[group] += count_bits(common.members[group] & arrived)
        if common.leaders[group]:
            leader = max(leader, common.leaders[group] + (common.offsets[group] << 32))
    return leader
