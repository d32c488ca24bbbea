rule label_formulas:
    """Label one block of formulas SAT, UNSAT or unknown."""
    input:
        "results/instances/{block}.npz",
        solver_runs_for,
        receipts_of("label_formulas"),
    output:
        "results/labels/{block}.npz",
    log:
        "results/logs/labels/{block}.log",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        **job("Labels", "stages.labels:label_formulas", tasks.labels),
    shell:
        JOB


rule collect_labels:
    """Join the labels of the sweep or of the direct test."""
    input:
        lambda wildcards: block_files("labels", plan.labels[wildcards.study]),
        receipts_of("collect_labels"),
    output:
        "results/labels/{study}.parquet",
    log:
        "results/logs/labels/{study}.log",
    wildcard_constraints:
        study="|".join(plan.labels),
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Statistics", "stages.summaries:join_labels"),
    shell:
        JOB
