from becsat.artifacts import provenance, read_block, write_block
from becsat.stages.graphs import summarize_block
from becsat.stages.instances import unpack_instances
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    instances = unpack_instances(read_block(snakemake.input.instances))
    columns = summarize_block(instances, [values["model"]], values["seed"], block["graphs"])
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
