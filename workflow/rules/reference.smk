from becsat.config.layout import builtin_block_files


rule compare_blocks:
    """Compare this run's blocks with the committed reference, for the report."""
    input:
        every_block(plan),
    output:
        "results/comparison.parquet",
    log:
        "results/logs/comparison.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("reference.blocks:record_comparison"),
        reference=fingerprint(ROOT / "reports" / "reference" / "blocks.csv"),
    shell:
        JOB


rule verify:
    """Read every block again, and fail if one differs from the committed reference."""
    input:
        every_block(plan),
    log:
        "results/logs/verify.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("reference.blocks:verify"),
    shell:
        JOB


rule reference:
    """Renew reports/reference/ and the findings. It has no output, so git's files are no target."""
    input:
        report_files("csv", "png"),
        TWIN_FILES,
        every_block(plan),
        builtin_block_files(),
    log:
        "results/logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        **job("reference.publishing:publish", partial(describe_run, settings, plan)),
    shell:
        JOB
