from becsat.solvers.table import CHAINSAT, NLC

RUN_FILES = block_files("solvers", *plan.solvers.values(), plan.encodings, plan.fresh, plan.retest)


rule solvers:
    """Every solver run, and the tables that join them with their formulas' labels."""
    input:
        RUN_FILES,
        expand("results/solvers/{group}.parquet", group=plan.solvers),


rule run_solvers:
    """Order the clauses of one block of formulas, and run every solver on them."""
    input:
        instances="results/instances/{block}.npz",
    output:
        runs="results/solvers/{block}.npz",
    wildcard_constraints:
        block="(uniform|planted|circuits)/.+",
    priority: 2
    params:
        solving=solving_on_grid,
        block=lambda wildcards: plan.block(wildcards.block),
    shell:
        call("stages.solvers:run_solvers")


rule solve_encodings:
    """Run the solvers on one block of circuits in their other encodings."""
    input:
        downloads=downloads_for,
    output:
        runs="results/solvers/{block}.npz",
    wildcard_constraints:
        block="encodings/.+",
    priority: 2
    params:
        solving=solving(solvers_on("encodings")),
        block=lambda wildcards: plan.circuit_block(wildcards.block),
        paths=lambda wildcards: plan.circuit_paths(wildcards.block),
        encoding=config["encoding"],
    shell:
        call("stages.encodings:solve_encodings")


rule replicate_runs:
    """Run ChainSAT, LC, NLC and the controls on one block of fresh formulas."""
    output:
        runs="results/solvers/{block}.npz",
    wildcard_constraints:
        block="(fresh|short)/.+",
    priority: 1
    params:
        solving=solving_on_fresh,
        block=lambda wildcards: plan.fresh[wildcards.block],
    shell:
        call("stages.solvers:replicate_runs")


rule retest_nlc:
    """Set NLC against ChainSAT once more, on one block of further 4-SAT formulas."""
    output:
        runs="results/solvers/{block}.npz",
    wildcard_constraints:
        block="retest/.+",
    priority: 1
    params:
        solving=solving([CHAINSAT, NLC]),
        block=lambda wildcards: plan.retest[wildcards.block],
    shell:
        call("stages.solvers:replicate_runs")
