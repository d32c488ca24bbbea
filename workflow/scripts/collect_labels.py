from becsat.analysis.collecting import collect_rows
from becsat.artifacts import provenance, write_table
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    write_table(snakemake.output[0], collect_rows(snakemake.input), provenance({}, snakemake.input))
