"""What each argument of an exhibit's `build` stands for.

It is a table under `results/`, a study's rows, a setting, or the numbers of another exhibit. The
argument `sources` gives the first three by name, except the fits and the user's files.
"""

from collections import Counter
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, Any

from becsat.config.departures import notices
from becsat.errors import BecsatError
from becsat.planning.layout import block_files, study_files
from becsat.planning.studies import STUDIES
from becsat.planning.tasks import Tasks
from becsat.report.catalog import Entry, catalog, entries_of

if TYPE_CHECKING:
    from becsat.report.building import ExhibitTask

_EVERYTHING = "sources"
# Claims fit their own resamples, and so need not wait for the fits.
_NOT_AMONG_SOURCES = {"curves", "peaks", "input_rows"}
_WRITTEN_BY_THE_PAGE = ("conclusions", "report", "config")
_TABLES = {
    "points": "statistics/sweep_points",
    "sweep": "statistics/sweep_formulas",
    "direct": "statistics/direct_formulas",
    "by_size": "statistics/size_formulas",
    "reading_points": "statistics/readings_points",
    "reading_formulas": "statistics/readings_formulas",
    "curves": "fits/curves",
    "peaks": "fits/peaks",
    "sweep_labels": "labels/sweep",
    "direct_labels": "labels/direct",
    "uniform": "solvers/uniform",
    "planted": "solvers/planted",
    "table2_runs": "solvers/table2",
    "table_s1_runs": "solvers/tableS1",
    "occupation_fits": "statistics/occupation",
    "gains": "statistics/gains",
    "families": "statistics/families",
    "example_s1": "examples/S1",
    "example_s2": "examples/S2",
    "example_s3": "examples/S3",
    "example_s5": "examples/S5",
    "regrown": "examples/regrown",
    "input_rows": "inputs/all",
}
# An exhibit records these settings under their config keys.
_KEYS = {
    **{key: key for key in ("seed", "bootstrap", "model", "classes", "encoding", "sat_threshold")},
    "fit_degree": "fit.degree",
    "model_theta": "model.theta",
    "circuit_source": "circuit_source",
}


def _values(tasks: Tasks) -> dict[str, Any]:
    settings = tasks.settings
    key = settings.scan.parameter
    return {
        "seed": settings.seed,
        "bootstrap": settings.bootstrap,
        "model": settings.model.changed().recorded(),
        "model_theta": settings.model.theta,
        "classes": settings.classes.model_dump(),
        "encoding": settings.encoding.model_dump(),
        "sat_threshold": settings.sat_threshold,
        "fit_degree": settings.fit.degree,
        "scan_key": key,
        "scan_values": [getattr(model, key) for model in settings.scan_models()],
        "circuit_source": tasks.plan.circuit_source(),
        "notices": notices(settings),
    }


def _refuse_collisions(values: dict[str, Any]) -> None:
    owners = [
        *((name, "a table") for name in (*_TABLES, "encoded_runs", _EVERYTHING)),
        *((name, "a setting") for name in values),
        *((name, "a file of the page") for name in _WRITTEN_BY_THE_PAGE),
        *((study.rows, f"the rows of the study {study.rule}") for study in STUDIES),
        *((study.path, f"the block of the study {study.rule}") for study in STUDIES),
        *((entry.name, f"the exhibit {entry.path}") for entry in catalog().values()),
    ]
    for name, count in Counter(name for name, _ in owners).items():
        if count > 1:
            users = " and ".join(owner for own, owner in owners if own == name)
            raise BecsatError(f"the name {name} stands for {users}; rename one")


class Needs:
    def __init__(self, tasks: Tasks) -> None:
        self._values = _values(tasks)
        _refuse_collisions(self._values)
        self._results = {
            **{name: [f"results/{table}.parquet"] for name, table in _TABLES.items()},
            **study_files(tasks),
            "encoded_runs": block_files("solvers", tasks.plan.encodings),
        }
        self._files = self._results | {name: [e.numbers] for name, e in catalog().items()}
        self.entries = entries_of(has_inputs=bool(tasks.settings.inputs))

    def jobs(self) -> dict[str, list[Entry]]:
        """Give each job's exhibits, each after those whose numbers it needs."""
        by_name = {entry.name: entry for entry in self.entries}
        order = TopologicalSorter({e.name: sorted(by_name.keys() & e.needs) for e in self.entries})
        jobs: dict[str, list[Entry]] = {}
        try:
            for name in order.static_order():
                jobs.setdefault(by_name[name].job, []).append(by_name[name])
        except CycleError as error:
            raise BecsatError(
                f"these exhibits need each other: {', '.join(error.args[1])}"
            ) from None
        return jobs

    def _arguments(self, entry: Entry) -> list[str]:
        known = {*self._files, *self._values, _EVERYTHING}
        if unknown := [name for name in entry.needs if name not in {*known, *entry.optional}]:
            raise BecsatError(
                f"the exhibit {entry.path} takes {', '.join(unknown)}, but the workflow can give "
                f"only {', '.join(sorted(known))}"
            )
        return [name for name in entry.needs if name in known]

    def task(self, entries: list[Entry]) -> "ExhibitTask":
        needs = {name for entry in entries for name in self._arguments(entry)}
        if _EVERYTHING in needs:
            needs |= {*self._results, *self._values} - _NOT_AMONG_SOURCES
        return {
            "exhibits": [
                {
                    "declaration": entry.declaration,
                    "arguments": self._arguments(entry),
                    "files": entry.files,
                    "numbers": entry.numbers,
                }
                for entry in entries
            ],
            "files": {name: paths for name, paths in self._files.items() if name in needs},
            "values": {name: value for name, value in self._values.items() if name in needs},
            "keys": {name: key for name, key in _KEYS.items() if name in needs},
        }


def sources_of(task: "ExhibitTask") -> list[str]:
    """Give the files that a job reads and does not make itself."""
    own = {exhibit["numbers"] for exhibit in task["exhibits"]}
    return [path for paths in task["files"].values() for path in paths if path not in own]
