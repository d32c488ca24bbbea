rule solvers:
    """Stage 5: every solver run, with the label of its formula."""
    input:
        expand("results/solvers/{group}.parquet", group=plan.solvers),


rule run_solvers:
    """Order the clauses of one block of formulas, and run every solver on them."""
    input:
        instances="results/instances/{block}.npz",
    output:
        "results/solvers/{block}.npz",
    log:
        "results/logs/solvers/{block}.log",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        settings=solver_values,
        block=lambda wildcards: plan.block(wildcards.block),
        code=code_of("run_solvers"),
    script:
        "../scripts/run_solvers.py"


rule collect_runs:
    """Join the runs on one group of formulas."""
    input:
        runs=lambda wildcards: block_files("solvers", plan.solvers[wildcards.group]),
        labels=lambda wildcards: block_files("labels", plan.solvers[wildcards.group]),
    output:
        "results/solvers/{group}.parquet",
    log:
        "results/logs/solvers/{group}.log",
    wildcard_constraints:
        group="|".join(plan.solvers),
    conda:
        ENVIRONMENT
    params:
        code=code_of("collect_runs"),
    script:
        "../scripts/collect_runs.py"
