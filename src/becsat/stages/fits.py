"""The polynomial fits of the sweep."""

from becsat.analysis.fits import fit_points
from becsat.plumbing.storage.artifacts import provenance, read_table, write_table
from becsat.plumbing.storage.files import Files


def fit_curves(input: Files, output: Files, degree: int) -> None:
    curves, peaks = fit_points(read_table(input.points), degree)
    metadata = provenance({"fit.degree": degree}, [input.points])
    write_table(output.curves, curves, metadata)
    write_table(output.peaks, peaks, metadata)
