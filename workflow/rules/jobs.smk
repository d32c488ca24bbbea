# How a job is called, and when it is due.

import json
import os

from snakemake.settings.types import DeploymentMethod

from becsat.runtime.fingerprint import fingerprint, source_of
from becsat.runtime.receipts import ALARM, Alarm, receipt_for

# Jobs are shell commands, since `script:` takes longer to start and fails where Python's path has
# a space. The two paths are variables, so that moving the folder reruns nothing.
uses_conda = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method
os.environ.update(
    BECSAT_PYTHON="python" if uses_conda else sys.executable,
    BECSAT_JOB=str(ROOT / "workflow" / "scripts" / "job.py"),
)
JOB = (
    'exec "$BECSAT_PYTHON" "$BECSAT_JOB" {params.function} {params.code} {log:q}'
    " {output:q} -- {input:q} <<< {params.task:q}"
)
alarm = Alarm()


def job(stage, function, task=lambda *_: {}, also=(), data=()):
    """Give a rule's params: its stage in the terminal, its function, its task by wildcards, and a
    hash of that function's code, of the functions that it `also` loads, and of its `data` files."""
    try:
        code = fingerprint(*map(source_of, (function, *also)), *data)
    except BecsatError as error:
        sys.exit(f"Error: {error}")
    return {
        "stage": stage,
        "function": function,
        "task": lambda wildcards: json.dumps(task(*wildcards)),
        "code": code,
    }


def receipts_of(name):
    """Give the input that makes a rule's job due when its outputs' receipts are not this run's."""

    def paths(items, wildcards):
        found = []
        for item in items:
            if not callable(item):
                found.append(str(item).format_map(wildcards))
            else:
                found += item(wildcards)
        return found

    def check(wildcards):
        # A cluster's node runs what it was sent.
        if not workflow.is_main_process:
            return ancient(ALARM)
        own = getattr(rules, name)
        task = json.loads(own.params.task(wildcards))
        # The rule's last input is this one.
        sources = paths(own.input[:-1], wildcards)
        receipt = receipt_for(own.params.function, own.params.code, task, sources)
        try:
            is_due = alarm.is_due(paths(own.output, wildcards), receipt)
        except BecsatError as error:
            sys.exit(f"Error: {error}")
        return ALARM if is_due else ancient(ALARM)

    return check


def on_cluster(group):
    """Name a job's group only where the profile says how large groups are."""
    return lambda wildcards: group if workflow.group_settings.group_components else None
