from becsat.analysis.fits import fit_points
from becsat.artifacts import provenance, read_table, write_table
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values = snakemake.params.settings
    curves, peaks = fit_points(read_table(snakemake.input.points), values["fit.degree"])
    metadata = provenance(values, snakemake.input)
    write_table(snakemake.output.curves, curves, metadata)
    write_table(snakemake.output.peaks, peaks, metadata)
