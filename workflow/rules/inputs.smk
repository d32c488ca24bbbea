# The user's own files.

from becsat.config.plan import input_batches
from becsat.solvers.table import PUBLIC

# Every file has an archive of its own, and no wildcard can stand for a batch's varying number.
for batch, files in input_batches(list(plan.inputs.values())).items():

    rule:
        name:
            f"examine_inputs_{batch}"
        output:
            archives=block_files("inputs", [file.key for file in files]),
        # The cluster's profile cannot list these rules, so they join its group themselves.
        group:
            lambda wildcards: "inputs" if workflow.group_settings.group_components else None
        resources:
            mem_mb=4000,
            runtime=60,
        params:
            checksums={file.name: file.sha256 for file in files},
            paths={file.name: file.path for file in files},
            options=config["input_options"],
            solving=solving(PUBLIC),
        shell:
            call("stages.inputs:examine_inputs")


rule collect_inputs:
    """Tabulate the user's files."""
    input:
        archives=input_archives,
    output:
        csv="reports/inputs.csv",
        table="results/inputs/all.parquet",
    localrule: True
    params:
        classes=config["classes"],
    shell:
        call("stages.statistics:collect_inputs")


rule draw_inputs:
    """Each of the user's files beside random formulas of its own shape."""
    input:
        input_rows="results/inputs/all.parquet",
    output:
        inputs=figure_files("figures/inputs"),
    priority: 2
    localrule: True
    params:
        model=MODEL,
    shell:
        BUILD_EXHIBITS
