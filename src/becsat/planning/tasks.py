"""Each rule's task. It holds only the settings that the job depends on, so no other reruns it."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from becsat import published
from becsat.config.schema import Settings
from becsat.config.sources import SourceFile
from becsat.formulas import hwmcc
from becsat.graphs.model import Model
from becsat.graphs.sampling import clause_counts
from becsat.planning.plan import Plan, size_blocks, study_block
from becsat.solvers import table
from becsat.stages import tasks as t

if TYPE_CHECKING:
    from becsat.stages.analyses import FamilyTask, OccupationTask
    from becsat.stages.graph_controls import ControlTask

_PLAYER_FILES, _PLAYER_BYTES = 20, 4096


def _by_k(values: dict[int, float]) -> dict[str, float]:
    return {str(k): value for k, value in values.items()}


def _user_file(file: SourceFile) -> t.UserFile:
    return {"name": file.name, "sha256": file.sha256}


def _paths(files: list[SourceFile]) -> dict[str, str]:
    return {file.name: file.path for file in files}


class Tasks:
    def __init__(self, settings: Settings, plan: Plan) -> None:
        self.settings = settings
        self.plan = plan

    def instances(self, block: str) -> t.InstanceTask:
        return {"seed": self.settings.seed, "block": self.plan.random[block]}

    def download(self) -> t.DownloadTask:
        return {"source": hwmcc.SOURCE}

    def circuits(self, block: str) -> t.CircuitTask:
        encoding = self.settings.encoding
        return {
            "encoding": {"frames": encoding.frames, "three_cnf": encoding.three_cnf},
            "block": self.plan.circuit_block(block),
            "paths": self.plan.circuit_paths(block),
        }

    def growing(self) -> t.Growing:
        return {"seed": self.settings.seed, "model": self.settings.model.changed().recorded()}

    def graphs(self, block: str) -> t.GraphTask:
        return {**self.growing(), "block": self.plan.graphs[block.partition("/")[0]][block]}

    def readings(self, block: str) -> t.ReadingTask:
        return self._models(self.settings.reading_models(), self.plan.graphs["readings"][block])

    def scan(self) -> t.ReadingTask:
        scan = self.settings.scan
        block: t.RandomBlock = {**study_block("scan", scan), "graphs": scan.graphs}
        return self._models(self.settings.scan_models(), block)

    def anatomy(self) -> t.AnatomyTask:
        changed = self.settings.model.changed
        variants = {
            "run": changed(),
            "paper's theta": changed(theta=Model().theta),
            "theta 1": changed(theta=1),
            "random first": changed(first_clause="random"),
            "fittest first": changed(first_clause="fittest"),
        }
        return self._variants(variants, [study_block("anatomy", self.settings.anatomy)])

    def graph_controls(self) -> "ControlTask":
        """Each textbook network grows twice: once as a yardstick, and once to be judged by it."""
        changed = self.settings.model.changed
        ignoring = {
            "ignored: run": changed(constant_fitness=True),
            "ignored: paper's theta": changed(constant_fitness=True, theta=Model().theta),
            "ignored: theta 1": changed(constant_fitness=True, theta=1),
        }
        return {
            **self.growing(),
            "block": study_block("anatomy", self.settings.anatomy),
            "textbooks": {"bose": True, "bose again": True, "plain": False, "plain again": False},
            "variants": {name: model.recorded() for name, model in ignoring.items()},
        }

    def direct_formulas(self) -> t.InstanceTask:
        direct = self.settings.direct_test
        points = [[direct.clauses, 0, direct.formulas]]
        block: t.RandomBlock = {"sample": "direct", "k": 3, "n": direct.variables, "points": points}
        return {"seed": self.settings.seed, "block": block}

    def arrival(self) -> t.AnatomyTask:
        size = self.settings.arrival
        changed = self.settings.model.changed
        variants = {order: changed(arrival=order) for order in ("closest", "random")}
        return self._variants(
            variants, [*size_blocks(3, size, size.variables, size.alpha).values()]
        )

    def twins(self) -> t.TwinTask:
        twins = self.settings.twins
        return {
            **self.growing(),
            "block": {**study_block("twins", twins), "graphs": twins.graphs},
            "swaps": twins.swaps,
            "conflicts": self.settings.labels.conflicts_3sat,
        }

    def appendix(self) -> t.AppendixTask:
        figures = {
            name: (example.algorithm, example.variables, list(example.clauses))
            for name, example in published.APPENDIX.items()
        }
        return {**self.growing(), "figures": figures}

    def typical(self) -> t.TypicalTask:
        typical = self.settings.typical
        return {
            **self.growing(),
            "k": self.settings.sweep.k,
            "variables": typical.variables,
            "alpha": typical.alpha,
            "formulas": typical.formulas,
        }

    def traces(self) -> t.TraceTask:
        small = [file for file in self.plan.inputs.values() if file.size <= _PLAYER_BYTES]
        shown = small[:_PLAYER_FILES]
        return {
            **self.growing(),
            "options": self._options() if shown else None,
            "files": [_user_file(file) for file in shown],
            "paths": _paths(shown),
        }

    def solvers(self, block: str) -> t.SolverTask:
        """Only random formulas get the short runs."""
        short = table.solvers_on("grid-short") if block in self.plan.random else ()
        return {**self.solving(table.solvers_on("grid"), short), "block": self.plan.block(block)}

    def fresh(self, name: str) -> t.FreshTask:
        if name in self.plan.retest:
            return {**self.solving([table.CHAINSAT, table.NLC]), "block": self.plan.retest[name]}
        block = self.plan.fresh[name]
        solvers = list(table.solvers_on("fresh"))
        if block["k"] in self.settings.replication.second_chainsat_k:
            solvers.append(table.AGAIN)
        if block["sample"] == "short":
            return {**self.solving([], solvers), "block": block}
        return {**self.solving(solvers), "block": block}

    def solver_controls(self) -> t.SampleTask:
        return {**self.solving([], [table.LONGER, table.AGAIN]), "blocks": self.plan.short_3sat()}

    def raised_chances(self) -> t.SampleTask:
        """One formula of each cell shows so large an effect."""
        widths = [k for k in self.settings.solvers.k if k > 3]
        blocks = [block for k in widths for block in self.plan.grid_start(k, 1)]
        return {**self.solving([table.EAGER]), "blocks": blocks}

    def encodings(self, block: str) -> t.EncodingsTask:
        return {**self.solving(table.solvers_on("encodings")), **self.circuits(block)}

    def marks(self) -> t.SampleTask:
        marks = self.settings.marks
        blocks: list[t.RandomBlock] = [
            {"sample": "marks", "k": k, "n": marks.variables, "points": [[m, 0, marks.formulas]]}
            for k in self.settings.solvers.k
            for m in clause_counts(marks.variables, [self.settings.sat_threshold[k]])
        ]
        return {**self.solving(table.STEERED), "blocks": blocks}

    def labels(self, name: str) -> t.LabelTask:
        is_easy = name in self.plan.random and self.plan.random[name]["k"] <= 3
        key = "conflicts_3sat" if is_easy else "conflicts"
        conflicts = getattr(self.settings.labels, key)
        return {
            "budget_key": f"labels.{key}",
            "conflicts": conflicts,
            "block": self.plan.block(name),
        }

    def inputs(self, files: list[SourceFile]) -> t.InputTask:
        return {
            **self.solving(table.PUBLIC),
            "options": self._options(),
            "files": [_user_file(file) for file in files],
            "paths": _paths(files),
        }

    def classes(self) -> t.ClassTask:
        classes = self.settings.classes
        return {"classes": {"partial_bec": classes.partial_bec, "full_bec": classes.full_bec}}

    def fits(self) -> t.FitTask:
        return {"degree": self.settings.fit.degree}

    def occupation(self) -> "OccupationTask":
        return {**self.growing(), "bootstrap": self.settings.bootstrap}

    def families(self) -> "FamilyTask":
        return {"three_cnf": self.settings.encoding.three_cnf}

    def _models(self, models: list[Model], block: t.RandomBlock) -> t.ReadingTask:
        recorded = [model.recorded() for model in models]
        return {"seed": self.settings.seed, "models": recorded, "block": block}

    def _variants(self, variants: dict[str, Model], blocks: list[t.RandomBlock]) -> t.AnatomyTask:
        recorded = {name: model.recorded() for name, model in variants.items()}
        return {"seed": self.settings.seed, "variants": recorded, "blocks": blocks}

    def solving(self, full: Iterable[str], short: Sequence[str] = ()) -> t.Solving:
        solvers = self.settings.solvers
        limits: t.Limits = {
            "cycles": solvers.cycles,
            "p1": _by_k(solvers.p1),
            "p2": _by_k(solvers.p2),
            "probsat_flips_per_cycle": _by_k(solvers.probsat_flips_per_cycle),
        }
        if short:
            limits["short_cycles"] = solvers.short_cycles
        return {
            **self.growing(),
            "limits": limits,
            "full": [table.solver_named(name)._asdict() for name in full],
            "short": [table.solver_named(name)._asdict() for name in short],
        }

    def _options(self) -> t.InputOptions:
        options = self.settings.input_options
        return {
            "frames": options.frames,
            "three_cnf": options.three_cnf,
            "graphs": options.graphs,
            "clause_budget": options.clause_budget,
            "lenient": options.lenient,
            "encoding": options.encoding,
        }
