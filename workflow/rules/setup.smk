# Load and check the configuration, and plan the blocks.

import sys
from functools import partial
from pathlib import Path

ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).resolve().parents[1]
# Snakemake would take braces in this file's path for a wildcard.
ENVIRONMENT = None if {"{", "}"} & set(str(ROOT)) else "../../envs/environment.yaml"

# Snakemake has put the clone on the import path, where a user's script may have any name.
sys.path[:] = [folder for folder in sys.path if Path(folder).resolve() != ROOT]
# A checkout runs its own source, even if another copy of becsat is installed.
if (ROOT / "src" / "becsat").is_dir():
    sys.path.insert(0, str(ROOT / "src"))

from becsat.config.arguments import refuse_repeats
from becsat.config.loading import load_settings
from becsat.config.overrides import typed_overrides
from becsat.errors import BecsatError
from becsat.planning.layout import block_files, every_block
from becsat.planning.plan import Plan
from becsat.planning.studies import TWIN_FILES
from becsat.planning.tasks import Tasks
from becsat.runtime.bundle import REFERENCE_FOLDER
from becsat.runtime.receipts import DOWNLOADS

try:
    refuse_repeats(sys.argv[1:] if workflow.is_main_process else [])
    overrides = typed_overrides(config, workflow.config_settings)
    settings = load_settings(ROOT, Path.cwd(), overrides, workflow.config_settings.configfiles)
    plan = Plan(settings)
except BecsatError as error:
    sys.exit(f"Bad configuration: {error}")
tasks = Tasks(settings, plan)


def graph_files(study):
    return block_files("readings" if study == "readings" else "graphs", plan.graphs[study])


def report_files(*kinds):
    return [path for entry in needs.entries for kind, path in entry.files.items() if kind in kinds]


def declarations(entries):
    return [entry.declaration for entry in entries]


def marked_files(entry):
    """An exhibit's files, with the main one marked for `snakemake --report`."""
    main, *others = entry.files.values()
    labels = {"Output": entry.label or entry.name, "Title": entry.title}
    marked = report(main, category="The paper" if entry.label else "Ours", labels=labels)
    return [marked, *others, entry.numbers]


def downloads_for(wildcards):
    # The task holds each file's checksum, so a newer copy changes nothing.
    return [ancient(DOWNLOADS)] if plan.is_downloaded(wildcards.block) else []


def stored_instances_for(wildcards):
    return block_files("instances", {wildcards.block} & plan.random.keys())


def solver_runs_for(wildcards):
    """The runs that may have solved a block's formulas; the sweep's get none."""
    is_run = not wildcards.block.startswith(("sweep", "direct"))
    return block_files("solvers", [wildcards.block] if is_run else [])
