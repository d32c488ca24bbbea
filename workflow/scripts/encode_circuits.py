from becsat.artifacts import provenance, write_block
from becsat.stages.circuits import encode_circuits
from becsat.stages.instances import pack_instances
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values, block = snakemake.params.settings, snakemake.params.block
    columns = pack_instances(
        encode_circuits(block, snakemake.params.locations, **values["encoding"])
    )
    write_block(snakemake.output[0], columns, provenance(values, snakemake.input, block))
