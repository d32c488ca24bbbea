"""Where a run keeps its blocks."""

from collections.abc import Iterable

from becsat.config.plan import CIRCUIT_TABLES, Plan, builtin_blocks, encoding_blocks

CAUSES = {
    name: f"results/causes/{'solvers' if name == 'marks' else 'graphs'}/{name}.npz"
    for name in ("twins", "arrival", "scan", "anatomy", "marks")
}
TWIN_FILES = ["reports/evidence/twin_unsat.cnf", "reports/evidence/twin_sat.cnf"]


def block_files(stage: str, *groups: Iterable[str]) -> list[str]:
    return [f"results/{stage}/{name}.npz" for blocks in groups for name in blocks]


def every_block(plan: Plan) -> list[str]:
    """The files whose digests the reference holds."""
    return [
        *block_files("instances", plan.instances),
        *block_files("graphs", *(plan.graphs[study] for study in ("sweep", "direct", "size"))),
        *block_files("readings", plan.graphs["readings"]),
        *block_files("solvers", *plan.solvers.values(), plan.encodings, plan.fresh),
        *block_files("labels", *plan.labels.values(), *plan.solvers.values()),
        *CAUSES.values(),
    ]


def builtin_block_files() -> list[str]:
    """A default run has these circuits, so the reference vouches for them too."""
    blocks = {name: b for table in CIRCUIT_TABLES for name, b in builtin_blocks(table).items()}
    stored = [
        path for stage in ("instances", "solvers", "labels") for path in block_files(stage, blocks)
    ]
    return stored + block_files("solvers", encoding_blocks(blocks))
