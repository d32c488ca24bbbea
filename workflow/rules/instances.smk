rule instances:
    """Stage 1: the random formulas, and the circuits as formulas."""
    input:
        block_files("instances", plan.instances),


rule generate_instances:
    """Draw one block of random formulas."""
    input:
        receipts_of("generate_instances"),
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
        **job("Formulas", "stages.random_instances:generate_instances", tasks.instances),
    shell:
        JOB


rule fetch_circuits:
    """Download the HWMCC'07 circuits, or take them from the cache."""
    input:
        receipts_of("fetch_circuits"),
    output:
        directory(DOWNLOADS),
    log:
        "results/logs/download.log",
    priority: 5
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Formulas", "stages.fetching:fetch_circuits", tasks.download),
    shell:
        JOB


rule encode_circuits:
    """Build or read one block of circuits, and encode them."""
    input:
        downloads_for,
        receipts_of("encode_circuits"),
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
        **job("Formulas", "stages.circuits:encode_circuits", tasks.circuits),
    shell:
        JOB
