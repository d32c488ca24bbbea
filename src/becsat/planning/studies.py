"""The studies: each is one job that stores one block of rows.

Its rule, its stage in the terminal, its Slurm group and its place in `verify` follow from here.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from becsat.planning.tasks import Tasks


@dataclass(frozen=True, kw_only=True)
class Study:
    rule: str  # its rule's name
    function: str  # package.module:function, under becsat
    task: Callable[[Tasks], Mapping[str, Any]]
    block: str  # under results/causes/, as folder/name
    rows: str  # the argument by which an exhibit asks for its rows
    also_writes: tuple[str, ...] = ()
    stage: str = "Studies"
    group: str = "causes"
    is_wanted: Callable[[Tasks], bool] = lambda _: True  # if not, it has no job and no rows

    @property
    def path(self) -> str:
        return f"results/causes/{self.block}.npz"


TWIN_FILES = ("reports/evidence/twin_unsat.cnf", "reports/evidence/twin_sat.cnf")

STUDIES = (
    Study(
        rule="find_twins",
        function="stages.twins:find_twins",
        task=Tasks.twins,
        block="graphs/twins",
        rows="twin_rows",
        also_writes=TWIN_FILES,
    ),
    Study(
        rule="vary_arrival",
        function="stages.anatomy:dissect_graphs",
        task=Tasks.arrival,
        block="graphs/arrival",
        rows="arrival_rows",
    ),
    Study(
        rule="scan_parameter",
        function="stages.graphs:grow_readings",
        task=Tasks.scan,
        block="graphs/scan",
        rows="scan_rows",
    ),
    Study(
        rule="dissect_graphs",
        function="stages.anatomy:dissect_graphs",
        task=Tasks.anatomy,
        block="graphs/anatomy",
        rows="anatomy_rows",
    ),
    Study(
        rule="grow_controls",
        function="stages.graph_controls:grow_controls",
        task=Tasks.graph_controls,
        block="graphs/controls",
        rows="control_graphs",
    ),
    Study(
        rule="measure_distances",
        function="stages.distances:measure_distances",
        task=Tasks.growing,
        block="graphs/distances",
        rows="distance_rows",
    ),
    Study(
        rule="measure_features",
        function="stages.features:measure_features",
        task=Tasks.direct_formulas,
        block="formulas/features",
        rows="feature_rows",
    ),
    Study(
        rule="watch_marks",
        function="stages.marks:watch_marks",
        task=Tasks.marks,
        block="solvers/marks",
        rows="mark_rows",
    ),
    Study(
        rule="run_controls",
        function="stages.solvers:run_on_sample",
        task=Tasks.solver_controls,
        block="solvers/controls",
        rows="control_runs",
        is_wanted=lambda tasks: bool(tasks.plan.short_3sat()),
    ),
    Study(
        rule="raise_chances",
        function="stages.solvers:run_on_sample",
        task=Tasks.raised_chances,
        block="solvers/chances",
        rows="eager_runs",
        is_wanted=lambda tasks: max(tasks.settings.solvers.k) > 3,
    ),
)
