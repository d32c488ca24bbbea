# Load and check the configuration, plan the blocks, and say how a job is called.

import json
import os
import sys
from functools import partial
from pathlib import Path

from snakemake.settings.types import DeploymentMethod

ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).resolve().parents[1]
# Snakemake would take braces in this file's path for a wildcard.
ENVIRONMENT = None if {"{", "}"} & set(str(ROOT)) else "../../envs/environment.yaml"

# A checkout runs its own source, even if another copy of becsat is installed.
if (ROOT / "src" / "becsat").is_dir():
    sys.path.insert(0, str(ROOT / "src"))

from becsat.config.arguments import refuse_repeats
from becsat.config.layout import CAUSES, TWIN_FILES, block_files, every_block
from becsat.config.loading import load_settings
from becsat.config.plan import DOWNLOADS, Plan
from becsat.config.tasks import Tasks
from becsat.errors import BecsatError
from becsat.report.catalog.entries import outputs_of
from becsat.runtime.fingerprint import fingerprint, source_of

try:
    refuse_repeats(sys.argv[1:] if workflow.is_main_process else [])
    settings = load_settings(ROOT, Path.cwd(), config, workflow.overwrite_configfiles or ())
    plan = Plan(settings)
except BecsatError as error:
    sys.exit(f"Bad configuration: {error}")
tasks = Tasks(settings, plan)
SHOWN = outputs_of(has_inputs=bool(settings.inputs))

# Jobs are shell commands, since `script:` takes longer to start and fails where Python's path has
# a space. The two paths are variables, so that moving the folder reruns nothing.
uses_conda = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
os.environ.update(
    BECSAT_PYTHON="python" if uses_conda else sys.executable,
    BECSAT_JOB=str(ROOT / "workflow" / "scripts" / "job.py"),
)
JOB = (
    'exec "$BECSAT_PYTHON" "$BECSAT_JOB" {params.stage} {log:q} {output:q} -- {input:q}'
    " <<< {params.task:q}"
)


# Snakemake 9.27's rate limiter starts one more repeating timer after each job, which costs a long
# run a fifth of its CPU time. No option turns it off. A limit other than the default one stays.
onstart:
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


def job(stage, task=lambda *_: None, also=()):
    """Give a rule's params: its function, its task by wildcards, and a hash of all its code."""
    return {
        "stage": stage,
        "task": lambda wildcards: json.dumps(task(*wildcards)),
        "code": lambda wildcards: fingerprint(*map(source_of, (stage, *also))),
    }


def graph_files(study):
    return block_files("readings" if study == "readings" else "graphs", plan.graphs[study])


def report_files(*kinds):
    return [path for item in SHOWN for kind, path in item.files.items() if kind in kinds]


def marked_files(item):
    """An output's files, with the main one marked for `snakemake --report`."""
    main, *others = item.files.values()
    labels = {"Output": item.label or item.title, "Caption": item.caption}
    marked = report(main, category="The paper" if item.label else "Ours", labels=labels)
    return [marked, *others, item.numbers]


def downloads_for(wildcards):
    # The task holds each file's checksum, so a newer copy changes nothing.
    return [ancient(DOWNLOADS)] if plan.is_downloaded(wildcards.block) else []


def stored_instances_for(wildcards):
    return block_files("instances", {wildcards.block} & plan.random.keys())


def solver_runs_for(wildcards):
    """The runs that may have solved a block's formulas; the sweep's get none."""
    is_run = not wildcards.block.startswith(("sweep", "direct"))
    return block_files("solvers", [wildcards.block] if is_run else [])
