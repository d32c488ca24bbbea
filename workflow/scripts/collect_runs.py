from becsat.analysis.collecting import collect_runs
from becsat.artifacts import provenance, write_table
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    runs = collect_runs(snakemake.input.runs, snakemake.input.labels)
    write_table(snakemake.output[0], runs, provenance({}, snakemake.input))
