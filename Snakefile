# Reproduce "Bose-Einstein Condensation in Satisfiability Problems". See README.md.

from snakemake.utils import min_version

min_version("9.27")


include: "workflow/rules/setup.smk"
include: "workflow/rules/jobs.smk"
include: "workflow/rules/instances.smk"
include: "workflow/rules/graphs.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/fits.smk"
include: "workflow/rules/solvers.smk"
include: "workflow/rules/labels.smk"
include: "workflow/rules/inputs.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/reference.smk"
include: "workflow/rules/execution.smk"
include: "workflow/rules/terminal.smk"


report: "workflow/captions/workflow.rst"


# The report, with every figure and table.
rule all:
    default_target: True
    input:
        "reports/report.html",
        "reports/conclusions.csv",
        report_files("csv", "png", "pdf", "tex"),
        TWIN_FILES,
        "reports/inputs.csv" if settings.inputs else [],
