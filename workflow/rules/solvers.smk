rule solvers:
    """Stage 5: every solver run, with the label of its formula."""
    input:
        expand("results/solvers/{group}.parquet", group=plan.solvers),
        block_files("solvers", plan.encodings, plan.fresh, plan.retest),


rule run_solvers:
    """Order the clauses of one block of formulas, and run every solver on them."""
    input:
        "results/instances/{block}.npz",
        receipts_of("run_solvers"),
    output:
        "results/solvers/{block}.npz",
    log:
        "results/logs/solvers/{block}.log",
    wildcard_constraints:
        block="(uniform|planted|circuits)/.+",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("Solvers", "stages.solvers:run_solvers", tasks.solvers),
    shell:
        JOB


rule solve_encodings:
    """Run the solvers on one block of circuits in their other encodings."""
    input:
        downloads_for,
        receipts_of("solve_encodings"),
    output:
        "results/solvers/{block}.npz",
    log:
        "results/logs/solvers/{block}.log",
    wildcard_constraints:
        block="encodings/.+",
    priority: 2
    conda:
        ENVIRONMENT
    params:
        **job("Solvers", "stages.encodings:solve_encodings", tasks.encodings),
    shell:
        JOB


rule replicate_runs:
    """Run ChainSAT, LC, NLC and the controls on one block of fresh formulas."""
    input:
        receipts_of("replicate_runs"),
    output:
        "results/solvers/{block}.npz",
    log:
        "results/logs/solvers/{block}.log",
    wildcard_constraints:
        block="(fresh|short|retest)/.+",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        **job("Solvers", "stages.solvers:replicate_runs", tasks.fresh),
    shell:
        JOB


rule collect_runs:
    """Join the runs on one group of formulas."""
    input:
        lambda wildcards: block_files("solvers", plan.solvers[wildcards.group]),
        lambda wildcards: block_files("labels", plan.solvers[wildcards.group]),
        receipts_of("collect_runs"),
    output:
        "results/solvers/{group}.parquet",
    log:
        "results/logs/solvers/{group}.log",
    wildcard_constraints:
        group="|".join(plan.solvers),
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Statistics", "stages.summaries:join_runs"),
    shell:
        JOB
