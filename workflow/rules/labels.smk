LABEL_FILES = block_files("labels", *plan.labels.values(), *plan.solvers.values())


rule labels:
    """Whether each formula is satisfiable."""
    input:
        LABEL_FILES,


rule label_formulas:
    """Label one block of formulas SAT, UNSAT or unknown."""
    input:
        instances="results/instances/{block}.npz",
        runs=runs_on,
    output:
        labels="results/labels/{block}.npz",
    priority: 3
    params:
        labels=budget_for,
        block=lambda wildcards: plan.block(wildcards.block),
    shell:
        call("stages.labels:label_formulas")
