from becsat.artifacts import provenance, read_block, write_block
from becsat.stages.instances import unpack_instances
from becsat.stages.logs import logged
from becsat.stages.solvers import solve_block

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    instances = unpack_instances(read_block(snakemake.input.instances))
    columns = solve_block(instances, values)
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
