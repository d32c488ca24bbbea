from becsat.artifacts import provenance, write_table
from becsat.stages.examples import example_graphs
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values = snakemake.params.settings
    write_table(
        snakemake.output[0], example_graphs(snakemake.wildcards.figure, values), provenance(values)
    )
