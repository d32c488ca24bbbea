"""What a report says about the run that made it."""

import platform
from importlib import metadata
from typing import TYPE_CHECKING

from becsat.config.departures import notices
from becsat.planning.tasks import Tasks

if TYPE_CHECKING:
    from becsat.report.page import RunDescription

_PACKAGES = (
    "becsat", "snakemake", "numba", "numpy", "scipy", "pandas", "pyarrow", "networkx",
    "matplotlib", "seaborn", "python-sat",
)  # fmt: skip


def describe_run(tasks: Tasks) -> "RunDescription":
    return {
        "config": tasks.settings.model_dump(),
        "notices": notices(tasks.settings),
        "circuit_source": tasks.plan.circuit_source(),
        "passed_over": tasks.plan.passed_over,
        "versions": {"python": platform.python_version()} | {p: _version(p) for p in _PACKAGES},
    }


def _version(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "not installed"
