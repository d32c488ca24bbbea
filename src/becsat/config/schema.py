"""The configuration's types and ranges. Its defaults and their meaning are in `config.yaml`."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from becsat.errors import whole_number
from becsat.formulas.balance import MAX_WIDTH
from becsat.formulas.limits import MAX_CLAUSES, MAX_FRAMES, MAX_VARIABLES
from becsat.graphs.model import MAX_RHO, MAX_THETA, Model
from becsat.plumbing.compiled.seeds import MAX_SEED
from becsat.solvers.solver import MAX_CYCLES


def _number(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("should be a number")
    return value


def _whole_number(value: Any) -> Any:
    """YAML leaves `1e6` as text, and so does the command line with any nested value."""
    number = whole_number(value) if isinstance(value, str) else None
    return _number(value) if number is None else number


def _optional(value: Any) -> Any:
    """On the command line, `null` arrives as text."""
    return None if isinstance(value, str) and value.lower() in ("", "~", "null", "none") else value


def _text(value: Any) -> Any:
    return str(value) if type(value) is int else value


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str | int | float) else value


def _sorted_set(values: list) -> list:
    return sorted(set(values))


def _second_node(value: Any) -> Any:
    return "one" if value in (1, "1") else value


def _model_key(key: str) -> str:
    if (name := key.removeprefix("model.")) not in ModelOptions.model_fields:
        raise ValueError(f"should be a key of model: {', '.join(ModelOptions.model_fields)}")
    return name


Whole = Annotated[int, BeforeValidator(_whole_number)]
Real = Annotated[float, BeforeValidator(_number), Field(allow_inf_nan=False)]
Count = Annotated[Whole, Field(ge=1, le=10**7)]
Sample = Annotated[Whole, Field(ge=2, le=10**7)]  # an interval needs two
Budget = Annotated[Whole, Field(ge=1, le=MAX_CYCLES)]
Conflicts = Annotated[Whole, Field(ge=1, lt=2**31)]
Size = Annotated[Whole, Field(ge=1, le=MAX_VARIABLES)]
Positive = Annotated[Real, Field(gt=0, le=10**6)]
Chance = Annotated[Real, Field(ge=0, le=1)]
Frames = Annotated[Annotated[Whole, Field(ge=0, le=MAX_FRAMES)] | None, BeforeValidator(_optional)]
Location = Annotated[str, BeforeValidator(_text), Field(min_length=1)]
SizeSet = Annotated[list[Size], BeforeValidator(_as_list), AfterValidator(_sorted_set)]
Sizes = Annotated[SizeSet, Field(min_length=1)]
Alphas = Annotated[
    list[Positive], BeforeValidator(_as_list), AfterValidator(_sorted_set), Field(min_length=1)
]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class ModelOptions(Section):
    algorithm: Literal["s2g-pa", "s2g"]
    theta: Annotated[Real, Field(gt=0, le=MAX_THETA)]
    rho: Annotated[Whole, Field(ge=1, le=MAX_RHO)]
    first_clause: Literal["random", "fittest"]
    distance: Literal["shared", "position"]
    second_node: Annotated[Literal["theta", "one"], BeforeValidator(_second_node)]
    constant_fitness: bool
    head_start: bool
    arrival: Literal["closest", "random"]

    def changed(self, **changes: Any) -> Model:
        """Give the kernels' model, with `changes` read as the config's own values are."""
        return Model(**self.model_validate(self.model_dump() | changes).model_dump())


class AlphaSteps(Section):
    start: Positive
    stop: Positive
    step: Positive


class Sweep(Section):
    k: Size
    variables: Sizes
    alpha: AlphaSteps
    formulas: Sample
    graphs: Count
    block: Count


class ClassBounds(Section):
    partial_bec: Chance
    full_bec: Chance


class Fit(Section):
    degree: Annotated[Whole, Field(ge=1, le=30)]


class Typical(Section):
    variables: Size
    alpha: Annotated[Alphas, Field(max_length=24)]
    formulas: Count


class AlphaWindow(Section):
    below: Annotated[Real, Field(ge=0, le=10**6)]
    above: Annotated[Real, Field(ge=0, le=10**6)]
    points: Annotated[Whole, Field(ge=1, le=10**4)]


class Solvers(Section):
    k: Sizes
    planted_k: SizeSet
    variables: Sizes
    alpha: AlphaWindow
    instances: Count
    block: Count
    cycles: Budget
    short_cycles: Budget
    p1: dict[Size, Chance]
    p2: dict[Size, Chance]
    probsat_flips_per_cycle: dict[Size, Annotated[Real, Field(gt=0, le=1000)]]


class Encoding(Section):
    frames: Frames
    three_cnf: bool


class Labels(Section):
    formulas: Count
    conflicts_3sat: Conflicts
    conflicts: Conflicts


class DirectTest(Section):
    k: Annotated[Whole, Field(ge=2, le=MAX_WIDTH)]
    variables: Size
    clauses: Annotated[Whole, Field(ge=2, le=MAX_CLAUSES)]
    formulas: Sample
    block: Count


class OtherK(Section):
    k: Sizes
    variables: Size
    alpha: AlphaSteps
    formulas: Sample
    graphs: Count
    block: Count


class FiniteSize(Section):
    variables: Sizes
    alpha: Alphas
    formulas: Sample
    clause_budget: Budget


class OtherModels(Section):
    options: Annotated[list[dict[str, Any]], Field(min_length=1)]
    formulas: Sample
    graphs: Sample  # their spread is the noise
    block: Count
    direct_test_formulas: Sample


class Readings(OtherModels):
    graphs: Count
    max_variables: Size


class Replication(Section):
    grids: dict[Size, Annotated[Whole, Field(ge=0, le=10**4)]]
    short_formulas: dict[Size, Annotated[Whole, Field(ge=0, le=10**7)]]
    second_chainsat_k: SizeSet
    nlc_4sat_grids: Annotated[Whole, Field(ge=0, le=10**4)]


class Study(Section):
    variables: Size
    alpha: Alphas
    formulas: Sample


class Twins(Study):
    variables: Annotated[Size, Field(le=2000)]
    graphs: Count
    swaps: Count


class Scan(Study):
    parameter: Annotated[str, AfterValidator(_model_key)]
    values: Annotated[list[Any], BeforeValidator(_as_list), Field(min_length=1, max_length=24)]
    graphs: Count


class Marks(Section):
    variables: Size
    formulas: Sample


class InputOptions(Encoding):
    graphs: Sample
    clause_budget: Budget
    lenient: bool
    encoding: Literal["tseitin", "cone"]


class Settings(Section):
    preset: Annotated[str | None, BeforeValidator(_optional)]
    seed: Annotated[Whole, Field(ge=0, le=MAX_SEED)]
    model: ModelOptions
    sweep: Sweep
    classes: ClassBounds
    fit: Fit
    bootstrap: Annotated[Whole, Field(ge=20, le=20_000)]
    sat_threshold: dict[Size, Positive]
    typical: Typical
    solvers: Solvers
    circuits: Location
    encoding: Encoding
    labels: Labels
    direct_test: DirectTest
    other_k: OtherK
    other_models: OtherModels
    finite_size: FiniteSize
    readings: Readings
    replication: Replication
    twins: Twins
    arrival: FiniteSize
    scan: Scan
    anatomy: Study
    occupation: Study
    marks: Marks
    inputs: Annotated[Location | None, BeforeValidator(_optional)]
    input_options: InputOptions

    def model_with(self, **changes: Any) -> dict[str, Any]:
        """Give the run's model, changed, as a rule hands it on."""
        return self.model.changed(**changes).recorded()

    def reading_models(self) -> list[dict[str, Any]]:
        return self._without_repeats(self.readings.options)

    def scan_models(self) -> list[dict[str, Any]]:
        return self._without_repeats([{self.scan.parameter: value} for value in self.scan.values])

    def _without_repeats(self, changes: list[dict[str, Any]]) -> list[dict[str, Any]]:
        models = dict.fromkeys(self.model.changed(**change) for change in changes)
        return [model.recorded() for model in models]
