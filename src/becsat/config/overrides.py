"""The values that override the config files, as they were typed.

Snakemake reads `2024_01` as a number and `set #2` as `set`, and hands a cluster's jobs the
command line through a shell. Neither may happen to a path.
"""

import os
from collections.abc import Mapping, Sequence
from typing import Any, Protocol
from urllib.parse import quote, unquote_to_bytes

from becsat.errors import BecsatError

PATH_KEYS = ("inputs", "circuits")
ONE_PATH = "takes one file or one folder, and no pattern or list"
_ENCODED = "becsat-path:"


class ConfigOptions(Protocol):
    """Snakemake's `ConfigSettings`."""

    config_args: Sequence[str] | None  # the words after --config
    config: Mapping[str, Any]  # what Snakemake made of those
    overwrite_config: Mapping[str, Any]  # and of every --configfile, merged with them


def typed_overrides(config: Mapping[str, Any], options: ConfigOptions) -> dict[str, Any]:
    """Give the values of `--config`, and those from a workflow that uses this one as a module.

    Those of a `--configfile` are left out, since `load_settings` reads the file itself.
    """
    typed = {**options.config, **_typed_paths(options.config_args or ())}
    overrides = {}
    for key, value in config.items():
        if (key, value) not in options.overwrite_config.items():
            overrides[key] = value
        elif key in typed:
            overrides[key] = typed[key]
    return overrides


def with_encoded_paths(arguments: Sequence[str], paths: Mapping[str, os.PathLike]) -> list[str]:
    """Give the words of `--config` with these paths, in signs that no shell acts on."""
    others = [argument for argument in arguments if argument.partition("=")[0] not in paths]
    encoded = [f"{key}={_ENCODED}{quote(os.fsencode(path))}" for key, path in paths.items()]
    return [*others, *encoded]


def _typed_paths(arguments: Sequence[str]) -> dict[str, str]:
    paths = {}
    for argument in arguments:
        key, _, text = argument.partition("=")
        if key in paths:
            raise BecsatError(f"{key} is given twice; it {ONE_PATH}")
        if key in PATH_KEYS:
            paths[key] = _path_in(text)
    return paths


def _path_in(text: str) -> str:
    if text.startswith(_ENCODED):
        return os.fsdecode(unquote_to_bytes(text.removeprefix(_ENCODED)))
    # Snakemake puts a profile's values in quotes.
    is_quoted = len(text) > 1 and text[0] == text[-1] and text[0] in "'\""
    return text[1:-1] if is_quoted else text
