"""The options of the growth model."""

import math
from dataclasses import dataclass
from numbers import Real
from typing import NamedTuple

from becsat.errors import BecsatError, check_choice, checked_integer

ALGORITHMS = ("s2g-pa", "s2g")
MAX_THETA = 1e6
MAX_RHO = 10_000


class Rules(NamedTuple):
    """A model in the kernels' terms."""

    preferential: bool
    theta: float
    rho: int
    second_start: float
    fittest_first: bool
    by_position: bool
    constant_fitness: bool
    forced_links: int  # how many of the first links go to the first node


@dataclass(frozen=True)
class Model:
    """The paper's model by default; `config.yaml` describes each option."""

    algorithm: str = "s2g-pa"
    theta: float = 0.33
    rho: int = 1
    first_clause: str = "random"
    distance: str = "shared"
    second_node: str = "theta"
    constant_fitness: bool = False
    head_start: bool = False

    def __post_init__(self) -> None:
        check_choice("model", self.algorithm, ALGORITHMS)
        checked_integer("rho", self.rho, 1, MAX_RHO)
        theta = self.theta
        is_number = isinstance(theta, Real) and not isinstance(theta, bool)
        if not is_number or math.isnan(theta) or not 0 < theta <= MAX_THETA:
            raise BecsatError(f"theta must be above 0 and at most {MAX_THETA:.0f}, not {theta!r}")

    def rules(self, variables: int) -> Rules:
        preferential = self.algorithm == "s2g-pa"
        # S2G counts both ends of a link alike.
        theta = float(self.theta) if preferential else 1.0
        return Rules(
            preferential=preferential,
            theta=theta,
            rho=int(self.rho),
            second_start=theta if self.second_node == "theta" else 1.0,
            fittest_first=self.first_clause == "fittest",
            by_position=self.distance == "position",
            constant_fitness=self.constant_fitness,
            forced_links=max(variables, 1) if self.head_start else 1,
        )
