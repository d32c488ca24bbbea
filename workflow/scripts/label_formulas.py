from becsat.artifacts import provenance, read_block, write_block
from becsat.stages.instances import unpack_instances
from becsat.stages.labels import label_block
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    instances = unpack_instances(read_block(snakemake.input.instances))
    (conflicts,) = values.values()
    columns = label_block(instances, conflicts, *map(read_block, snakemake.input.runs))
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
