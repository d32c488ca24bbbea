rule examine_input:
    """Read one of the user's files, grow its graphs and run the solvers on it."""
    output:
        "results/inputs/{key}.npz",
    log:
        "results/logs/inputs/{key}.log",
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick(
            "seed",
            "model",
            "input_options",
            "solvers.cycles",
            "solvers.p1",
            "solvers.p2",
            "solvers.probsat_flips_per_cycle",
        ),
        file=lambda wildcards: plan.inputs[wildcards.key]._asdict(),
        code=code_of("examine_input"),
    script:
        "../scripts/examine_input.py"


rule collect_inputs:
    """Tabulate the user's files."""
    input:
        block_files("inputs", plan.inputs),
    output:
        csv="reports/inputs.csv",
        numbers="results/inputs/all.parquet",
    log:
        "results/logs/inputs/all.log",
    conda:
        ENVIRONMENT
    params:
        settings=settings.pick("classes"),
        passed_over=lambda wildcards: plan.passed_over,
        code=code_of("collect_inputs"),
    script:
        "../scripts/collect_inputs.py"
