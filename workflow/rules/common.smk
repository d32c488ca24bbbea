# What the rules share: how they call a function, name their files, and pick a block's params.

from snakemake.settings.types import DeploymentMethod

from becsat.config.loading import read_config
from becsat.plumbing.jobs.planning import Call
from becsat.solvers.table import AGAIN, solver_named, solvers_on

CALLS = {}  # what each shell command runs
EXHIBITS = {}  # the files of each exhibit that a rule makes
# Snakemake would take braces in this file's path for a wildcard.
ENVIRONMENT = None if {"{", "}"} & set(str(ROOT)) else str(ROOT / "envs" / "environment.yaml")
JOB_PYTHON = '"$BECSAT_PYTHON"'
if ENVIRONMENT and DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method:
    JOB_PYTHON = '"$CONDA_PREFIX/bin/python"'  # a bare `python` may be that of a venv


def call(function, **details):
    """Give the shell command that runs `package.module:function`, under src/becsat.

    The function gets the rule's `input`, its `output`, and each of its params by name.
    """
    # `script:` starts more slowly, and fails where Python's path has a space.
    command = f'exec {JOB_PYTHON} "$BECSAT_JOB" {function} 3<<< {{params.job:q}}'
    CALLS[command] = Call(function, **details)
    return command


def block_files(folder, *blocks):
    return [f"results/{folder}/{name}.npz" for names in blocks for name in names]


def output_files(path, *suffixes):
    """Give the files under reports/, and a copy of the numbers that has checksums, for the page."""
    main, *others = (f"reports/{path}{suffix}" for suffix in suffixes)
    name = Path(path).name
    marked = report(main, category=Path(main).parent.name.capitalize(), labels={"Output": name})
    return [marked, *others, f"results/report/{name}.parquet"]


def exhibit_files(path, *suffixes):
    name = Path(path).name
    if name in EXHIBITS:
        sys.exit(f"Error: workflow/rules makes two exhibits that are named {name}; rename one")
    EXHIBITS[name] = output_files(path, *suffixes)
    return EXHIBITS[name]


def figure_files(path):
    return exhibit_files(path, ".png", ".pdf", ".csv")


def table_files(path, latex=False):
    return exhibit_files(path, ".csv", ".tex") if latex else exhibit_files(path, ".csv")


def downloads_for(wildcards):
    return ["results/circuits"] if plan.is_downloaded(wildcards.block) else []


def solving(full=(), short=()):
    """Say how to run these solvers: for the full number of cycles, and for the short one."""
    keys = ["cycles", "p1", "p2", "probsat_flips_per_cycle"]
    if short:
        keys.append("short_cycles")
    return {
        "seed": config["seed"],
        "model": MODEL,
        "limits": {key: config["solvers"][key] for key in keys},
        "full": [solver_named(name)._asdict() for name in full],
        "short": [solver_named(name)._asdict() for name in short],
    }


def solving_on_grid(wildcards):
    """Only random formulas get the short runs."""
    short = solvers_on("grid-short") if wildcards.block in plan.random else ()
    return solving(solvers_on("grid"), short)


def solving_on_fresh(wildcards):
    block = plan.fresh[wildcards.block]
    names = list(solvers_on("fresh"))
    if block["k"] in config["replication"]["second_chainsat_k"]:
        names.append(AGAIN)
    return solving(short=names) if block["sample"] == "short" else solving(names)


def runs_on(wildcards):
    """The runs that may have solved a block's formulas; those that only grow graphs get none."""
    if wildcards.block.startswith(("sweep/", "direct/", "other_k/")):
        return []
    return block_files("solvers", [wildcards.block])


def budget_for(wildcards):
    is_3sat = wildcards.block in plan.random and plan.random[wildcards.block]["k"] <= 3
    key = "conflicts_3sat" if is_3sat else "conflicts"
    return {key: config["labels"][key]}


def input_archives(wildcards):
    """A job would fail only after Snakemake had deleted the table of an earlier call."""
    if not plan.inputs:
        sys.exit("Error: inputs is not set; add --config inputs=PATH, with a file or a folder")
    return block_files("inputs", plan.inputs)


def report_files(*suffixes):
    paths = (path for files in FOR_THE_PAGE.values() for path in files)
    return [path for path in paths if Path(path).suffix in suffixes]


def default_control_blocks(wildcards):
    return plan.grid_start(3, int(read_config(ROOT / "config.yaml")["solvers"]["instances"]))
