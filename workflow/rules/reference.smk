from becsat.planning.layout import builtin_block_files


rule compare_blocks:
    """Compare this run's blocks with the committed reference, for the report."""
    input:
        every_block(tasks),
        receipts_of("compare_blocks"),
    output:
        "results/comparison.parquet",
    log:
        "results/logs/comparison.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job(
            "Report", "reference.blocks:record_comparison", data=[REFERENCE_FOLDER / "blocks.csv"]
        ),
    shell:
        JOB


rule verify:
    """Read every block again, and fail if one differs from the committed reference."""
    input:
        every_block(tasks),
    log:
        "results/logs/verify.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Report", "reference.blocks:verify"),
    shell:
        JOB


rule reference:
    """Renew reports/reference/ and the findings. It has no output, so git's files are no target."""
    input:
        report_files("csv", "png"),
        "reports/conclusions.csv",
        TWIN_FILES,
        every_block(tasks),
        builtin_block_files(),
    log:
        "results/logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("Report", "reference.publishing:publish", partial(describe_run, tasks)),
    shell:
        JOB
