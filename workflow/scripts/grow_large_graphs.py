from becsat.artifacts import provenance, write_block
from becsat.stages.graphs import summarize_block
from becsat.stages.logs import logged
from becsat.stages.random_instances import generate_instances

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    instances = generate_instances(block, values["seed"])
    columns = summarize_block(instances, [values["model"]], values["seed"], block["graphs"])
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
