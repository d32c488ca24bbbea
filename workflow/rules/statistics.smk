rule statistics:
    """Stage 3: the classes and means of each formula and each point."""
    input:
        expand("results/statistics/{study}_points.parquet", study=plan.graphs),


rule summarize_graphs:
    """Classify the graphs of one study, and average them."""
    input:
        lambda wildcards: graph_files(wildcards.study),
    output:
        "results/statistics/{study}_formulas.parquet",
        "results/statistics/{study}_points.parquet",
    log:
        "results/logs/statistics/{study}.log",
    wildcard_constraints:
        study="|".join(plan.graphs),
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("stages.summaries:summarize_graphs", lambda study: tasks.classes()),
    shell:
        JOB
