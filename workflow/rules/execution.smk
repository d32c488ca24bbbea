# How jobs run: on how many cores, and what a cluster needs. No option of Snakemake does any of
# this, so check it after an upgrade.

from snakemake.utils import available_cpu_count

from becsat.config.cluster import refuse_unquoted_paths
from becsat.config.overrides import with_encoded_paths
from becsat.config.sources import located_paths
from becsat.terminal.groups import keep_causes_of_failed_groups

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
