from becsat.analysis.reference import compare_blocks
from becsat.artifacts import provenance, write_table
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    write_table(
        snakemake.output[0], compare_blocks(snakemake.input), provenance({}, snakemake.input)
    )
