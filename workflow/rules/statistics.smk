from becsat.planning.layout import further_runs, study_files


rule statistics:
    """Stage 3: the classes and means of each formula and each point."""
    input:
        expand("results/statistics/{study}_points.parquet", study=plan.graphs),


rule summarize_graphs:
    """Classify the graphs of one study, and average them."""
    input:
        lambda wildcards: graph_files(wildcards.study),
        receipts_of("summarize_graphs"),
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
        **job("Statistics", "stages.summaries:summarize_graphs", lambda study: tasks.classes()),
    shell:
        JOB


rule fit_occupation:
    """Fit links against energy, in our graphs and in the textbook networks."""
    input:
        study_files(tasks)["control_graphs"],
        receipts_of("fit_occupation"),
    output:
        "results/statistics/occupation.parquet",
    log:
        "results/logs/statistics/occupation.log",
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Statistics", "stages.analyses:fit_occupation", tasks.occupation),
    shell:
        JOB


rule measure_gains:
    """Compare each solver with ChainSAT."""
    input:
        "results/solvers/uniform.parquet",
        *further_runs(tasks).values(),
        receipts_of("measure_gains"),
    output:
        "results/statistics/gains.parquet",
    log:
        "results/logs/statistics/gains.log",
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job(
            "Statistics",
            "stages.analyses:measure_gains",
            lambda: {"per_cell": settings.solvers.instances, "blocks": further_runs(tasks)},
        ),
    shell:
        JOB


rule group_circuits:
    """Sum up the runs on circuits, by encoding and family."""
    input:
        "results/solvers/table2.parquet",
        "results/solvers/tableS1.parquet",
        block_files("solvers", plan.encodings),
        receipts_of("group_circuits"),
    output:
        "results/statistics/families.parquet",
    log:
        "results/logs/statistics/families.log",
    priority: 3
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Statistics", "stages.analyses:group_circuits", tasks.families),
    shell:
        JOB
