"""Cutting a configuration's work into blocks, each of which is one job of a stage."""

from collections.abc import Iterator
from typing import Any

from becsat.analysis.published import BEC_BELOW
from becsat.config.grids import solver_alphas, sweep_alphas
from becsat.config.schema import Settings
from becsat.config.sources import SourceFile, find_circuits, find_inputs
from becsat.formulas import hwmcc
from becsat.formulas.builtin_circuits import builtin_names
from becsat.graphs.sampling import affordable_count, clause_counts

Block = dict[str, Any]
Blocks = dict[str, Block]

CIRCUIT_TABLES = ("table2", "tableS1")
_CIRCUITS_PER_BLOCK = 20


def index_ranges(count: int, block: int) -> Iterator[tuple[int, int]]:
    """Cut at 1, 4, 10, 16, ... times `block`: few jobs, and a larger run keeps the same cuts."""
    start, stop = 0, block
    while start < count:
        yield start, min(stop, count)
        start, stop = stop, stop + (3 if start == 0 else 6) * block


def _random_blocks(
    sample: str, k: int, n: int, clauses: tuple[int, ...], count: int, block: int
) -> Blocks:
    return {
        f"{sample}/k{k}-n{n}-{start}-{stop}": {
            "sample": sample,
            "k": k,
            "n": n,
            "points": [[m, start, stop] for m in clauses],
        }
        for start, stop in index_ranges(count, block)
    }


def _with_graphs(blocks: Blocks, graphs: int) -> Blocks:
    return {name: block | {"graphs": graphs} for name, block in blocks.items()}


def builtin_blocks(table: str) -> Blocks:
    circuits = [[name, ""] for name in builtin_names(table)]
    return {f"circuits/builtin-{table}": {"sample": "builtin", "circuits": circuits}}


class Plan:
    """The blocks of each stage, by name. A block is plain data that fixes a job's results."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        sweep, direct, readings = settings.sweep, settings.direct_test, settings.readings
        sweep_blocks = self._sweep(sweep.formulas, sweep.block)
        direct_blocks = self._direct(direct.formulas)
        files, self.passed_over = find_inputs(settings.inputs) if settings.inputs else ([], [])
        self.inputs = {file.key: file for file in files}
        is_local = settings.circuits not in ("builtin", "hwmcc07")
        self._local_circuits = find_circuits(settings.circuits) if is_local else []

        self.graphs = {
            "sweep": _with_graphs(sweep_blocks, sweep.graphs),
            "direct": _with_graphs(direct_blocks, sweep.graphs),
            "size": self._sizes(settings.finite_size.variables, settings.finite_size.alpha),
            "readings": _with_graphs(
                self._sweep(readings.formulas, readings.block)
                | self._direct(min(readings.direct_test_formulas, direct.formulas)),
                readings.graphs,
            )
            | self._sizes(
                [n for n in settings.finite_size.variables if n <= readings.max_variables],
                [alpha for alpha in settings.finite_size.alpha if alpha < BEC_BELOW],
            ),
        }
        self.labels = {
            "sweep": self._sweep(min(settings.labels.formulas, sweep.formulas), sweep.block),
            "direct": direct_blocks,
        }
        self.solvers = {
            "uniform": self._solver_grid("uniform", settings.solvers.k),
            "planted": self._solver_grid("planted", settings.solvers.planted_k),
            **{table: self._circuits(table) for table in CIRCUIT_TABLES},
        }
        self.instances = sweep_blocks
        for blocks in (*self.labels.values(), *self.solvers.values()):
            self.instances = self.instances | blocks

    def block(self, name: str) -> Block:
        """Describe a block of formulas. The built-in circuits can be asked for in any run."""
        builtin = builtin_blocks("table2") | builtin_blocks("tableS1")
        return builtin.get(name) or self.instances[name]

    def circuit_locations(self, name: str) -> dict[str, str]:
        """Say where a block's local files are; any other file is downloaded."""
        wanted = {circuit for circuit, _ in self.block(name)["circuits"]}
        return {file.name: file.location for file in self._local_circuits if file.name in wanted}

    def circuit_source(self) -> str:
        """Name the circuits by what they are, wherever they came from."""
        if self._local_circuits:
            is_whole = {file.name for file in self._local_circuits} == set(hwmcc.checksums())
            return "hwmcc07" if is_whole else "local"
        return self._settings.circuits

    def _sweep(self, count: int, block: int) -> Blocks:
        sweep = self._settings.sweep
        blocks: Blocks = {}
        for n in sweep.variables:
            clauses = clause_counts(n, sweep_alphas(self._settings))
            blocks |= _random_blocks("sweep", sweep.k, n, clauses, count, block)
        return blocks

    def _direct(self, count: int) -> Blocks:
        direct = self._settings.direct_test
        return _random_blocks("direct", 3, direct.variables, (direct.clauses,), count, direct.block)

    def _sizes(self, variables: list[int], alphas: list[float]) -> Blocks:
        k, size = self._settings.sweep.k, self._settings.finite_size
        blocks = {}
        for n in variables if alphas else []:
            points = [
                [m, 0, affordable_count(size.formulas, size.clause_budget, m)]
                for m in clause_counts(n, alphas)
            ]
            blocks[f"size/k{k}-n{n}"] = {"sample": "size", "k": k, "n": n, "points": points}
        return _with_graphs(blocks, 1)

    def _solver_grid(self, sample: str, widths: list[int]) -> Blocks:
        solvers = self._settings.solvers
        blocks: Blocks = {}
        for k in widths:
            for n in solvers.variables:
                clauses = clause_counts(n, solver_alphas(self._settings, k))
                blocks |= _random_blocks(sample, k, n, clauses, solvers.instances, solvers.block)
        return blocks

    def _circuits(self, table: str) -> Blocks:
        if self._settings.circuits == "builtin":
            return builtin_blocks(table)
        files = self._local_circuits or [
            SourceFile(name, "", digest) for name, digest in hwmcc.checksums().items()
        ]
        circuits = [
            [file.name, file.sha256] for file in files if hwmcc.table_of(file.name) == table
        ]
        # Dealt out like cards, since the large circuits are neighbours in name order.
        parts = -(-len(circuits) // _CIRCUITS_PER_BLOCK)
        return {
            f"circuits/{self.circuit_source()}-{table}-{part}": {
                "sample": "files",
                "circuits": circuits[part::parts],
            }
            for part in range(parts)
        }
