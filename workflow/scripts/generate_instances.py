from becsat.artifacts import provenance, write_block
from becsat.stages.instances import pack_instances
from becsat.stages.logs import logged
from becsat.stages.random_instances import generate_instances

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    columns = pack_instances(generate_instances(block, values["seed"]))
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
