SHOWN = {name: files for name, files in EXHIBITS.items() if name != "inputs" or config["inputs"]}
FOR_THE_PAGE = {
    **SHOWN,
    **LEDGER,
    "twin_unsat": ["reports/evidence/twin_unsat.cnf"],
    "twin_sat": ["reports/evidence/twin_sat.cnf"],
    "own_files": ["reports/inputs.csv", "results/inputs/all.parquet"] if config["inputs"] else [],
}


rule write_page:
    """The report, as one HTML page; and what the terminal and `compare` say of the run."""
    input:
        **FOR_THE_PAGE,
        traces="results/examples/traces.json",
        comparison="results/comparison.parquet",
    output:
        page="reports/report.html",
        # A call may take its settings from this file, so it stays in place while the job runs.
        config=update("reports/config.yaml"),
        conclusions=output_files("conclusions", ".csv"),
        summary="results/summary.json",
    localrule: True
    params:
        config=config,
        exhibits=list(SHOWN),
        notices=notices(settings),
        circuit_source=plan.circuit_source(),
        passed_over=lambda wildcards: plan.passed_over,
        paths={"receipts": in_this_run("results/receipts")},
    shell:
        call("report.page:write_page", data=[REFERENCE_FOLDER / "conclusions.csv"])
