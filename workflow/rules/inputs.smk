from becsat.planning.plan import input_batches

# A rule for each batch, since every file has an archive of its own.
for batch, files in input_batches(list(plan.inputs.values())).items():

    rule:
        name:
            f"examine_inputs_{batch}"
        input:
            receipts_of(f"examine_inputs_{batch}"),
        output:
            block_files("inputs", [file.key for file in files]),
        log:
            f"results/logs/inputs/{batch}.log",
        # The cluster's profile cannot list these rules, so they join its group themselves.
        group:
            on_cluster("inputs")
        conda:
            ENVIRONMENT
        resources:
            mem_mb=4000,
            runtime=60,
        params:
            **job("Your files", "stages.inputs:examine_inputs", partial(tasks.inputs, files)),
        shell:
            JOB


rule collect_inputs:
    """Tabulate the user's files."""
    input:
        block_files("inputs", plan.inputs),
        receipts_of("collect_inputs"),
    output:
        "reports/inputs.csv",
        "results/inputs/all.parquet",
    log:
        "results/logs/inputs/all.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Your files", "report.own_files:collect_inputs", tasks.classes),
    shell:
        JOB
