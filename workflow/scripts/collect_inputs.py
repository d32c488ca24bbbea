from becsat.analysis.inputs import inputs_table
from becsat.artifacts import provenance, write_table
from becsat.graphs.phases import Classes
from becsat.report.saving import save_csv
from becsat.stages.logs import logged

with logged(snakemake.log[0]):
    values = snakemake.params.settings
    table = inputs_table(snakemake.input, Classes(**values["classes"]))
    save_csv(table, snakemake.output.csv)
    write_table(snakemake.output.numbers, table, provenance(values, snakemake.input))
    print("passed over, as neither DIMACS nor AIGER:", snakemake.params.passed_over)
