# The figures and tables. The output `figure4` is built by src/becsat/exhibits/figure4.py, whose
# function takes its rule's inputs and params by name. Starting Python and seaborn costs as much as
# drawing three figures, so those that read the same tables share a rule. Each also has its line
# in src/becsat/report/contents.py. If a rule has the param `model`, its figures say on their face
# where that is not the paper's.

BUILD_EXHIBITS = call("stages.exhibits:build_exhibits", builds_exhibits=True)


rule exhibits:
    """Every figure and table."""
    input:
        lambda wildcards: [path for files in SHOWN.values() for path in files],


rule draw_phase_diagram:
    """The sweep with its fits."""
    input:
        points="results/statistics/sweep_points.parquet",
        curves="results/fits/curves.parquet",
        peaks="results/fits/peaks.parquet",
    output:
        figure2=figure_files("figures/figure2"),
        figure3=figure_files("figures/figure3"),
        figure4=figure_files("figures/figure4"),
        figure5=figure_files("figures/figure5"),
        figure6=figure_files("figures/figure6"),
        figureS4=figure_files("figures/figureS4"),
    priority: 2
    localrule: True
    params:
        model=MODEL,
        sat_threshold=config["sat_threshold"],
    shell:
        BUILD_EXHIBITS


rule draw_examples:
    """One link, and single graphs."""
    input:
        example_s1="results/examples/S1.parquet",
        example_s2="results/examples/S2.parquet",
        example_s3="results/examples/S3.parquet",
        example_s5="results/examples/S5.parquet",
    output:
        figure1=figure_files("figures/figure1"),
        figureS1=figure_files("figures/figureS1"),
        figureS2=figure_files("figures/figureS2"),
        figureS3=figure_files("figures/figureS3"),
        figureS5=figure_files("figures/figureS5"),
    priority: 2
    localrule: True
    params:
        model=MODEL,
    shell:
        BUILD_EXHIBITS


rule draw_solvers:
    """LC and NLC against ChainSAT and probSAT, and how long they are steered."""
    input:
        uniform="results/solvers/uniform.parquet",
        gains="results/statistics/gains.parquet",
        mark_rows="results/causes/solvers/marks.npz",
    output:
        figure7=figure_files("figures/figure7"),
        figure8=figure_files("figures/figure8"),
        replication=figure_files("evidence/replication"),
        solver_pairs=figure_files("evidence/solver_pairs"),
        best_solver=figure_files("evidence/best_solver"),
        marks=figure_files("evidence/marks"),
    priority: 2
    localrule: True
    params:
        model=MODEL,
    shell:
        BUILD_EXHIBITS


rule draw_threshold_tests:
    """The graphs beside satisfiability."""
    input:
        points="results/statistics/sweep_points.parquet",
        sweep="results/statistics/sweep_formulas.parquet",
        direct="results/statistics/direct_formulas.parquet",
        reading_formulas="results/statistics/readings_formulas.parquet",
        sweep_labels="results/labels/sweep.parquet",
        direct_labels="results/labels/direct.parquet",
        feature_rows="results/causes/formulas/features.npz",
        other_k="results/statistics/other_k_formulas.parquet",
        other_k_labels="results/labels/other_k.parquet",
    output:
        answer=figure_files("evidence/answer"),
        ground_truth=figure_files("evidence/ground_truth"),
        direct_test=figure_files("evidence/direct_test"),
        locus=figure_files("evidence/locus"),
        other_k=figure_files("evidence/other_k"),
    priority: 2
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
        bootstrap=config["bootstrap"],
        sat_threshold=config["sat_threshold"],
    shell:
        BUILD_EXHIBITS


rule draw_studies:
    """The graphs at larger sizes and under other readings, and the studies of graphs."""
    input:
        points="results/statistics/sweep_points.parquet",
        sweep="results/statistics/sweep_formulas.parquet",
        by_size="results/statistics/size_formulas.parquet",
        reading_formulas="results/statistics/readings_formulas.parquet",
        reading_points="results/statistics/readings_points.parquet",
        occupation_fits="results/statistics/occupation.parquet",
        twin_rows="results/causes/graphs/twins.npz",
        arrival_rows="results/causes/graphs/arrival.npz",
    output:
        finite_size=figure_files("evidence/finite_size"),
        head_start=figure_files("evidence/head_start"),
        readings=figure_files("evidence/readings"),
        occupation=figure_files("evidence/occupation"),
        winner_energy=figure_files("evidence/winner_energy"),
        twins=figure_files("evidence/twins"),
        arrival=figure_files("evidence/arrival"),
    priority: 2
    localrule: True
    params:
        model=MODEL,
        fit=config["fit"],
        sat_threshold=config["sat_threshold"],
    shell:
        BUILD_EXHIBITS


rule draw_scan:
    """One option of the model against α."""
    input:
        scan_rows="results/causes/graphs/scan.npz",
    output:
        scan=figure_files("evidence/scan"),
    priority: 2
    localrule: True
    params:
        # The legend gives the option that is scanned.
        model={key: value for key, value in MODEL.items() if key != settings.scan.parameter},
        classes=config["classes"],
        scan_key=config["scan"]["parameter"],
        scan_models=settings.scan_models(),
    shell:
        BUILD_EXHIBITS


rule draw_other_models:
    """The two tests of the threshold, under each of `other_models.options`."""
    input:
        model_tests="results/statistics/other_models.parquet",
    output:
        other_models=figure_files("evidence/other_models"),
    priority: 2
    localrule: True
    shell:
        BUILD_EXHIBITS


rule tabulate_dictionary:
    """Table 1, shown on one graph."""
    input:
        example_s1="results/examples/S1.parquet",
    output:
        table1=table_files("table1", latex=True),
    localrule: True
    shell:
        BUILD_EXHIBITS


rule tabulate_solvers:
    """The solvers on each kind of formula."""
    input:
        uniform="results/solvers/uniform.parquet",
        planted="results/solvers/planted.parquet",
        table2_runs="results/solvers/table2.parquet",
        table_s1_runs="results/solvers/tableS1.parquet",
        encoded_runs=block_files("solvers", plan.encodings),
        eager_runs=EAGER_RUNS,
        families="results/statistics/families.parquet",
    output:
        table2=table_files("table2", latex=True),
        tableS1=table_files("tableS1", latex=True),
        solver_arms=table_files("evidence/solver_arms"),
        sign_tests=table_files("evidence/sign_tests"),
        circuits=table_files("evidence/circuits"),
    localrule: True
    params:
        encoding=config["encoding"],
        circuit_source=plan.circuit_source(),
    shell:
        BUILD_EXHIBITS


rule tabulate_further_measures:
    """The numbers behind the claims that no figure shows."""
    input:
        claim_parts="results/report/claim_parts.parquet",
    output:
        further_measures=table_files("evidence/further_measures"),
    localrule: True
    shell:
        BUILD_EXHIBITS


rule tabulate_ceiling:
    """The bound on Table 2's counts, which needs no run."""
    output:
        ceiling=table_files("evidence/ceiling"),
    localrule: True
    shell:
        BUILD_EXHIBITS
