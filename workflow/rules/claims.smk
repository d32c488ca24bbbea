from becsat.config.departures import notices

LEDGER = {
    "claims": output_files("claims", ".csv"),
    "claim_parts": output_files("evidence/claim_parts", ".csv"),
    "controls": output_files("evidence/controls", ".csv"),
    "checks": output_files("evidence/checks", ".csv"),
    "reading_verdicts": output_files("evidence/reading_verdicts", ".csv"),
}


rule claims:
    """The ledger: a verdict on each claim."""
    input:
        list(LEDGER.values()),


rule judge_claims:
    """Give each claim of src/becsat/claims its verdict. The inputs are the claims' `Evidence`."""
    input:
        sweep="results/statistics/sweep_formulas.parquet",
        direct="results/statistics/direct_formulas.parquet",
        other_k="results/statistics/other_k_formulas.parquet",
        by_size="results/statistics/size_formulas.parquet",
        reading_formulas="results/statistics/readings_formulas.parquet",
        sweep_labels="results/labels/sweep.parquet",
        direct_labels="results/labels/direct.parquet",
        other_k_labels="results/labels/other_k.parquet",
        occupation_fits="results/statistics/occupation.parquet",
        uniform="results/solvers/uniform.parquet",
        gains="results/statistics/gains.parquet",
        families="results/statistics/families.parquet",
        example_s1="results/examples/S1.parquet",
        example_s2="results/examples/S2.parquet",
        regrown="results/examples/regrown.parquet",
        twin_rows="results/causes/graphs/twins.npz",
        anatomy_rows="results/causes/graphs/anatomy.npz",
        control_graphs="results/causes/graphs/controls.npz",
        distance_rows="results/causes/graphs/distances.npz",
        feature_rows="results/causes/formulas/features.npz",
    output:
        **LEDGER,
    priority: 1
    localrule: True
    params:
        seed=config["seed"],
        model=MODEL,
        reading_models=settings.reading_models(),
        sweep_k=config["sweep"]["k"],
        sat_threshold=config["sat_threshold"],
        classes=config["classes"],
        degree=config["fit"]["degree"],
        bootstrap=config["bootstrap"],
        circuit_source=plan.circuit_source(),
        notices=notices(settings),
    shell:
        call("stages.claims:judge_claims")
