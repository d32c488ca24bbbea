"""Each rule's task. It holds only the settings that the job depends on, so no other reruns it."""

from becsat.config.plan import Plan, size_blocks, study_block
from becsat.config.schema import Settings
from becsat.config.sources import SourceFile
from becsat.formulas import hwmcc
from becsat.graphs.model import Model
from becsat.graphs.sampling import clause_counts
from becsat.solvers.names import PAPER_SOLVERS, SECOND_CHAINSAT, SHUFFLED_CONTROL
from becsat.stages import tasks as t

_PLAYER_FILES, _PLAYER_BYTES = 20, 4096


def _by_k(values: dict[int, float]) -> dict[str, float]:
    return {str(k): value for k, value in values.items()}


def _user_file(file: SourceFile) -> t.UserFile:
    return {"name": file.name, "path": file.path, "sha256": file.sha256}


class Tasks:
    def __init__(self, settings: Settings, plan: Plan) -> None:
        self._settings, self._plan = settings, plan

    def instances(self, block: str) -> t.InstanceTask:
        return {"seed": self._settings.seed, "block": self._plan.random[block]}

    def download(self) -> t.DownloadTask:
        return {"source": hwmcc.SOURCE}

    def circuits(self, block: str) -> t.CircuitTask:
        encoding = self._settings.encoding
        return {
            "encoding": {"frames": encoding.frames, "three_cnf": encoding.three_cnf},
            "block": self._plan.circuit_block(block),
            "paths": self._plan.circuit_paths(block),
        }

    def growing(self) -> t.Growing:
        return {"seed": self._settings.seed, "model": self._settings.model.changed().recorded()}

    def graphs(self, block: str) -> t.GraphTask:
        return {**self.growing(), "block": self._plan.graphs[block.partition("/")[0]][block]}

    def readings(self, block: str) -> t.ReadingTask:
        return self._models(self._settings.reading_models(), self._plan.graphs["readings"][block])

    def scan(self) -> t.ReadingTask:
        scan = self._settings.scan
        block: t.RandomBlock = {**study_block("scan", scan), "graphs": scan.graphs}
        return self._models(self._settings.scan_models(), block)

    def anatomy(self) -> t.AnatomyTask:
        changed = self._settings.model.changed
        variants = {
            "run": changed(),
            "paper's theta": changed(theta=Model().theta),
            "theta 1": changed(theta=1),
            "random first": changed(first_clause="random"),
            "fittest first": changed(first_clause="fittest"),
        }
        return self._variants(variants, [study_block("anatomy", self._settings.anatomy)])

    def arrival(self) -> t.AnatomyTask:
        size, changed = self._settings.arrival, self._settings.model.changed
        variants = {order: changed(arrival=order) for order in ("closest", "random")}
        return self._variants(
            variants, [*size_blocks(3, size, size.variables, size.alpha).values()]
        )

    def twins(self) -> t.TwinTask:
        twins = self._settings.twins
        return {
            **self.growing(),
            "block": {**study_block("twins", twins), "graphs": twins.graphs},
            "swaps": twins.swaps,
            "conflicts": self._settings.labels.conflicts_3sat,
        }

    def typical(self) -> t.TypicalTask:
        typical = self._settings.typical
        return {
            **self.growing(),
            "k": self._settings.sweep.k,
            "variables": typical.variables,
            "alpha": typical.alpha,
            "formulas": typical.formulas,
        }

    def traces(self) -> t.TraceTask:
        small = [file for file in self._plan.inputs.values() if file.size <= _PLAYER_BYTES]
        files = [_user_file(file) for file in small[:_PLAYER_FILES]]
        return {**self.growing(), "options": self._options() if files else None, "files": files}

    def solvers(self, block: str) -> t.SolverTask:
        """Only random formulas get the short runs."""
        return {**self._solving(block in self._plan.random), "block": self._plan.block(block)}

    def fresh(self, name: str) -> t.FreshTask:
        block, solvers = self._plan.fresh[name], [*PAPER_SOLVERS, SHUFFLED_CONTROL]
        solvers += [SECOND_CHAINSAT] * (block["k"] in self._settings.replication.second_chainsat_k)
        return {**self._solving(block["sample"] == "short"), "block": block, "solvers": solvers}

    def encodings(self, block: str) -> t.EncodingsTask:
        return {**self._solving(), **self.circuits(block)}

    def marks(self) -> t.MarksTask:
        n, formulas = self._settings.marks.variables, self._settings.marks.formulas
        blocks: list[t.RandomBlock] = [
            {"sample": "marks", "k": k, "n": n, "points": [[m, 0, formulas]]}
            for k in self._settings.solvers.k
            for m in clause_counts(n, [self._settings.sat_threshold[k]])
        ]
        return {**self._solving(), "blocks": blocks}

    def labels(self, name: str) -> t.LabelTask:
        is_easy = name in self._plan.random and self._plan.random[name]["k"] <= 3
        key = "conflicts_3sat" if is_easy else "conflicts"
        conflicts = getattr(self._settings.labels, key)
        return {
            "budget_key": f"labels.{key}",
            "conflicts": conflicts,
            "block": self._plan.block(name),
        }

    def inputs(self, files: list[SourceFile]) -> t.InputTask:
        return {**self._solving(), "options": self._options(), "files": [*map(_user_file, files)]}

    def classes(self) -> t.ClassTask:
        classes = self._settings.classes
        return {"classes": {"partial_bec": classes.partial_bec, "full_bec": classes.full_bec}}

    def fits(self) -> t.FitTask:
        return {"degree": self._settings.fit.degree}

    def _models(self, models: list[Model], block: t.RandomBlock) -> t.ReadingTask:
        recorded = [model.recorded() for model in models]
        return {"seed": self._settings.seed, "models": recorded, "block": block}

    def _variants(self, variants: dict[str, Model], blocks: list[t.RandomBlock]) -> t.AnatomyTask:
        recorded = {name: model.recorded() for name, model in variants.items()}
        return {"seed": self._settings.seed, "variants": recorded, "blocks": blocks}

    def _solving(self, has_short_runs: bool = False) -> t.Solving:
        solvers = self._settings.solvers
        limits: t.Limits = {
            "cycles": solvers.cycles,
            "p1": _by_k(solvers.p1),
            "p2": _by_k(solvers.p2),
            "probsat_flips_per_cycle": _by_k(solvers.probsat_flips_per_cycle),
        }
        if has_short_runs:
            limits["short_cycles"] = solvers.short_cycles
        return {**self.growing(), "limits": limits}

    def _options(self) -> t.InputOptions:
        options = self._settings.input_options
        return {
            "frames": options.frames,
            "three_cnf": options.three_cnf,
            "graphs": options.graphs,
            "clause_budget": options.clause_budget,
            "lenient": options.lenient,
            "encoding": options.encoding,
        }
