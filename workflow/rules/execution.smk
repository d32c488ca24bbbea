# How jobs run: on how many cores, what a cluster needs, and what the terminal shows. No option of
# Snakemake does any of this, so check it after an upgrade.

from snakemake.logging import logger
from snakemake.utils import available_cpu_count

from becsat.config.departures import direct_test_warning, threshold_warning
from becsat.config.overrides import with_encoded_paths
from becsat.plumbing.jobs.cluster import keep_causes_of_failed_groups, refuse_unquoted_paths
from becsat.plumbing.jobs.due import current_targets
from becsat.plumbing.terminal.display import Display
from becsat.plumbing.terminal.ending import PLACES, Ending
from becsat.plumbing.terminal.stages import stages_of
from becsat.plumbing.terminal.streams import ignore_closed_pipes, spell_out_missing_signs

# All cores by default. In the workflow's profile, that would override the user's own profile.
if workflow.resource_settings.cores is None:
    workflow.resource_settings.cores = available_cpu_count()
    workflow.global_resources["_cores"] = workflow.resource_settings.cores

# A cluster's jobs read the Snakefile again, with these arguments, and from another folder.
if workflow.is_main_process:
    workflow.config_settings.config_args = with_encoded_paths(
        workflow.config_settings.config_args or (), located_paths(settings)
    )


def lift_default_rate_limit():
    """It starts one more repeating timer after each job: a fifth of a long run's CPU time."""
    limiter = getattr(workflow.scheduler, "job_rate_limiter", None)
    if limiter and (limiter.max_jobs, limiter.timespan) == (100, 1):
        workflow.scheduler.job_rate_limiter = None


onstart:
    lift_default_rate_limit()
    if workflow.non_local_exec:
        keep_causes_of_failed_groups()
        try:
            refuse_unquoted_paths(sys.executable, ROOT)
        except BecsatError as error:
            sys.exit(f"Error: {error}")


# A workflow that uses this one as a module may have renamed its rules.
TARGET_PLACES = {getattr(rules, name).rule.name: in_this_run(path) for name, path in PLACES.items()}


def targets_asked_for():
    """Give each target's path, and whether this run vouches for it."""
    current = current_targets(workflow.dag)
    targets = workflow.dag_settings.targets or [workflow.default_target]
    return {TARGET_PLACES.get(t, t): os.path.relpath(t) in current for t in targets}


# The logger plugin finds the display on this record.
if workflow.is_main_process:
    spell_out_missing_signs()
    ignore_closed_pipes()
    folders = in_this_run("results/"), in_this_run("reports/")
    ending = Ending(targets_asked_for, plan.passed_over, *folders)
    display = Display(ending, lambda: stages_of(workflow.rules, is_ours))
    logger.info(f"becsat, preset {settings.preset or 'none'}", extra={"display": display})
    for warning in filter(None, [threshold_warning(settings), direct_test_warning(settings)]):
        logger.warning(warning)
