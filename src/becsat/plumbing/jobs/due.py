"""Which jobs are due, by their receipts, and not by dates or by Snakemake's own records.

This takes the place of the `Reason` that Snakemake keeps for each of our jobs; see `hooks.py`.
"""

import json
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from snakemake.jobs import Reason

from becsat.plumbing.jobs.job import Job
from becsat.plumbing.jobs.planning import is_ours
from becsat.plumbing.jobs.receipts import as_recorded, checksum, read_receipt, write_receipt
from becsat.plumbing.storage.files import paths_in
from becsat.wording import printable

_MOST_CHANGES = 4
_IGNORED: Any = property(lambda _: False, lambda *_: None)


def _differences(old: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, tuple[str, str]]:
    keys = [key for key in {**old, **new} if old.get(key) != new.get(key)]
    return {key: (json.dumps(old.get(key)), json.dumps(new.get(key))) for key in keys}


class ReceiptReason(Reason):
    """Why a job is due: what differs from its receipt, or else that it is forced or needed."""

    updated_input = property(lambda _: set())
    params_changed = code_changed = input_changed = software_stack_changed = _IGNORED
    no_metadata = outdated_metadata = _IGNORED

    def __init__(self, job: Job, is_touching: bool) -> None:
        super().__init__()
        self.job = job
        self.receipt = read_receipt(job.receipt)
        self.is_touching = is_touching

    def check(self, checksum_of: Callable[[str], str]) -> None:
        """`checksum_of` gives a file's hash or, if it has been deleted, the one that it had."""
        if self.receipt is None:
            self.changes = ["It has no receipt"] if self.job.output else []
            return

        def changed(verb: str, issued: dict[str, str], named: dict[str, Any]) -> list[str]:
            now = {path: checksum_of(path) for path in paths_in(named)}
            return [
                f"{path} has changed"
                if path in issued and path in now
                else f"It {'now' if path in now else 'no longer'} {verb} {path}"
                for path in _differences(issued, now)
            ]

        params = [*self._changed_settings()]
        inputs = changed("reads", self.receipt.inputs, self.job.input)
        self.changes = params + inputs + changed("writes", self.receipt.outputs, self.job.output)
        self.edits = [*_differences(self.receipt.code, self.job.planned_code())]
        self.by_kind = {"params": params, "input": inputs, "code": self.edits}

    def _changed_settings(self) -> Iterator[str]:
        assert self.receipt is not None
        params = _differences(self.receipt.params, as_recorded(self.job.params))
        if not params:
            return
        config = _differences(self.receipt.config, self.job.config)
        copied = {key: change for key, change in config.items() if change in params.values()}
        if not copied and len(config) > 1:  # as a block's points, which several keys shape
            yield f"Its {next(iter(params))} follows from some of these"
        for key, (old, new) in (copied or config or params).items():
            yield f"{key} changed from {old:.80} to {new:.80}"

    def clear(self) -> None:
        super().clear()
        self.changes = []
        self.edits = []  # the modules that changed
        self.by_kind = {}  # as `--list-changes` names them

    def mark_finished(self) -> None:
        super().mark_finished()
        if self.is_touching and self.receipt and self.edits and not self.changes:
            write_receipt(self.job.receipt, self.receipt._replace(code=self.job.planned_code()))

    def get_names(self) -> Iterator[str]:
        if self.changes or self.edits:
            yield "no receipt for this run's settings, code and files"
        yield from super().get_names()

    def __bool__(self) -> bool:
        return bool(self.changes or self.edits) or super().__bool__()

    def __str__(self) -> str:
        causes = self.changes + [f"The code of {name} changed" for name in self.edits]
        if self.receipt is None and (self.missing_output or self.forced):
            causes = []
        if len(causes) > _MOST_CHANGES:
            causes[_MOST_CHANGES:] = [f"and {len(causes) - _MOST_CHANGES} more"]
        return printable("; ".join(filter(None, [*causes, super().__str__()])))


def give_reasons(dag: Any, is_touching: bool) -> None:
    reasons = {
        job: ReceiptReason(job.rule.planner(job.wildcards, job.input, job.output), is_touching)
        for job in dag.jobs
        if is_ours(job.rule) and not isinstance(dag.reason(job), ReceiptReason)
    }
    issued: dict[str, str] = {}
    for reason in reasons.values():
        issued |= reason.receipt.outputs if reason.receipt else {}

    @cache
    def checksum_of(path: str) -> str:
        return checksum(path) if Path(path).exists() else issued.get(path, "")

    for reason in reasons.values():
        reason.check(checksum_of)
    dag._reason.update(reasons)


def current_targets(dag: Any) -> set[str]:
    """After a run that succeeded, give the files and rules that it vouches for.

    `--until`, `--omit-from` and `--allowed-rules` leave jobs unchecked, and `--touch` runs none.
    """

    @cache
    def is_current(job: Any) -> bool:
        reason = dag.reason(job)
        if not isinstance(reason, ReceiptReason) and not job.rule.norun:
            return True
        if dag.workflow.touch and (getattr(reason, "changes", None) or reason.missing_output):
            return False
        makers = dag.dependencies[job]
        return set(job.input) <= set().union(*makers.values()) and all(map(is_current, makers))

    current = filter(is_current, dag.jobs)
    return {name for job in current for name in (job.rule.name, *job.output, *job.log)}
