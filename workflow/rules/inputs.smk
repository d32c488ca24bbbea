from becsat.config.plan import input_batches

# A rule for each batch, since every file has an archive of its own.
for batch, files in input_batches(list(plan.inputs.values())).items():

    rule:
        name:
            f"examine_inputs_{batch}"
        output:
            block_files("inputs", [file.key for file in files]),
        log:
            f"results/logs/inputs/{batch}.log",
        # The cluster's profile cannot list these rules, so they join its group themselves.
        group:
            lambda wildcards: "inputs" if workflow.group_settings.group_components else None
        conda:
            ENVIRONMENT
        resources:
            mem_mb=4000,
            runtime=60,
        params:
            **job("stages.inputs:examine_inputs", partial(tasks.inputs, files)),
        shell:
            JOB


rule collect_inputs:
    """Tabulate the user's files."""
    input:
        block_files("inputs", plan.inputs),
    output:
        "reports/inputs.csv",
        "results/inputs/all.parquet",
    log:
        "results/logs/inputs/all.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("report.tables.inputs:collect_inputs", tasks.classes),
    shell:
        JOB
