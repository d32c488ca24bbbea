# Reproduce "Bose-Einstein Condensation in Satisfiability Problems".
# docs/architecture.md follows one figure and one verdict from here to the page.

from snakemake.utils import min_version

min_version("9.27")


# The checked `config` and the `plan` of blocks; then `call`, by which a rule names its function.
include: "workflow/rules/setup.smk"
include: "workflow/rules/common.smk"
# The stages, in order.
include: "workflow/rules/instances.smk"
include: "workflow/rules/graphs.smk"
include: "workflow/rules/solvers.smk"
include: "workflow/rules/labels.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/statistics.smk"
include: "workflow/rules/fits.smk"
include: "workflow/rules/claims.smk"
include: "workflow/rules/exhibits.smk"
include: "workflow/rules/inputs.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/reference.smk"


report: "workflow/captions/workflow.rst"


# The report, with every figure and table.
rule all:
    default_target: True
    input:
        rules.write_page.output,
        report_files(".csv", ".png", ".pdf", ".tex", ".cnf"),


# Plumbing, once all rules are known: logs and receipts, then cores, clusters and the terminal.
include: "workflow/rules/jobs.smk"
include: "workflow/rules/execution.smk"
