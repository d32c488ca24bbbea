# Give every rule that calls a function the same plumbing: a log, an environment and a receipt.

import json
import os

from snakemake.settings.types import DeploymentMethod

from becsat.plumbing.jobs.due import go_by_receipts
from becsat.plumbing.jobs.planning import Planner
from becsat.plumbing.jobs.receipts import as_recorded

# Snakemake would take braces in this file's path for a wildcard.
ENVIRONMENT = None if {"{", "}"} & set(str(ROOT)) else "../../envs/environment.yaml"
RECORDED_CONFIG = as_recorded(config)
# A cluster's node reads the Snakefile again, and must still run the code that was planned.
planned_code = {} if workflow.is_main_process else json.loads(os.environ.get("BECSAT_CODE", "{}"))

planners = {}
for rule_name, proxy in rules._rules.items():
    if own_call := CALLS.get(proxy.rule.shellcmd):
        try:
            planner = Planner(rule_name, proxy.rule, own_call, RECORDED_CONFIG, planned_code)
        except BecsatError as error:
            sys.exit(f"Error: {proxy.rule.snakefile}, rule {rule_name}: {error}")
        planners[proxy.rule] = planner
        proxy.rule.conda_env = ENVIRONMENT
go_by_receipts(workflow, planners)

uses_conda = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
os.environ.update(
    BECSAT_PYTHON="python" if uses_conda else sys.executable,
    BECSAT_JOB=str(ROOT / "workflow" / "scripts" / "job.py"),
    BECSAT_CODE=json.dumps(planned_code),
)
