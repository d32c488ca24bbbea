"""What each argument of a figure's or table's builder stands for.

An argument is a file under `results/`, a setting, or the numbers of the output of that name.
"""

from collections.abc import Sequence
from typing import Any

from becsat.config.departures import notices
from becsat.config.layout import CAUSES, block_files
from becsat.config.plan import Plan
from becsat.config.schema import Settings
from becsat.report.catalog.entries import OUTPUTS
from becsat.report.outputs import Output
from becsat.stages.tasks import OutputTask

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
    **{f"example_s{number}": f"examples/S{number}" for number in (1, 2, 3, 5)},
    "regrown": "examples/regrown",
    "input_rows": "inputs/all",
}
# An output records these settings under their config keys.
_KEYS = {
    **{key: key for key in ("seed", "bootstrap", "model", "classes", "encoding", "sat_threshold")},
    "fit_degree": "fit.degree",
    "model_theta": "model.theta",
    "circuit_source": "circuit_source",
}


def _files(plan: Plan) -> dict[str, list[str]]:
    return {
        **{name: [output.numbers] for name, output in OUTPUTS.items()},
        **{name: [f"results/{table}.parquet"] for name, table in _TABLES.items()},
        **{f"{name.removesuffix('s')}_rows": [path] for name, path in CAUSES.items()},
        "encoded_runs": block_files("solvers", plan.encodings),
        "fresh_runs": block_files("solvers", plan.fresh),
    }


def _values(settings: Settings, plan: Plan) -> dict[str, Any]:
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
        "per_cell": settings.solvers.instances,
        "scan_key": key,
        "scan_values": [getattr(model, key) for model in settings.scan_models()],
        "circuit_source": plan.circuit_source(),
        "notices": notices(settings),
    }


def output_task(outputs: Sequence[Output], settings: Settings, plan: Plan) -> OutputTask:
    needs = {need for output in outputs for need in output.needs}
    files, values = _files(plan), _values(settings, plan)
    if unknown := needs - files.keys() - values.keys():
        raise KeyError(
            f"a builder takes {', '.join(sorted(unknown))}, which needs.py does not know"
        )
    return {
        "outputs": [output.name for output in outputs],
        "files": {name: paths for name, paths in files.items() if name in needs},
        "values": {name: value for name, value in values.items() if name in needs},
        "keys": {name: key for name, key in _KEYS.items() if name in needs},
    }


def sources_of(task: OutputTask) -> list[str]:
    """Give the files that a job reads and does not make itself."""
    return [
        p for name, paths in task["files"].items() if name not in task["outputs"] for p in paths
    ]
