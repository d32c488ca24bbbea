from becsat.config.description import describe_run
from becsat.config.needs import output_task, sources_of

# A rule for each job of src/becsat/report/catalog/.
for shared in dict.fromkeys(item.job for item in SHOWN):
    items = [item for item in SHOWN if item.job == shared]
    wanted = output_task(items, settings, plan)

    rule:
        name:
            f"report_{shared}"
        input:
            sources_of(wanted),
        output:
            [path for item in items for path in marked_files(item)],
        log:
            f"results/logs/report/{shared}.log",
        # The longest go first, so that the last to end is a short one.
        priority: 2 if shared in ("sweep", "locus", "graphs", "causes") else 0
        localrule: True
        conda:
            ENVIRONMENT
        params:
            **job("report.building:build_outputs", wanted.copy, [item.builder for item in items]),
        shell:
            JOB


rule write_page:
    """Stage 6: the report, as one HTML page; and what the terminal and `compare` say of the run."""
    input:
        [item.numbers for item in SHOWN],
        report_files("csv", "png", "pdf", "tex"),
        TWIN_FILES,
        "results/examples/traces.json",
        "results/comparison.parquet",
        ["results/inputs/all.parquet", "reports/inputs.csv"] if settings.inputs else [],
    output:
        "reports/report.html",
        "reports/config.yaml",
        "results/summary.json",
    log:
        "results/logs/report/page.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("report.page:write_page", partial(describe_run, settings, plan)),
    shell:
        JOB
