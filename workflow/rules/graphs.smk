GRAPH_FILES = {
    sample: block_files("readings" if sample == "readings" else "graphs", blocks)
    for sample, blocks in plan.graphs.items()
}


rule graphs:
    """A summary of each graph's links, and the graphs that are drawn."""
    input:
        list(GRAPH_FILES.values()),
        expand("results/examples/{figure}.parquet", figure=["S1", "S2", "S3", "S5"]),


rule grow_graphs:
    """Grow the graphs of one block of the sweep, the direct test or the other k."""
    input:
        instances="results/instances/{block}.npz",
    output:
        graphs="results/graphs/{block}.npz",
    wildcard_constraints:
        block="(sweep|direct|other_k)/.+",
    priority: 1
    params:
        seed=config["seed"],
        model=MODEL,
        block=lambda wildcards: plan.graphs[wildcards.block.partition("/")[0]][wildcards.block],
    shell:
        call("stages.graphs:grow_graphs")


rule grow_large_graphs:
    """Grow the graphs of the finite-size test, whose formulas are too large to store."""
    output:
        graphs="results/graphs/{block}.npz",
    wildcard_constraints:
        block="size/.+",
    priority: 1
    params:
        seed=config["seed"],
        model=MODEL,
        block=lambda wildcards: plan.graphs["size"][wildcards.block],
    shell:
        call("stages.graphs:grow_large_graphs")


rule grow_readings:
    """Grow the graphs of one block under each other reading of the paper."""
    output:
        graphs="results/readings/{block}.npz",
    priority: 1
    params:
        seed=config["seed"],
        models=settings.reading_models(),
        block=lambda wildcards: plan.graphs["readings"][wildcards.block],
    shell:
        call("stages.graphs:grow_readings")


rule grow_appendix:
    """Grow graphs of the formulas that the paper's appendix prints."""
    output:
        S1="results/examples/S1.parquet",
        S2="results/examples/S2.parquet",
        S3="results/examples/S3.parquet",
        regrown="results/examples/regrown.parquet",
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
    shell:
        call("stages.examples:grow_appendix")


rule grow_typical:
    """Find the typical graphs of Figure S5."""
    output:
        S5="results/examples/S5.parquet",
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
        k=config["sweep"]["k"],
        typical=config["typical"],
    shell:
        call("stages.examples:grow_typical")


rule trace_graphs:
    """Record the growth of a few small graphs, for the page's player."""
    output:
        traces="results/examples/traces.json",
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
        checksums={file.name: file.sha256 for file in plan.player_inputs()},
        paths={file.name: file.path for file in plan.player_inputs()},
        options=config["input_options"] if plan.player_inputs() else {},
    shell:
        call("stages.traces:trace_graphs")
