# Load and check the configuration, plan the blocks, and name the files that rules share.

import os
import sys
from pathlib import Path

from snakemake.exceptions import WorkflowError

ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).resolve().parents[1]
ENVIRONMENT = str(ROOT / "envs" / "environment.yaml")

# A checkout runs its own source, even if another copy of becsat is installed.
if (ROOT / "src" / "becsat").is_dir():
    sys.path.insert(0, str(ROOT / "src"))
    search_path = [str(ROOT / "src"), os.getenv("PYTHONPATH")]
    os.environ.update(PYTHONPATH=os.pathsep.join(filter(None, search_path)))

from becsat.config.description import describe_run
from becsat.config.loading import load_settings
from becsat.config.plan import CIRCUIT_TABLES, Plan, builtin_blocks
from becsat.errors import BecsatError
from becsat.fingerprint import PACKAGE, fingerprint
from becsat.report.catalog import INPUTS, OUTPUTS

try:
    settings = load_settings(ROOT, Path.cwd(), config, workflow.overwrite_configfiles or ())
    plan = Plan(settings)
except BecsatError as error:
    raise WorkflowError(f"Bad configuration: {error}") from None

SHOWN = [item for item in OUTPUTS.values() if item.section != INPUTS or settings.inputs]


# Snakemake 9.27's rate limiter starts one more repeating timer after each job, which costs a long
# run a fifth of its CPU time. No option turns it off. A limit other than the default one stays.
onstart:
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


def code_of(script, builder=None):
    """Hash a script and the modules that it uses, so that an edit to one reruns its rule."""
    paths = [ROOT / "workflow" / "scripts" / f"{script}.py"]
    if builder:
        paths.append(PACKAGE.joinpath(*builder.partition(":")[0].split(".")).with_suffix(".py"))
    return fingerprint(*paths)


def block_files(stage, *groups):
    return [f"results/{stage}/{name}.npz" for blocks in groups for name in blocks]


def graph_files(study):
    return block_files("readings" if study == "readings" else "graphs", plan.graphs[study])


def every_block():
    """The files whose digests the reference holds."""
    return [
        *block_files("instances", plan.instances),
        *(path for study in plan.graphs for path in graph_files(study)),
        *block_files("solvers", *plan.solvers.values()),
        *block_files("labels", *plan.labels.values(), *plan.solvers.values()),
    ]


def report_files(*extensions):
    return [
        f"reports/{item.path}.{extension}"
        for item in SHOWN
        for extension in extensions
        if item.is_figure or extension == "csv"
    ]


def output_values(item):
    """The config values that a figure or table takes."""
    keys = [key for key in item.keys if key != "circuit_source"]
    source = {"circuit_source": plan.circuit_source()} if "circuit_source" in item.keys else {}
    return settings.pick(*keys) | source


def output_files(item):
    """A figure or table's files, with the main one marked for `snakemake --report`."""
    kinds = ("png", "pdf", "csv") if item.is_figure else ("csv",)
    files = {kind: f"reports/{item.path}.{kind}" for kind in kinds}
    files[kinds[0]] = report(
        files[kinds[0]],
        caption="../captions/output.rst",
        category=item.section,
        labels={"Output": item.title},
    )
    return files | {"numbers": f"results/report/{item.name}.parquet"}


def solver_values(wildcards):
    """Only random formulas get the short runs."""
    keys = ["cycles", "p1", "p2", "probsat_flips_per_cycle"]
    keys += [] if wildcards.block.startswith("circuits") else ["short_cycles"]
    return settings.pick("seed", "model", *(f"solvers.{key}" for key in keys))


def label_budget(wildcards):
    is_random_3sat = plan.block(wildcards.block).get("k") in (1, 2, 3)
    return settings.pick("labels.conflicts_3sat" if is_random_3sat else "labels.conflicts")


def solver_runs_for(wildcards):
    """The runs that may have solved a block's formulas; the sweep's get none."""
    is_run = not wildcards.block.startswith(("sweep", "direct"))
    return block_files("solvers", [wildcards.block] if is_run else [])
