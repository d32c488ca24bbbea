"""From a Snakemake rule to its jobs. It reads the rule's internals, so check it on an upgrade."""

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


class Planner:
    """Plans one rule's jobs. Their logs and receipts are named after the rule and its wildcards."""

    def __init__(
        self, name: str, rule: Any, call: Call, config: Mapping[str, Any], code: dict[str, str]
    ) -> None:
        """`code` holds the planned hash of each file, and gains those that it lacks."""
        for kind, named in (("input", rule.input), ("output", rule.output), ("param", rule.params)):
            if any(key is None for key, _ in named._allitems()):
                raise BecsatError(f"every {kind} needs a name")
        self._function = call.function
        self._params = dict(rule.params.items())
        self._config = dict(config)
        self._modules = []
        if call.builds_exhibits:
            self._modules = [f"exhibits.{exhibit}" for exhibit, _ in rule.output.items()]
        sources = map(source_of, [call.function.partition(":")[0], *self._modules])
        found = digests(*sources, *call.data)
        self._code = {file: code.setdefault(file, digest) for file, digest in found.items()}

        stem = "/".join([name, *(f"{{{wildcard}}}" for wildcard in sorted(rule.wildcard_names))])
        # Under `module`, this adds the prefix.
        rule.log_modifier = rule.output_modifier or rule.input_modifier
        self._log = rule.log_modifier.replace_prefix(f"results/logs/{stem}.log")
        self._receipt = rule.log_modifier.replace_prefix(f"results/receipts/{stem}.json")
        rule.set_log(f"results/logs/{stem}.log")
        # Receipts record the params. Snakemake would too, and would import pandas to do it.
        rule._params = Params()
        rule.set_params(job=lambda wildcards, input, output: str(self(wildcards, input, output)))

    def __call__(self, wildcards: Any, input: Any, output: Any) -> Job:
        return Job(
            function=self._function,
            input=_by_name(input),
            output=_by_name(output),
            params={name: p(wildcards) if callable(p) else p for name, p in self._params.items()},
            modules=self._modules,
            code=self._code,
            log=self._log.format(**wildcards),
            receipt=self._receipt.format(**wildcards),
            config=self._config,
            versions=_versions(),
        )
