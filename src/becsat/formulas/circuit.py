"""The and-inverter graph."""

from dataclasses import dataclass

import numpy as np

FALSE, TRUE = 0, 1


@dataclass(frozen=True, eq=False)
class Circuit:
    """A sequential circuit in AIGER's numbering: variable v is the literal 2v, negated 2v + 1."""

    variables: int
    latches: np.ndarray  # rows of: literal, next state, reset value (its own literal if free)
    gates: np.ndarray  # rows of: literal, and the two that it conjoins
    targets: np.ndarray  # the circuit is "bad" when any of these is true
    constraints: np.ndarray  # these must hold in every frame up to the bad one
