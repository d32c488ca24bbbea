"""What a rule hands to a stage: plain data that fixes a job's results.

`planning` builds these from the settings. They travel as JSON, and a job reruns when its task
changes. A *block* is the part of a sample that one job takes.

Every block depends on this module. So a type that only one stage needs belongs in that stage's.
"""

from typing import Any, NotRequired, TypedDict

ModelValues = dict[str, Any]  # as `Model.recorded` gives them


class RandomBlock(TypedDict):
    sample: str
    k: int
    n: int
    points: list[list[int]]  # for each number of clauses: m, the first index, and past the last
    graphs: NotRequired[int]  # of each formula


class CircuitBlock(TypedDict):
    sample: str
    circuits: list[list[str]]  # name and SHA-256


class Limits(TypedDict):
    """The solvers' settings. JSON makes text of the k that they are given by."""

    cycles: int
    p1: dict[str, float]
    p2: dict[str, float]
    probsat_flips_per_cycle: dict[str, float]
    short_cycles: NotRequired[int]


class Encoding(TypedDict):
    frames: int | None
    three_cnf: bool


class Bounds(TypedDict):
    partial_bec: float
    full_bec: float


class Seeded(TypedDict):
    seed: int


class Growing(Seeded):
    model: ModelValues


class Solving(Growing):
    limits: Limits
    # The solvers of the full runs and of the short ones, each with the fields of a `Solver`.
    full: list[dict[str, Any]]
    short: list[dict[str, Any]]


class InstanceTask(Seeded):
    block: RandomBlock


class DownloadTask(TypedDict):
    source: str


class CircuitTask(TypedDict):
    encoding: Encoding
    block: CircuitBlock
    paths: dict[str, str]  # of each circuit that is a file


class GraphTask(Growing):
    block: RandomBlock


class ReadingTask(Seeded):
    models: list[ModelValues]
    block: RandomBlock


class AnatomyTask(Seeded):
    variants: dict[str, ModelValues]
    blocks: list[RandomBlock]


class TwinTask(GraphTask):
    swaps: int
    conflicts: int


class AppendixTask(Growing):
    figures: dict[str, tuple[str, int, list[int]]]  # the algorithm, n, and each panel's m


class TypicalTask(Growing):
    k: int
    variables: int
    alpha: list[float]
    formulas: int


class SolverTask(Solving):
    block: RandomBlock | CircuitBlock


class FreshTask(Solving):
    block: RandomBlock


class EncodingsTask(Solving, CircuitTask):
    pass


class SampleTask(Solving):
    blocks: list[RandomBlock]


class LabelTask(TypedDict):
    budget_key: str
    conflicts: int
    block: RandomBlock | CircuitBlock


class UserFile(TypedDict):
    name: str  # for people: relative to the folder that they gave
    sha256: str  # empty if the file cannot be read


class InputOptions(Encoding):
    graphs: int
    clause_budget: int
    lenient: bool
    encoding: str


class InputTask(Solving):
    options: InputOptions
    files: list[UserFile]
    paths: dict[str, str]  # by name


class TraceTask(Growing):
    options: InputOptions | None
    files: list[UserFile]
    paths: dict[str, str]


class ClassTask(TypedDict):
    classes: Bounds


class FitTask(TypedDict):
    degree: int
