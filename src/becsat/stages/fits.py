"""The polynomial fits of the sweep."""

from becsat.analysis.fits import fit_points
from becsat.stages.tasks import FitTask
from becsat.storage.artifacts import provenance, read_table, write_table


def fit_curves(task: FitTask, sources: list[str], targets: list[str]) -> None:
    """The targets are the curves and the peaks of their second derivatives."""
    metadata = provenance({"fit.degree": task["degree"]}, sources)
    tables = fit_points(read_table(sources[0]), task["degree"])
    for target, table in zip(targets, tables, strict=True):
        write_table(target, table, metadata)
