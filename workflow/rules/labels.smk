rule label_formulas:
    """Label one block of formulas SAT, UNSAT or unknown."""
    input:
        instances="results/instances/{block}.npz",
        runs=solver_runs_for,
    output:
        "results/labels/{block}.npz",
    log:
        "results/logs/labels/{block}.log",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        settings=label_budget,
        block=lambda wildcards: plan.block(wildcards.block),
        code=code_of("label_formulas"),
    script:
        "../scripts/label_formulas.py"


rule collect_labels:
    """Join the labels of the sweep or of the direct test."""
    input:
        lambda wildcards: block_files("labels", plan.labels[wildcards.study]),
    output:
        "results/labels/{study}.parquet",
    log:
        "results/logs/labels/{study}.log",
    wildcard_constraints:
        study="|".join(plan.labels),
    conda:
        ENVIRONMENT
    params:
        code=code_of("collect_labels"),
    script:
        "../scripts/collect_labels.py"
