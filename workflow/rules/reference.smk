localrules:
    verify,
    reference,


rule compare_blocks:
    """Compare this run's blocks with the committed reference, for the report."""
    input:
        every_block(),
    output:
        "results/comparison.parquet",
    log:
        "results/logs/comparison.log",
    conda:
        ENVIRONMENT
    params:
        reference=fingerprint(ROOT / "reports" / "reference" / "blocks.csv"),
        code=code_of("compare_blocks"),
    script:
        "../scripts/compare_blocks.py"


rule verify:
    """Read every block again, and fail if one differs from the committed reference."""
    input:
        every_block(),
    log:
        "results/logs/verify.log",
    conda:
        ENVIRONMENT
    script:
        "../scripts/verify.py"


rule reference:
    """Replace reports/reference/ with this run. It has no output, so git's files are no target."""
    input:
        outputs=report_files("csv", "png"),
        blocks=every_block(),
        # The default run uses these circuits, so the reference vouches for them too.
        builtin=[
            block_files(stage, *map(builtin_blocks, CIRCUIT_TABLES))
            for stage in ("instances", "solvers", "labels")
        ],
    log:
        "results/logs/reference.log",
    conda:
        ENVIRONMENT
    params:
        run=lambda wildcards: describe_run(settings, plan),
    script:
        "../scripts/reference.py"
