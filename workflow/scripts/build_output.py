from becsat.report.building import build_output
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    tables, paths = dict(snakemake.input.items()), dict(snakemake.output.items())
    build_output(snakemake.params.builder, tables, snakemake.params.settings, paths)
