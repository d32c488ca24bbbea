LABEL_FILES = block_files("labels", *plan.labels.values(), *plan.solvers.values())


rule labels:
    """Whether each formula is satisfiable."""
    input:
        LABEL_FILES,


def runs_on(wildcards):
    """The runs that may have solved a block's formulas; the sweep's get none."""
    if wildcards.block.startswith(("sweep/", "direct/")):
        return []
    return block_files("solvers", [wildcards.block])


def budget_for(wildcards):
    is_3sat = wildcards.block in plan.random and plan.random[wildcards.block]["k"] <= 3
    key = "conflicts_3sat" if is_3sat else "conflicts"
    return {key: config["labels"][key]}


rule label_formulas:
    """Label one block of formulas SAT, UNSAT or unknown."""
    input:
        instances="results/instances/{block}.npz",
        runs=runs_on,
    output:
        labels="results/labels/{block}.npz",
    priority: 1
    params:
        labels=budget_for,
        block=lambda wildcards: plan.block(wildcards.block),
    shell:
        call("stages.labels:label_formulas")
