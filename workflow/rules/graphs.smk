rule graphs:
    """Stage 2: a degree summary of each graph, and the graphs that are drawn."""
    input:
        [graph_files(study) for study in plan.graphs],
        expand("results/examples/{figure}.parquet", figure=["S1", "S2", "S3", "S5"]),


rule grow_graphs:
    """Grow the graphs of one block. The finite-size test's formulas are too large to store."""
    input:
        stored_instances_for,
        receipts_of("grow_graphs"),
    output:
        "results/graphs/{block}.npz",
    log:
        "results/logs/graphs/{block}.log",
    wildcard_constraints:
        block="(sweep|direct|size)/.+",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        **job("Graphs", "stages.graphs:grow_graphs", tasks.graphs),
    shell:
        JOB


rule grow_readings:
    """Grow the graphs of one block under each other reading of the paper."""
    input:
        receipts_of("grow_readings"),
    output:
        "results/readings/{block}.npz",
    log:
        "results/logs/readings/{block}.log",
    priority: 1
    conda:
        ENVIRONMENT
    params:
        **job("Graphs", "stages.graphs:grow_readings", tasks.readings),
    shell:
        JOB


rule grow_appendix:
    """Grow graphs of the formulas that the paper's appendix prints."""
    input:
        receipts_of("grow_appendix"),
    output:
        expand("results/examples/{name}.parquet", name=["S1", "S2", "S3", "regrown"]),
    log:
        "results/logs/examples/appendix.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Graphs", "stages.examples:grow_appendix", tasks.appendix),
    shell:
        JOB


rule grow_typical:
    """Find the typical graphs of Figure S5."""
    input:
        receipts_of("grow_typical"),
    output:
        "results/examples/S5.parquet",
    log:
        "results/logs/examples/typical.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Graphs", "stages.examples:grow_typical", tasks.typical),
    shell:
        JOB


rule trace_graphs:
    """Record the growth of a few small graphs, for the report's player."""
    input:
        receipts_of("trace_graphs"),
    output:
        "results/examples/traces.json",
    log:
        "results/logs/examples/traces.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Graphs", "stages.traces:trace_graphs", tasks.traces),
    shell:
        JOB
