"""Where a run keeps its blocks."""

from collections.abc import Iterable

from becsat.planning.plan import CIRCUIT_TABLES, builtin_blocks, encoding_blocks
from becsat.planning.studies import STUDIES
from becsat.planning.tasks import Tasks


def block_files(stage: str, *groups: Iterable[str]) -> list[str]:
    return [f"results/{stage}/{name}.npz" for blocks in groups for name in blocks]


def study_files(tasks: Tasks) -> dict[str, list[str]]:
    """Give each study's block, if this run has it, under the name of its rows."""
    return {study.rows: [study.path] if study.is_wanted(tasks) else [] for study in STUDIES}


def further_runs(tasks: Tasks) -> dict[str, list[str]]:
    """Give the blocks beyond Table 2's that the solvers' gains come from."""
    return {
        "fresh": block_files("solvers", tasks.plan.fresh),
        "controls": study_files(tasks)["control_runs"],
        "retest": block_files("solvers", tasks.plan.retest),
    }


def every_block(tasks: Tasks) -> list[str]:
    """The files whose digests the reference holds."""
    plan = tasks.plan
    return [
        *block_files("instances", plan.instances),
        *block_files("graphs", *(plan.graphs[study] for study in ("sweep", "direct", "size"))),
        *block_files("readings", plan.graphs["readings"]),
        *block_files("solvers", *plan.solvers.values(), plan.encodings, plan.fresh, plan.retest),
        *block_files("labels", *plan.labels.values(), *plan.solvers.values()),
        *(study.path for study in STUDIES if study.is_wanted(tasks)),
    ]


def builtin_block_files() -> list[str]:
    """A default run has these circuits, so the reference vouches for them too."""
    blocks = {name: b for table in CIRCUIT_TABLES for name, b in builtin_blocks(table).items()}
    stored = [
        path for stage in ("instances", "solvers", "labels") for path in block_files(stage, blocks)
    ]
    return stored + block_files("solvers", encoding_blocks(blocks))
