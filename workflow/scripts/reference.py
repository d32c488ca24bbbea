from becsat.report.publishing import publish_reference
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    blocks = [*snakemake.input.blocks, *snakemake.input.builtin]
    publish_reference(snakemake.input.outputs, blocks, snakemake.params.run)
