rule instances:
    """Stage 1: the random formulas, and the circuits as formulas."""
    input:
        block_files("instances", plan.instances),


rule generate_instances:
    """Draw one block of random formulas."""
    output:
        "results/instances/{block}.npz",
    log:
        "results/logs/instances/{block}.log",
    wildcard_constraints:
        block="(sweep|direct|uniform|planted)/.+",
    priority: 3
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("seed"),
        block=lambda wildcards: plan.block(wildcards.block),
        code=code_of("generate_instances"),
    script:
        "../scripts/generate_instances.py"


rule encode_circuits:
    """Build, fetch or read one block of circuits, and encode them."""
    output:
        "results/instances/{block}.npz",
    log:
        "results/logs/instances/{block}.log",
    wildcard_constraints:
        block="circuits/.+",
    priority: 4
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("encoding"),
        block=lambda wildcards: plan.block(wildcards.block),
        locations=lambda wildcards: plan.circuit_locations(wildcards.block),
        code=code_of("encode_circuits"),
    script:
        "../scripts/encode_circuits.py"
