from becsat.solvers.table import AGAIN, CHAINSAT, NLC, solver_named, solvers_on

RUN_FILES = block_files("solvers", *plan.solvers.values(), plan.encodings, plan.fresh, plan.retest)


def solving(full=(), short=()):
    """Say how to run these solvers: for the full number of cycles, and for the short one."""
    keys = ["cycles", "p1", "p2", "probsat_flips_per_cycle"]
    if short:
        keys.append("short_cycles")
    return {
        "seed": config["seed"],
        "model": MODEL,
        "limits": {key: config["solvers"][key] for key in keys},
        "full": [solver_named(name)._asdict() for name in full],
        "short": [solver_named(name)._asdict() for name in short],
    }


rule solvers:
    """Every solver run, and the tables that join them with their formulas' labels."""
    input:
        RUN_FILES,
        expand("results/solvers/{group}.parquet", group=plan.solvers),


def solving_on_grid(wildcards):
    """Only random formulas get the short runs."""
    short = solvers_on("grid-short") if wildcards.block in plan.random else ()
    return solving(solvers_on("grid"), short)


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


def solving_on_fresh(wildcards):
    block = plan.fresh[wildcards.block]
    names = list(solvers_on("fresh"))
    if block["k"] in config["replication"]["second_chainsat_k"]:
        names.append(AGAIN)
    return solving(short=names) if block["sample"] == "short" else solving(names)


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
