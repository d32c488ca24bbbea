rule statistics:
    """Stage 3: the classes and means of each formula and each point."""
    input:
        expand("results/statistics/{study}_points.parquet", study=plan.graphs),


rule summarize_graphs:
    """Classify the graphs of one study, and average them."""
    input:
        lambda wildcards: graph_files(wildcards.study),
    output:
        formulas="results/statistics/{study}_formulas.parquet",
        points="results/statistics/{study}_points.parquet",
    log:
        "results/logs/statistics/{study}.log",
    wildcard_constraints:
        study="|".join(plan.graphs),
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("classes"),
        code=code_of("summarize_graphs"),
    script:
        "../scripts/summarize_graphs.py"
