"""How a solver works. A job gets this in its params, and so does not depend on the whole table."""

from typing import NamedTuple

MAX_CYCLES = 10**15


class Solver(NamedTuple):
    name: str  # as users type it and blocks store it; it also picks the random stream
    search: str = "chainsat"  # or "probsat"
    order: str | None = None  # a key of `order.ORDERS`
    has_linked_marks: bool = True  # one set of marks for both kinds of pick
    cycle_factor: float = 1  # on the workflow's limit
    chances: float | None = None  # its own p₁ and p₂
