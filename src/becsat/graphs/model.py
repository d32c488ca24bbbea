"""The options of the growth model."""

import math
from dataclasses import asdict, dataclass
from numbers import Real
from typing import Any, NamedTuple

from becsat.errors import BecsatError, check_choice, checked_integer

ALGORITHMS = ("s2g-pa", "s2g")
# The options that take a word. The first word of each is the paper's.
CHOICES = {
    "first_clause": ("random", "fittest"),
    "distance": ("shared", "position"),
    "second_node": ("theta", "one"),
    "arrival": ("closest", "random"),
}
SWITCHES = ("constant_fitness", "head_start")
MAX_THETA = 1e6
MAX_RHO = 10_000
_FIRST_OPTIONS = (
    "algorithm", "theta", "rho", "first_clause", "distance", "second_node", "constant_fitness",
    "head_start",
)  # fmt: skip


class Rules(NamedTuple):
    """A model in the kernels' terms."""

    preferential: bool
    theta: float
    rho: int
    second_start: float
    fittest_first: bool
    by_position: bool
    constant_fitness: bool
    random_arrival: bool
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
    arrival: str = "closest"

    def __post_init__(self) -> None:
        check_choice("model", self.algorithm, ALGORITHMS)
        object.__setattr__(self, "rho", checked_integer("rho", self.rho, 1, MAX_RHO))
        for name, choices in CHOICES.items():
            check_choice(name, getattr(self, name), choices)
        for name in SWITCHES:
            if getattr(self, name) not in (True, False):
                raise BecsatError(f"{name} must be True or False, not {getattr(self, name)!r}")
        theta = self.theta
        is_number = isinstance(theta, Real) and not isinstance(theta, bool)
        if not is_number or math.isnan(theta) or not 0 < theta <= MAX_THETA:
            raise BecsatError(f"theta must be above 0 and at most {MAX_THETA:.0f}, not {theta!r}")

    def changes(self) -> dict[str, Any]:
        """Give the options that differ from the paper's."""
        paper = asdict(Model())
        return {name: value for name, value in asdict(self).items() if value != paper[name]}

    def recorded(self) -> dict[str, Any]:
        """Give the options as a block records them.

        One that is younger than format version 1 is left out at its default, so that older
        blocks stay comparable.
        """
        first = {name: value for name, value in asdict(self).items() if name in _FIRST_OPTIONS}
        return first | self.changes()

    def rules(self, variables: int) -> Rules:
        preferential = self.algorithm == "s2g-pa"
        # S2G counts both ends of a link alike.
        theta = float(self.theta) if preferential else 1.0
        return Rules(
            preferential=preferential,
            theta=theta,
            rho=self.rho,
            second_start=theta if self.second_node == "theta" else 1.0,
            fittest_first=self.first_clause == "fittest",
            by_position=self.distance == "position",
            constant_fitness=bool(self.constant_fitness),
            random_arrival=self.arrival == "random",
            forced_links=max(variables, 1) if self.head_start else 1,
        )
