# A rule for each figure and table of src/becsat/report/catalog.py.
for item in SHOWN:

    rule:
        name:
            f"draw_{item.name}" if item.is_figure else f"tabulate_{item.name}"
        input:
            **{name: f"results/{table}.parquet" for name, table in item.tables.items()},
        output:
            **output_files(item),
        log:
            f"results/logs/report/{item.name}.log",
        conda:
            ENVIRONMENT
        params:
            builder=f"becsat.{item.builder}",
            settings=output_values(item),
            caption=item.caption,
            code=code_of("build_output", item.builder),
        script:
            "../scripts/build_output.py"


rule write_page:
    """Stage 6: the report, as one HTML page."""
    input:
        **{item.name: f"results/report/{item.name}.parquet" for item in SHOWN},
        **{f"{item.name}_png": f"reports/{item.path}.png" for item in SHOWN if item.is_figure},
        **({"files": "results/inputs/all.parquet"} if settings.inputs else {}),
        comparison="results/comparison.parquet",
    output:
        "reports/report.html",
    log:
        "results/logs/report/page.log",
    conda:
        ENVIRONMENT
    params:
        run=lambda wildcards: describe_run(settings, plan),
        code=code_of("write_page"),
    script:
        "../scripts/write_page.py"
