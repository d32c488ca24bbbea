from becsat.formulas import hwmcc

INSTANCE_FILES = block_files("instances", plan.instances)


rule instances:
    """The random formulas, and the circuits as formulas."""
    input:
        INSTANCE_FILES,


rule generate_instances:
    """Draw one block of random formulas."""
    output:
        instances="results/instances/{block}.npz",
    wildcard_constraints:
        block="(sweep|direct|other_k|uniform|planted)/.+",
    priority: 4
    params:
        seed=config["seed"],
        block=lambda wildcards: plan.random[wildcards.block],
    shell:
        call("stages.random_instances:generate_instances")


rule fetch_circuits:
    """Download the HWMCC'07 circuits, or take them from the cache."""
    output:
        downloads=directory("results/circuits"),
    priority: 5
    localrule: True
    params:
        source=hwmcc.SOURCE,
    shell:
        call("stages.fetching:fetch_circuits")


rule encode_circuits:
    """Build or read one block of circuits, and encode them."""
    input:
        downloads=downloads_for,
    output:
        instances="results/instances/{block}.npz",
    wildcard_constraints:
        block="circuits/.+",
    priority: 4
    params:
        block=lambda wildcards: plan.circuit_block(wildcards.block),
        paths=lambda wildcards: plan.circuit_paths(wildcards.block),
        encoding=config["encoding"],
    shell:
        call("stages.circuits:encode_circuits")
