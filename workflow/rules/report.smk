from becsat.planning.description import describe_run
from becsat.planning.needs import Needs, sources_of

try:
    needs = Needs(tasks)
    exhibit_jobs = {name: (entries, needs.task(entries)) for name, entries in needs.jobs().items()}
except BecsatError as error:
    sys.exit(f"Error: {error}")

# A rule for each job that the modules of src/becsat/exhibits/ name.
for shared, (entries, wanted) in exhibit_jobs.items():

    rule:
        name:
            f"report_{shared}"
        input:
            sources_of(wanted),
            receipts_of(f"report_{shared}"),
        output:
            [path for entry in entries for path in marked_files(entry)],
        log:
            f"results/logs/report/{shared}.log",
        # Those that draw go first, so that the last to end is a short one.
        priority: 2 if any("png" in entry.kinds for entry in entries) else 0
        localrule: True
        conda:
            ENVIRONMENT
        params:
            **job("Report", "report.building:build_exhibits", wanted.copy, declarations(entries)),
        shell:
            JOB


rule write_page:
    """Stage 6: the report, as one HTML page; and what the terminal and `compare` say of the run."""
    input:
        [entry.numbers for entry in needs.entries],
        report_files("csv", "png", "pdf", "tex"),
        TWIN_FILES,
        "results/examples/traces.json",
        "results/comparison.parquet",
        ["results/inputs/all.parquet", "reports/inputs.csv"] if settings.inputs else [],
        receipts_of("write_page"),
    output:
        "reports/report.html",
        "reports/config.yaml",
        "reports/conclusions.csv",
        "results/report/conclusions.parquet",
        "results/summary.json",
    log:
        "results/logs/report/page.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job(
            "Report",
            "report.page:write_page",
            partial(describe_run, tasks),
            also=declarations(needs.entries),
            data=[REFERENCE_FOLDER / "conclusions.csv"],
        ),
    shell:
        JOB
