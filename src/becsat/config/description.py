"""What a report says about the run that made it."""

import platform
from importlib import metadata

from becsat.config.plan import Plan
from becsat.config.schema import Settings
from becsat.stages.tasks import RunDescription

_PACKAGES = (
    "becsat", "snakemake", "numba", "numpy", "scipy", "pandas", "pyarrow", "networkx",
    "matplotlib", "python-sat",
)  # fmt: skip


def describe_run(settings: Settings, plan: Plan) -> RunDescription:
    return {
        "config": settings.model_dump(),
        "circuit_source": plan.circuit_source(),
        "passed_over": plan.passed_over,
        "versions": {"python": platform.python_version()} | {p: _version(p) for p in _PACKAGES},
    }


def _version(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "not installed"
