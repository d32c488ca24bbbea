from becsat.config.plan import CIRCUIT_TABLES, builtin_blocks, encoding_blocks

EVERY_BLOCK = [
    *INSTANCE_FILES,
    *(path for files in GRAPH_FILES.values() for path in files),
    *RUN_FILES,
    *LABEL_FILES,
    *STUDY_FILES,
]
# The reference also vouches for the blocks that only a default run has.
BUILTIN = [builtin_blocks(table) for table in CIRCUIT_TABLES]
DEFAULT_BLOCKS = [
    *block_files("instances", *BUILTIN),
    *block_files("solvers", *BUILTIN, *map(encoding_blocks, BUILTIN)),
    *block_files("labels", *BUILTIN),
    "results/default/causes/solvers/controls.npz",
]


rule compare_blocks:
    """Compare this run's blocks with the committed reference, for the page."""
    input:
        blocks=EVERY_BLOCK,
    output:
        comparison="results/comparison.parquet",
    localrule: True
    shell:
        call("reference.blocks:record_comparison", data=[REFERENCE_FOLDER / "blocks.csv"])


rule verify:
    """Read every block again, and fail if one differs from the committed reference."""
    input:
        blocks=EVERY_BLOCK,
    localrule: True
    shell:
        call("reference.blocks:verify")


rule run_default_controls:
    """Without fresh formulas, a default run has the solvers' controls on its own grid."""
    output:
        runs="results/default/causes/solvers/controls.npz",
    params:
        solving=solving(short=[LONGER, AGAIN]),
        blocks=default_control_blocks,
    shell:
        call("stages.solvers:run_on_sample")


rule reference:
    """Renew reports/reference/ and the findings. It has no output, so git's files are no target."""
    input:
        reports=[*report_files(".csv", ".png", ".cnf"), "reports/conclusions.csv"],
        blocks=EVERY_BLOCK + DEFAULT_BLOCKS,
    localrule: True
    params:
        config=config,
        circuit_source=plan.circuit_source(),
        paths={"receipts": in_this_run("results/receipts"), "reports": in_this_run("reports/")},
    shell:
        call("reference.publishing:publish")
