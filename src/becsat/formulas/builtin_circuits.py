"""Sequential circuits that need no download. They are not the paper's."""

from collections.abc import Callable
from functools import reduce
from itertools import combinations

import numpy as np

from becsat.formulas.circuit import FALSE, TRUE, Circuit


class _Builder:
    def __init__(self) -> None:
        self.variables = 0
        self.gates: list[tuple[int, int, int]] = []

    def signals(self, count: int) -> list[int]:
        """Give new literals. Those that `finish` gets no next state for are inputs."""
        self.variables += count
        return [2 * (self.variables - offset) for offset in reversed(range(count))]

    def both(self, left: int, right: int) -> int:
        if min(left, right) <= TRUE:
            return FALSE if FALSE in (left, right) else max(left, right)
        self.gates.append((self.signals(1)[0], left, right))
        return self.gates[-1][0]

    def either(self, left: int, right: int) -> int:
        return self.both(left ^ 1, right ^ 1) ^ 1

    def differ(self, left: int, right: int) -> int:
        return self.both(self.either(left, right), self.both(left, right) ^ 1)

    def select(self, condition: int, if_true: int, if_false: int) -> int:
        return self.either(self.both(condition, if_true), self.both(condition ^ 1, if_false))

    def finish(self, latches: list[int], next_states: list[int], bad: int) -> Circuit:
        """All latches reset to 0."""
        rows = np.array([latches, next_states, [FALSE] * len(latches)]).T
        return Circuit(
            self.variables, rows, np.array(self.gates), np.array([bad]), np.array([], int)
        )


def counter(size: int) -> Circuit:
    """A binary counter with an enable. Bad: all ones, first possible in frame 2**size - 1."""
    build = _Builder()
    (carry,) = build.signals(1)
    bits = build.signals(size)
    next_bits = []
    for bit in bits:
        next_bits.append(build.differ(bit, carry))
        carry = build.both(bit, carry)
    return build.finish(bits, next_bits, reduce(build.both, bits))


def shift_register(size: int) -> Circuit:
    """A shift register with an enable. Bad: the pattern 1010..., first possible in frame `size`
    for an odd size and one earlier for an even one."""
    build = _Builder()
    (enable, data) = build.signals(2)
    bits = build.signals(size)
    shifted = [
        build.select(enable, new, old) for new, old in zip([data, *bits], bits, strict=False)
    ]
    pattern = [bit ^ position % 2 for position, bit in enumerate(bits)]
    return build.finish(bits, shifted, reduce(build.both, pattern))


def parity_register(size: int) -> Circuit:
    """A loadable register with a parity bit. Bad: the parity is wrong, which never happens."""
    build = _Builder()
    (load,) = build.signals(1)
    data = build.signals(size)
    bits = build.signals(size + 1)
    loaded = [*data, reduce(build.differ, data)]
    next_bits = [build.select(load, new, old) for new, old in zip(loaded, bits, strict=True)]
    return build.finish(bits, next_bits, reduce(build.differ, bits))


def arbiter(size: int) -> Circuit:
    """A priority arbiter. Bad: two grants at once, which never happens."""
    build = _Builder()
    requests = build.signals(size)
    grants = build.signals(size)
    next_grants = []
    taken = FALSE
    for request in requests:
        next_grants.append(build.both(request, taken ^ 1))
        taken = build.either(taken, request)
    clashes = [build.both(one, other) for one, other in combinations(grants, 2)]
    return build.finish(grants, next_grants, reduce(build.either, clashes))


_FAMILIES: list[Callable[[int], Circuit]] = [counter, shift_register, parity_register, arbiter]
_SIZES = {"table2": (4, 8, 16, 32), "tableS1": (6, 12, 24)}


def builtin_names(table: str) -> list[str]:
    return [f"{family.__name__}-{size}" for family in _FAMILIES for size in _SIZES[table]]


def builtin_circuit(name: str) -> Circuit:
    family, size = name.rsplit("-", 1)
    return next(build for build in _FAMILIES if build.__name__ == family)(int(size))
