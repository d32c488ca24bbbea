# Each rule that calls a function gets the same log, environment and receipt.

import json
import os

from becsat.plumbing.jobs.debugging import DEBUGGED
from becsat.plumbing.jobs.hooks import go_by_receipts, refuse_unless_hooked
from becsat.plumbing.jobs.job import FORCED
from becsat.plumbing.jobs.planning import Planner, is_ours
from becsat.plumbing.jobs.receipts import as_recorded

PATHS = workflow.modifier.path_modifier  # under `module`, it knows the prefix
RECORDED_CONFIG = as_recorded(config)
# A cluster's node reads the Snakefile again, and must still run the code that was planned.
PLANNED_CODE = {} if workflow.is_main_process else json.loads(os.environ.get("BECSAT_CODE", "{}"))


def plan_rule(name, own):
    if (own_call := CALLS.get(own.shellcmd)) and not is_ours(own):
        try:
            own.planner = Planner(name, own, own_call, RECORDED_CONFIG, PLANNED_CODE, PATHS)
        except BecsatError as error:
            sys.exit(f"Error: {own.snakefile}, in {name}: {error}")
        own.conda_env = ENVIRONMENT
        own.set_input(lambda wildcards: refuse_unless_hooked(workflow))


def finish_planning():
    """A workflow that uses this one as a module may since have derived rules from ours."""
    code = {}
    for own in workflow.rules:
        plan_rule(own.name, own)
        code |= own.planner.code if is_ours(own) else {}
    is_debugged = getattr(workflow.execution_settings, "debug", False)
    os.environ.update({"BECSAT_CODE": json.dumps(code), DEBUGGED: "1" if is_debugged else ""})
    # Snakemake goes on to force incomplete files, and a cluster's node forces all that it is sent.
    if workflow.is_main_process:
        forced = [*(own.name for own in workflow.dag.forcerules), *workflow.dag.forcefiles]
        os.environ[FORCED] = json.dumps(forced)


for rule_name, proxy in rules._rules.items():
    plan_rule(rule_name, proxy.rule)
users_files = [*located_paths(settings).values(), REFERENCE_FOLDER]
go_by_receipts(workflow, finish_planning, users_files)

os.environ.update(
    BECSAT_PYTHON=sys.executable, BECSAT_JOB=str(ROOT / "workflow" / "scripts" / "job.py")
)
