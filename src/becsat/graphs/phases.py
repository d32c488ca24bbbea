"""The paper's three classes of graph (its Working hypothesis 2)."""

from dataclasses import dataclass

import numpy as np

PHASES = ("fit-get-rich", "partial BEC", "full BEC")


@dataclass(frozen=True)
class Classes:
    """The fraction-winner at which each condensed class starts."""

    partial_bec: float = 0.75
    full_bec: float = 0.90

    def ranks(self, fraction_winner: np.ndarray | float) -> np.ndarray:
        """Give positions in `PHASES`."""
        return np.digitize(fraction_winner, [self.partial_bec, self.full_bec])

    def phase(self, fraction_winner: float) -> str:
        return PHASES[int(self.ranks(fraction_winner))]
