from becsat.analysis.statistics import formula_means, point_means
from becsat.artifacts import provenance, write_table
from becsat.graphs.phases import Classes
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values = snakemake.params.settings
    formulas = formula_means(snakemake.input, Classes(**values["classes"]))
    metadata = provenance(values, snakemake.input)
    write_table(snakemake.output.formulas, formulas, metadata)
    write_table(snakemake.output.points, point_means(formulas), metadata)
