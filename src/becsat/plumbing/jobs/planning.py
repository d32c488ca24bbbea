"""From a Snakemake rule to its jobs. It reads the rule's internals, so check it on an upgrade."""

import inspect
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from snakemake.iocontainers import Params

from becsat.errors import BecsatError
from becsat.plumbing.jobs.fingerprint import digests, source_of
from becsat.plumbing.jobs.job import Job


class Call(NamedTuple):
    """What a rule runs."""

    function: str  # package.module:function, under becsat
    data: Sequence[Path] = ()  # files that count as its code
    builds_exhibits: bool = False  # each output is named after a module of `exhibits`


@cache
def _versions() -> dict[str, str]:
    versions = {}
    for package in ("becsat", "snakemake"):
        with suppress(metadata.PackageNotFoundError):  # a checkout runs without being installed
            versions[package] = metadata.version(package)
    return versions


def _by_name(files: Any) -> dict[str, Any]:
    return {
        name: str(value) if isinstance(value, str) else [str(path) for path in value]
        for name, value in files.items()
    }


def _value_of(param: Any, wildcards: Any, **files: Any) -> Any:
    if not callable(param):
        return param
    wanted = inspect.signature(param).parameters
    return param(wildcards, **{kind: own for kind, own in files.items() if kind in wanted})


def is_ours(rule: Any) -> bool:
    # No table of rules would do, since Snakemake takes a rule and its override to be equal.
    return hasattr(rule, "planner")


class Planner:
    """Plans one rule's jobs. Their logs and receipts are named after the rule and its wildcards."""

    def __init__(
        self,
        name: str,
        rule: Any,
        call: Call,
        config: Mapping[str, Any],
        code: Mapping[str, str],
        paths: Any,
    ) -> None:
        """`code` holds the hashes that a cluster's run planned with; `paths` adds a prefix."""
        for kind, named in (("input", rule.input), ("output", rule.output), ("param", rule.params)):
            if any(key is None for key, _ in named._allitems()):
                raise BecsatError(f"every {kind} needs a name")
        self._rule = rule
        self._function = call.function
        self._params = dict(rule.params.items())
        self._config = dict(config)
        self._modules = []
        if call.builds_exhibits:
            self._modules = [f"exhibits.{exhibit}" for exhibit, _ in rule.output.items()]
        sources = map(source_of, [call.function.partition(":")[0], *self._modules])
        found = digests(*sources, *call.data)
        self.code = {file: code.get(file, digest) for file, digest in found.items()}

        rule.log_modifier = paths
        self.in_run = paths.replace_prefix
        if rule.output_modifier not in (None, paths):  # `use rule` gave it outputs of its own
            name = rule.name
        stem = "/".join([name, *(f"{{{wildcard}}}" for wildcard in sorted(rule.wildcard_names))])
        self._log = self.in_run(f"results/logs/{stem}.log")
        self._receipt = self.in_run(f"results/receipts/{stem}.json")
        rule.set_log(f"results/logs/{stem}.log")
        # Receipts record the params. Snakemake would too, and would import pandas to do it.
        rule._params = Params()
        rule.set_params(job=lambda wildcards, input, output: str(self(wildcards, input, output)))

    def __call__(self, wildcards: Any, input: Any, output: Any) -> Job:
        return Job(
            rule=self._rule.name,
            function=self._function,
            input=_by_name(input),
            output=_by_name(output),
            params={
                name: _value_of(param, wildcards, input=input, output=output)
                for name, param in self._params.items()
            },
            modules=self._modules,
            code=self.code,
            log=self._log.format(**wildcards),
            receipt=self._receipt.format(**wildcards),
            results=self.in_run("results/").rstrip("/"),
            config=self._config,
            versions=_versions(),
        )
