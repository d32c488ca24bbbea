from becsat.artifacts import provenance, write_block
from becsat.stages.inputs import examine_file
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values, file = snakemake.params.settings, snakemake.params.file
    columns = examine_file(file["name"], file["location"], values)
    write_block(snakemake.output[0], columns, provenance(values, block={"sha256": file["sha256"]}))
