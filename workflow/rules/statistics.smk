rule statistics:
    """The classes and means of each formula and each point."""
    input:
        expand("results/statistics/{sample}_points.parquet", sample=plan.graphs),


rule average_graphs:
    """Classify the graphs of one sample, and average them."""
    input:
        graphs=lambda wildcards: GRAPH_FILES[wildcards.sample],
    output:
        formulas="results/statistics/{sample}_formulas.parquet",
        points="results/statistics/{sample}_points.parquet",
    wildcard_constraints:
        sample="sweep|direct|other_k|size|readings",
    priority: 3
    localrule: True
    params:
        classes=config["classes"],
    shell:
        call("stages.statistics:average_graphs")


rule collect_labels:
    """Join the labels of each sample that grows graphs."""
    input:
        sweep=block_files("labels", plan.labels["sweep"]),
        direct=block_files("labels", plan.labels["direct"]),
        other_k=block_files("labels", plan.labels["other_k"]),
    output:
        sweep="results/labels/sweep.parquet",
        direct="results/labels/direct.parquet",
        other_k="results/labels/other_k.parquet",
    priority: 3
    localrule: True
    shell:
        call("stages.statistics:collect_labels")


rule collect_grid:
    """Join the runs on the solver grid with their formulas' labels."""
    input:
        runs=lambda wildcards: block_files("solvers", plan.grids[wildcards.sample]),
        labels=lambda wildcards: block_files("labels", plan.grids[wildcards.sample]),
    output:
        runs="results/solvers/{sample}.parquet",
    wildcard_constraints:
        sample="uniform|planted",
    priority: 3
    localrule: True
    shell:
        call("stages.statistics:collect_grid")


rule collect_circuits:
    """Join the runs on each table's circuits, and sum them up by encoding and family."""
    input:
        table2_runs=block_files("solvers", plan.circuits["table2"]),
        table2_labels=block_files("labels", plan.circuits["table2"]),
        tableS1_runs=block_files("solvers", plan.circuits["tableS1"]),
        tableS1_labels=block_files("labels", plan.circuits["tableS1"]),
        encoded_runs=block_files("solvers", plan.encodings),
    output:
        table2="results/solvers/table2.parquet",
        tableS1="results/solvers/tableS1.parquet",
        families="results/statistics/families.parquet",
    priority: 3
    localrule: True
    params:
        three_cnf=config["encoding"]["three_cnf"],
    shell:
        call("stages.statistics:collect_circuits")


rule measure_gains:
    """Compare each solver with ChainSAT."""
    input:
        uniform="results/solvers/uniform.parquet",
        fresh=block_files("solvers", plan.fresh),
        controls=CONTROL_RUNS,
        retest=block_files("solvers", plan.retest),
    output:
        gains="results/statistics/gains.parquet",
    priority: 3
    localrule: True
    params:
        per_cell=config["solvers"]["instances"],
    shell:
        call("stages.statistics:measure_gains")


rule fit_occupation:
    """Fit Bose's law and the classical one to the links of our graphs and of the controls."""
    input:
        networks=block_files("causes/graphs", OCCUPATION),
    output:
        fits="results/statistics/occupation.parquet",
    priority: 3
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
        bootstrap=config["bootstrap"],
    shell:
        call("stages.statistics:fit_occupation")


rule judge_other_models:
    """Test each other model for a bend, and for a sign of satisfiability."""
    input:
        graphs=MODEL_FILES,
        sweep_labels=block_files("labels", plan.model_labels("sweep")),
        direct_labels=block_files("labels", plan.model_labels("direct")),
        feature_rows="results/causes/formulas/features.npz",
    output:
        tests="results/statistics/other_models.parquet",
    priority: 3
    localrule: True
    params:
        seed=config["seed"],
        sweep_k=config["sweep"]["k"],
        sat_threshold=config["sat_threshold"],
    shell:
        call("stages.other_models:judge_other_models")
