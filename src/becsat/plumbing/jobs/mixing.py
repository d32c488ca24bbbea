"""The notice for a run that remakes part of a folder, with settings that are not its page's."""

import shlex
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from becsat.plumbing.jobs.due import ReceiptReason
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.receipts import flattened
from becsat.plumbing.storage.files import paths_in
from becsat.wording import listed, printable

_MOST_KEYS = 8  # another preset changes dozens


def mixing_notices(dag: Any) -> Iterator[str]:
    """A workflow that uses ours as a module may have several runs, each under its prefix."""
    runs = defaultdict(list)
    for job in dag.jobs:
        if is_ours(job.rule):
            runs[job.rule.planner.in_run("reports/config.yaml")].append(dag.reason(job))
    outputs = {path for job in dag.jobs for path in job.output}
    for file, reasons in runs.items():
        if file not in outputs:  # the page's job writes it
            keys = _changed_keys(_read_settings(Path(file)), reasons[0].job.config)
            if keys and _may_depend_on(keys, reasons):
                yield _notice(keys, Path(file).absolute())


def _may_depend_on(keys: Sequence[str], reasons: Sequence[ReceiptReason]) -> bool:
    """Only receipts tell. Without any, as after `results/` is deleted, every key may count."""
    if not any(reason.receipt for reason in reasons):
        return True
    return any(_is_due_for(keys, reason) for reason in reasons)


def _is_due_for(keys: Sequence[str], reason: ReceiptReason) -> bool:
    """A job that is forced, or whose code was edited or output deleted, takes no new setting."""
    receipt, job = reason.receipt, reason.job
    if receipt is None or all(receipt.config.get(key) == job.config[key] for key in keys):
        return False
    inputs = set(paths_in(job.input))
    if reason.by_kind.get("params") or receipt.inputs.keys() - inputs:
        return True
    # A release may add an input too, and a stopped or a failed job takes one with it.
    has_new_code = any(module in job.code for module in reason.edits)
    has_lost_input = not all(Path(path).exists() for path in inputs & receipt.inputs.keys())
    return bool(reason.by_kind.get("input")) and not has_new_code and not has_lost_input


def _read_settings(file: Path) -> dict[str, Any]:
    try:
        settings = yaml.safe_load(file.read_bytes())
    except (OSError, ValueError, yaml.YAMLError):
        return {}
    return dict(flattened(settings)) if isinstance(settings, dict) else {}


def _changed_keys(whole_run: Mapping[str, Any], config: Mapping[str, Any]) -> list[str]:
    """An earlier release did not have every key."""
    return [key for key, value in config.items() if whole_run.get(key, value) != value]


def _notice(keys: list[str], file: Path) -> str:
    if len(keys) > _MOST_KEYS:
        keys = [*keys[: _MOST_KEYS - 1], f"{len(keys) - _MOST_KEYS + 1} more keys"]
    return (
        f"Note: this run differs from the folder's last whole run in {listed(keys)}, "
        "so the folder will hold outputs of both.\n"
        "To keep that run's settings, replace yours with: "
        f"--configfile {printable(shlex.quote(str(file)))}"
    )
