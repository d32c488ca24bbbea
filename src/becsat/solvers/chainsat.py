"""ChainSAT (the paper's Algorithm S5), with the ordered picks of LC and NLC as an option."""

from typing import NamedTuple

import numpy as np

from becsat.formulas.index import ClauseIndex
from becsat.plumbing.compiled.intrinsics import TURNS_UNHEEDED, heed_interrupt
from becsat.plumbing.compiled.jit import kernel, signed, step, unsigned
from becsat.plumbing.compiled.splitmix import HALF_RANGE, Stream, draw_halves, scale
from becsat.solvers.breaks import nth_member
from becsat.solvers.marks import Marks, offer_unsatisfied, pick_broken, pick_unsatisfied
from becsat.solvers.search import Search, count_breaks, flip, true_occurrence
from becsat.solvers.unsatisfied import CYCLES, ENERGY, uniform_clause

NOT_CHAINING = -1


class Chains(NamedTuple):
    """ChainSAT's parameters and state, and a table of where a chain can go."""

    descend_below: int  # p1, as a bound on a drawn half
    stop_below: int  # p2 likewise
    ring: np.ndarray  # each clause's variables, twice over
    others: np.ndarray  # by occurrence: where its clause's other variables start, and how many
    next_variable: np.ndarray  # one entry, so that a run can pause in a chain


def new_chains(index: ClauseIndex, p1: float, p2: float) -> Chains:
    starts = index.starts.astype(np.int64)
    widths = np.diff(starts)
    own_start, own_width = np.repeat(starts[:-1], widths), np.repeat(widths, widths)
    in_ring = own_start + np.arange(len(index.literals))
    ring = np.empty(2 * len(in_ring), dtype=np.uint32)
    ring[in_ring] = ring[in_ring + own_width] = index.literals >> 1
    others = np.stack([in_ring + 1, own_width - 1], axis=1).astype(np.uint32)
    return Chains(
        round(p1 * HALF_RANGE),
        round(p2 * HALF_RANGE),
        ring,
        others[index.occurrence_places].ravel(),
        np.array([NOT_CHAINING]),
    )


@step
def _start_chain(
    index: ClauseIndex, search: Search, marks: Marks, energy: int, stream: Stream
) -> int:
    """Pick a variable of an unsatisfied clause."""
    for_clause, for_variable = draw_halves(stream)
    clause = pick_unsatisfied(index, search, marks)
    if clause < 0:
        clause = uniform_clause(search.unsatisfied, energy, for_clause)
    start, stop = signed(index.starts[clause]), signed(index.starts[clause + 1])
    return signed(index.literals[unsigned(start + scale(for_variable, stop - start))] >> 1)


@step
def _extend_chain(
    index: ClauseIndex,
    search: Search,
    chains: Chains,
    marks: Marks,
    variable: int,
    breaks: int,
    stream: Stream,
) -> int:
    """Pick another variable of a clause that only `variable` satisfies."""
    for_clause, for_variable = draw_halves(stream)
    j = pick_broken(index, search, marks, variable) if marks.ordered else -1
    if j < 0:
        j = nth_member(search.slots, search.breaks, variable, scale(for_clause, breaks))
    row = 2 * signed(true_occurrence(index, search, variable, j))
    first, count = signed(chains.others[unsigned(row)]), signed(chains.others[unsigned(row + 1)])
    if count == 0:
        return NOT_CHAINING
    return signed(chains.ring[unsigned(first + scale(for_variable, count))])


@step
def _run(
    index: ClauseIndex, search: Search, chains: Chains, marks: Marks, stream: Stream, limit: int
) -> None:
    energy, cycles, variable = search.tally[ENERGY], search.tally[CYCLES], chains.next_variable[0]
    while energy > 0 and cycles < limit:
        cycles += 1
        if variable < 0:
            variable = _start_chain(index, search, marks, energy, stream)
        breaks, coin = count_breaks(search, variable), draw_halves(stream)[0]
        energy_change = breaks - signed(search.makes[variable])
        if energy_change > 0 and coin >= chains.stop_below:
            variable = _extend_chain(index, search, chains, marks, variable, breaks, stream)
            continue
        if energy_change == 0 or (energy_change < 0 and coin < chains.descend_below):
            energy, broken = flip(index, search, energy, variable)
            if marks.ordered:
                for place in range(energy - broken, energy):
                    offer_unsatisfied(marks, search.unsatisfied.clauses[unsigned(place)])
        variable = NOT_CHAINING
    search.tally[ENERGY], search.tally[CYCLES], chains.next_variable[0] = energy, cycles, variable


@kernel
def run_chainsat(
    index: ClauseIndex, search: Search, chains: Chains, marks: Marks, stream: Stream, limit: int
) -> None:
    """Go on until the formula is solved or `limit` cycles have run in all."""
    # Inside the loop over cycles, the call would slow each of them by a third.
    while search.tally[ENERGY] > 0 and search.tally[CYCLES] < limit:
        heed_interrupt()
        pause = min(search.tally[CYCLES] + TURNS_UNHEEDED, limit)
        _run(index, search, chains, marks, stream, pause)
