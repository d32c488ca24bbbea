"""Cutting a configuration's samples into blocks. The Snakefile reads this, so it imports little."""

from collections.abc import Iterator
from hashlib import sha256
from math import inf

from becsat.config.grids import other_k_alphas, solver_alphas, sweep_alphas
from becsat.config.schema import FiniteSize, Settings, Study
from becsat.config.sources import SourceFile, find_circuits, find_inputs
from becsat.formulas import hwmcc
from becsat.formulas.builtin_circuits import builtin_names
from becsat.graphs.sampling import affordable_count, clause_counts
from becsat.published import BEC_BELOW, LOCUS_VARIABLES
from becsat.stages.instances import CircuitBlock, ModelValues, RandomBlock

Blocks = dict[str, RandomBlock]
CircuitBlocks = dict[str, CircuitBlock]

CIRCUIT_TABLES = ("table2", "tableS1")
_CIRCUITS_PER_BLOCK = 20
_FILES_PER_JOB, _SMALL_FILE_BYTES = 16, 2**16
_PLAYER_FILES, _PLAYER_BYTES = 20, 4096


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


def builtin_blocks(table: str) -> CircuitBlocks:
    circuits = [[name, ""] for name in builtin_names(table)]
    return {f"circuits/builtin-{table}": {"sample": "builtin", "circuits": circuits}}


def encoding_blocks(circuits: CircuitBlocks) -> CircuitBlocks:
    return {name.replace("circuits/", "encodings/"): block for name, block in circuits.items()}


def study_block(sample: str, study: Study) -> RandomBlock:
    points = [[m, 0, study.formulas] for m in clause_counts(study.variables, study.alpha)]
    return {"sample": sample, "k": 3, "n": study.variables, "points": points}


def size_blocks(
    k: int, size: FiniteSize, most_variables: float = inf, alpha_below: float = inf
) -> Blocks:
    alphas = [alpha for alpha in size.alpha if alpha < alpha_below]
    blocks: Blocks = {}
    for n in (n for n in size.variables if n <= most_variables):
        points = [
            [m, 0, affordable_count(size.formulas, size.clause_budget, m)]
            for m in clause_counts(n, alphas)
            if m >= 2  # a link needs two
        ]
        if points:
            blocks[f"size/k{k}-n{n}"] = {"sample": "size", "k": k, "n": n, "points": points}
    return _with_graphs(blocks, 1)


def input_batches(files: list[SourceFile]) -> dict[str, list[SourceFile]]:
    """Let small files share jobs. A new or edited file disturbs only its own."""

    def halve(members: list[SourceFile], bits: str) -> dict[str, list[SourceFile]]:
        if len(members) <= _FILES_PER_JOB or len(bits) == 256:
            return {f"small{bits}": members} if members else {}
        halves: tuple[list, list] = [], []
        for file in members:
            lot = int.from_bytes(sha256(file.name.encode()).digest())
            halves[lot >> len(bits) & 1].append(file)
        return halve(halves[0], bits + "0") | halve(halves[1], bits + "1")

    large = {file.key: [file] for file in files if file.size > _SMALL_FILE_BYTES}
    return large | halve([file for file in files if file.key not in large], "")


class Plan:
    """The blocks of each stage, by name. A block is plain data that fixes a job's results."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        sweep, direct, readings = settings.sweep, settings.direct_test, settings.readings
        size, other_k = settings.finite_size, settings.other_k
        sweep_blocks = self._sweep(sweep.formulas, sweep.block)
        direct_blocks = self._direct(direct.formulas)
        other_k_blocks = self._other_k(other_k.formulas)
        files, self.passed_over = find_inputs(settings.inputs) if settings.inputs else ([], [])
        self.inputs = {file.key: file for file in files}
        is_local = settings.circuits not in ("builtin", "hwmcc07")
        self._local_circuits = find_circuits(settings.circuits) if is_local else []

        self.graphs = {
            "sweep": _with_graphs(sweep_blocks, sweep.graphs),
            "direct": _with_graphs(direct_blocks, sweep.graphs),
            "other_k": _with_graphs(other_k_blocks, other_k.graphs),
            "size": size_blocks(sweep.k, size),
            "readings": _with_graphs(
                self._sweep(readings.formulas, readings.block)
                | self._direct(min(readings.direct_test_formulas, direct.formulas)),
                readings.graphs,
            )
            | size_blocks(sweep.k, size, readings.max_variables, BEC_BELOW),
        }
        self.labels = {
            "sweep": self._sweep(min(settings.labels.formulas, sweep.formulas), sweep.block),
            "direct": direct_blocks,
            "other_k": self._other_k(min(settings.labels.formulas, other_k.formulas)),
        }
        self.grids = {
            "uniform": self._solver_grid("uniform", settings.solvers.k),
            "planted": self._solver_grid("planted", settings.solvers.planted_k),
        }
        self.circuits = {table: self._circuits(table) for table in CIRCUIT_TABLES}
        self.solvers = {
            group: list(blocks) for group, blocks in (self.grids | self.circuits).items()
        }
        self.encodings = encoding_blocks(self.circuits["table2"] | self.circuits["tableS1"])
        self.fresh = self._copies("fresh", settings.replication.grids) | self._short_runs()
        self.retest = self._copies("retest", {4: settings.replication.nlc_4sat_grids})
        self.random = sweep_blocks | other_k_blocks
        for blocks in (*self.labels.values(), *self.grids.values()):
            self.random = self.random | blocks
        self.instances = [*self.random, *self.circuits["table2"], *self.circuits["tableS1"]]
        self.model_graphs, self.model_of = self._other_models()

    def circuit_block(self, name: str) -> CircuitBlock:
        """The built-in circuits can be asked for in any run."""
        blocks: CircuitBlocks = {}
        for table in CIRCUIT_TABLES:
            blocks |= builtin_blocks(table) | self.circuits[table]
        return (blocks | encoding_blocks(blocks))[name]

    def block(self, name: str) -> RandomBlock | CircuitBlock:
        return self.random.get(name) or self.circuit_block(name)

    def is_downloaded(self, name: str) -> bool:
        return self.circuit_block(name)["sample"] == "files" and not self._local_circuits

    def circuit_paths(self, name: str) -> dict[str, str]:
        """Give the places of a block's circuits, if they are in a local folder."""
        wanted = [circuit for circuit, _ in self.circuit_block(name)["circuits"]]
        return {file.name: file.path for file in self._local_circuits if file.name in wanted}

    def circuit_source(self) -> str:
        """Name the circuits by what they are, wherever they came from."""
        if self._local_circuits:
            is_whole = {file.name for file in self._local_circuits} == set(hwmcc.checksums())
            return "hwmcc07" if is_whole else "local"
        return self._settings.circuits

    def player_inputs(self) -> list[SourceFile]:
        """Give the user's files that may be small enough to watch growing."""
        return [file for file in self.inputs.values() if file.size <= _PLAYER_BYTES][:_PLAYER_FILES]

    def whole_direct_test(self) -> RandomBlock:
        direct = self._settings.direct_test
        points = [[direct.clauses, 0, direct.formulas]]
        return {"sample": "direct", "k": direct.k, "n": direct.variables, "points": points}

    def at_threshold(self) -> list[RandomBlock]:
        """Give the formulas on which the marks are watched."""
        marks = self._settings.marks
        return [
            {"sample": "marks", "k": k, "n": marks.variables, "points": [[m, 0, marks.formulas]]}
            for k in self._settings.solvers.k
            for m in clause_counts(marks.variables, [self._settings.sat_threshold[k]])
        ]

    def short_3sat(self) -> list[RandomBlock]:
        """Give the formulas whose short runs decide the claims at k = 3."""
        fresh = [b for b in self.fresh.values() if b["sample"] == "short" and b["k"] == 3]
        return fresh or self.grid_start(3, self._settings.solvers.instances)

    def grid_start(self, k: int, count: int) -> list[RandomBlock]:
        """Give the first formulas of each cell of Table 2's grid, if the run has it for this k."""
        if k not in self._settings.solvers.k:
            return []
        return [
            {"sample": "uniform", "k": k, "n": n, "points": [[m, 0, count] for m in clauses]}
            for n, clauses in self._cells(k).items()
        ]

    def model_labels(self, sample: str) -> list[str]:
        """Give the run's blocks of labels that the other models' formulas of a sample need."""
        grown = [block for block in self.model_graphs.values() if block["sample"] == sample]
        count = max(stop for block in grown for _, _, stop in block["points"])
        return [
            name
            for name, block in self.labels[sample].items()
            if block["n"] == grown[0]["n"] and block["points"][0][1] < count
        ]

    def _other_models(self) -> tuple[Blocks, dict[str, ModelValues]]:
        """Give the blocks, and the model of each. Its name says which, wherever it is listed."""
        settings, study = self._settings, self._settings.other_models
        n = min(settings.sweep.variables, key=lambda n: abs(n - LOCUS_VARIABLES[0]))
        sweep = self._sweep(study.formulas, study.block)
        samples = {name: block for name, block in sweep.items() if block["n"] == n}
        samples |= self._direct(min(study.direct_test_formulas, settings.direct_test.formulas))
        samples = _with_graphs(samples, study.graphs)
        blocks, models = {}, {}
        for model in (settings.model.changed(**option) for option in study.options):
            folder = "_".join(f"{key}-{value}" for key, value in model.changes().items()) or "paper"
            for name, block in samples.items():
                blocks[f"{folder}/{name}"] = block
                models[f"{folder}/{name}"] = model.recorded()
        return blocks, models

    def _sweep(self, count: int, block: int) -> Blocks:
        sweep = self._settings.sweep
        blocks: Blocks = {}
        for n in sweep.variables:
            clauses = clause_counts(n, sweep_alphas(self._settings))
            blocks |= _random_blocks("sweep", sweep.k, n, clauses, count, block)
        return blocks

    def _direct(self, count: int) -> Blocks:
        direct = self._settings.direct_test
        clauses = (direct.clauses,)
        return _random_blocks("direct", direct.k, direct.variables, clauses, count, direct.block)

    def _other_k(self, count: int) -> Blocks:
        study = self._settings.other_k
        blocks: Blocks = {}
        for k in study.k:
            clauses = clause_counts(study.variables, other_k_alphas(self._settings, k))
            blocks |= _random_blocks("other_k", k, study.variables, clauses, count, study.block)
        return blocks

    def _solver_grid(self, sample: str, widths: list[int]) -> Blocks:
        solvers = self._settings.solvers
        blocks: Blocks = {}
        for k in widths:
            for n, clauses in self._cells(k).items():
                blocks |= _random_blocks(sample, k, n, clauses, solvers.instances, solvers.block)
        return blocks

    def _cells(self, k: int) -> dict[int, tuple[int, ...]]:
        alphas = solver_alphas(self._settings, k)
        return {n: clause_counts(n, alphas) for n in self._settings.solvers.variables}

    def _copies(self, sample: str, grids_by_k: dict[int, int]) -> Blocks:
        """Give a block for each n of each copy of the solver grid."""
        blocks: Blocks = {}
        size = self._settings.solvers.instances
        for k, grids in grids_by_k.items():
            for n, clauses in self._cells(k).items() if grids else ():
                for start in range(0, grids * size, size):
                    points = [[m, start, start + size] for m in clauses]
                    name = f"{sample}/k{k}-n{n}-{start}-{start + size}"
                    blocks[name] = {"sample": sample, "k": k, "n": n, "points": points}
        return blocks

    def _short_runs(self) -> Blocks:
        """Deal the formulas of each k out to the grid's cells."""
        blocks: Blocks = {}
        for k, formulas in self._settings.replication.short_formulas.items():
            cells = [(n, m) for n, ms in self._cells(k).items() for m in ms] if formulas else []
            for cell, (n, m) in enumerate(cells[:formulas]):
                empty: RandomBlock = {"sample": "short", "k": k, "n": n, "points": []}
                block = blocks.setdefault(f"short/k{k}-n{n}", empty)
                block["points"].append([m, 0, len(range(cell, formulas, len(cells)))])
        return blocks

    def _circuits(self, table: str) -> CircuitBlocks:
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
