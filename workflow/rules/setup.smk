# Load and check the configuration, and plan the blocks.

import sys
from pathlib import Path

from snakemake.logging import logger

ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).resolve().parents[1]

# Snakemake has put the clone on the import path, where a user's script may have any name.
sys.path[:] = [folder for folder in sys.path if Path(folder).resolve() != ROOT]
# A checkout runs its own source, even if another copy of becsat is installed.
if (ROOT / "src" / "becsat").is_dir():
    sys.path.insert(0, str(ROOT / "src"))

from becsat.errors import BecsatError
from becsat.config.arguments import refuse_repeats
from becsat.config.profiles import refuse_ignored_profile
from becsat.config.loading import check_pairs, load_settings
from becsat.config.overrides import typed_overrides
from becsat.config.sources import (
    located_paths,
    refuse_missing_reference,
    refuse_read_only,
    unread_configs,
)
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.config.plan import Plan


def in_this_run(path):
    """A workflow that uses this one as a module may have put a prefix before its paths."""
    return workflow.modifier.path_modifier.replace_prefix(path)


try:
    if workflow.is_main_process:
        refuse_ignored_profile()
    refuse_missing_reference()
    refuse_read_only(".snakemake", in_this_run("results/"), in_this_run("reports/"))
except BecsatError as error:
    sys.exit(f"Error: {error}")
try:
    if workflow.is_main_process:
        refuse_repeats(sys.argv[1:])
        check_pairs(workflow.config_settings.config_args or ())
        for warning in unread_configs(workflow.configfiles):
            logger.warning(warning)
    overrides = typed_overrides(config, workflow.config_settings)
    settings = load_settings(ROOT, Path.cwd(), overrides, workflow.config_settings.configfiles)
    plan = Plan(settings)
except BecsatError as error:
    sys.exit(f"Bad configuration: {error}")
config = settings.model_dump()
MODEL = settings.model_with()
