rule graphs:
    """Stage 2: a degree summary of each graph, and the graphs that are drawn."""
    input:
        [graph_files(study) for study in plan.graphs],
        expand("results/examples/{figure}.parquet", figure=["S1", "S2", "S3", "S5"]),


rule grow_graphs:
    """Grow the graphs of one block of formulas."""
    input:
        instances="results/instances/{block}.npz",
    output:
        "results/graphs/{block}.npz",
    log:
        "results/logs/graphs/{block}.log",
    wildcard_constraints:
        block="(sweep|direct)/.+",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("seed", "model"),
        block=lambda wildcards: plan.graphs[wildcards.block.partition("/")[0]][wildcards.block],
        code=code_of("grow_graphs"),
    script:
        "../scripts/grow_graphs.py"


rule grow_large_graphs:
    """Grow the graphs of one n of the finite-size test. Its formulas are too large to keep."""
    output:
        "results/graphs/{block}.npz",
    log:
        "results/logs/graphs/{block}.log",
    wildcard_constraints:
        block="size/.+",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("seed", "model"),
        block=lambda wildcards: plan.graphs["size"][wildcards.block],
        code=code_of("grow_large_graphs"),
    script:
        "../scripts/grow_large_graphs.py"


rule grow_readings:
    """Grow the graphs of one block under each other reading of the paper."""
    output:
        "results/readings/{block}.npz",
    log:
        "results/logs/readings/{block}.log",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("seed") | {"readings": settings.reading_models()},
        block=lambda wildcards: plan.graphs["readings"][wildcards.block],
        code=code_of("grow_readings"),
    script:
        "../scripts/grow_readings.py"


rule grow_examples:
    """Grow the graphs that one figure draws."""
    output:
        "results/examples/{figure}.parquet",
    log:
        "results/logs/examples/{figure}.log",
    wildcard_constraints:
        figure="S[1235]",
    conda:
        ENVIRONMENT
    params:
        settings=lambda wildcards: settings.pick(
            "seed", "model", *(["typical", "sweep.k"] if wildcards.figure == "S5" else [])
        ),
        code=code_of("grow_examples"),
    script:
        "../scripts/grow_examples.py"
