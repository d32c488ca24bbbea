"""Merging the defaults, a preset and the user's values into checked settings."""

import math
import shlex
from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml
from charset_normalizer import from_bytes
from pydantic import BaseModel, ValidationError

from becsat.config.arguments import config_argument
from becsat.config.grids import check_consistency
from becsat.config.overrides import PATH_KEYS
from becsat.config.schema import ModelOptions, Settings
from becsat.errors import BecsatError, error_at
from becsat.plumbing.storage.decoding import read_file

_ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252", "latin_1"]


class _StrictLoader(yaml.SafeLoader):
    """PyYAML keeps the last of two equal keys, which silently drops a setting."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict:
        seen = set()
        for key, value in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"duplicate key {key.value!r}"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
                if key.value in PATH_KEYS and value.tag == "tag:yaml.org,2002:bool":
                    value.tag = "tag:yaml.org,2002:str"  # a folder named `yes` or `off`
        return super().construct_mapping(node, deep)


# YAML 1.1 reads 010 as eight and 1:30 as ninety. The schema reads numbers as people mean them.
for _tag in ("int", "float", "timestamp"):
    _StrictLoader.add_constructor(f"tag:yaml.org,2002:{_tag}", lambda _, node: node.value)


def read_config(path: Path) -> dict[str, Any]:
    # Unlike a formula, a config has words that count, such as a folder's name.
    text = from_bytes(read_file(path), cp_isolation=_ENCODINGS, threshold=math.inf).best()
    values = _parse(str(text), str(path))
    if not isinstance(values, dict | None):
        raise BecsatError(f"{path}: expected lines of 'key: value', not {values!r:.60}")
    return values or {}


def read_configfile(path: Path) -> dict[str, Any]:
    """Read a `--configfile`. Snakemake reads it too, and so does each job on a cluster."""
    if path.is_fifo():
        raise BecsatError(f"{path}: a --configfile is read twice, so it cannot be a pipe")
    values = read_config(path)
    try:
        path.read_text(encoding="utf-8")
    except UnicodeError:
        raise BecsatError(f"{path}: Snakemake takes a --configfile only in UTF-8") from None
    return values


def check_pairs(pairs: Iterable[str]) -> None:
    """Hold the words of `--config` to the rules of a file."""
    for pair in pairs:
        key, _, value = pair.partition("=")
        if key not in PATH_KEYS and value.startswith(("{", "[")):
            _parse(value, f"--config {key}")


def _parse(text: str, name: str) -> Any:
    try:
        return yaml.load(text, _StrictLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise error_at(name, line, f"{error.problem}{_spacing_hint(text)}") from None
    except yaml.YAMLError as error:
        raise BecsatError(f"{name}: {' '.join(str(error).split())}") from None


def _spacing_hint(text: str) -> str:
    """Name the characters that look like the spaces that YAML needs."""
    for number, line in enumerate(text.splitlines(), 1):
        for character, name in (("\t", "tab"), ("\xa0", "no-break space")):
            if character in line.partition("#")[0]:
                return f"; line {number} has a {name}, where YAML needs plain spaces"
    return ""


def load_settings(
    root: Path, folder: Path, overrides: Mapping[str, Any], override_files: Iterable[Path] = ()
) -> Settings:
    """Merge the workflow's `config.yaml`, the run folder's, a preset, and what overrides them.

    A preset overlays both files, except that a run folder's file overrides a preset it names.
    """
    # Snakemake reads these too, but is blind to duplicate keys and to empty sections.
    given = [*(read_configfile(Path(path)) for path in override_files), overrides]
    defaults = read_config(root / "config.yaml")
    own_file = folder / "config.yaml"
    is_own = own_file.exists() and not own_file.samefile(root / "config.yaml")
    own = read_config(own_file) if is_own else {}
    preset_name = None
    for layer in (defaults, own, *given):
        preset_name = layer.get("preset", preset_name)
    preset = _read_preset(root, preset_name)
    own_names_it = "preset" in own and own["preset"] == preset_name
    middle = [preset, own] if own_names_it else [own, preset]
    merged: dict[str, Any] = {}
    for layer in (defaults, *middle, *given):
        merged = _merge(merged, layer)

    settings = _validate(Settings, merged, ())
    for name, study in (("readings", settings.readings), ("other_models", settings.other_models)):
        for position, changes in enumerate(study.options):
            model = _validate(
                ModelOptions, settings.model.model_dump() | changes, (f"{name}.options", position)
            )
            changes.update({key: getattr(model, key) for key in changes})  # numbers came as text
    for position, value in enumerate(settings.scan.values):
        changes = {settings.scan.parameter: value}
        _validate(ModelOptions, settings.model.model_dump() | changes, ("scan.values", position))
    check_consistency(settings)
    return settings


def _read_preset(root: Path, name: Any) -> dict[str, Any]:
    presets = {path.stem: path for path in (root / "workflow" / "presets").glob("*.yaml")}
    if name is None or str(name).lower() in ("", "null", "none", "default"):
        return {}
    if str(name) not in presets:
        raise BecsatError(f"preset = {name!r}: should be one of {', '.join(sorted(presets))}")
    preset = read_config(presets[name])
    return _merge(_read_preset(root, preset.pop("extends", None)), preset)


def _merge(base: Mapping[str, Any], changes: Mapping[Any, Any]) -> dict[str, Any]:
    merged = dict(base)
    for raw_key, value in changes.items():
        key = str(raw_key)  # the k of `p1: {3: ...}` is a number or text, by where it was written
        if isinstance(value, Mapping):
            value = _merge(merged[key] if isinstance(merged.get(key), dict) else {}, value)
        elif value is None and isinstance(merged.get(key), dict):
            continue  # a section whose keys are all commented out
        merged[key] = value
    return merged


def _validate(schema: Any, values: dict[str, Any], prefix: tuple) -> Any:
    try:
        return schema.model_validate(values)
    except ValidationError as error:
        problems = [_describe(schema, problem, prefix) for problem in error.errors()]
        raise BecsatError("; ".join(problems[:5])) from None


def _describe(schema: type[BaseModel], problem: Any, prefix: tuple) -> str:
    key = ".".join(str(part) for part in (*prefix, *problem["loc"]) if part != "[key]")
    if problem["type"] == "missing":
        return f"{key} is missing"
    setting = f"{key} = {problem['input']!s:.80}"
    if problem["type"] == "extra_forbidden":
        section: Any = schema
        for part in problem["loc"][:-1]:
            section = section.model_fields[part].annotation
        close = get_close_matches(str(problem["loc"][-1]), section.model_fields, n=1)
        hint = f" (did you mean {close[0]}?)" if close else ""
        if schema is Settings and (lines := _lines_to_type(problem["loc"], problem["input"])):
            hint += ". Type " + " or ".join(lines)
        return f"{setting}: unknown key{hint}"
    if problem["type"] == "model_type":
        return f"{setting}: should be a section of keys and values"
    return f"{setting}: {problem['msg'].removeprefix('Value error, ').removeprefix('Input ')}"


def _lines_to_type(place: tuple, value: Any) -> list[str]:
    """Spell the option that a key in the wrong place, or a misspelt one, was probably meant as."""
    *section, key = ".".join(map(str, place)).split(".")
    paths = list(_key_paths(Settings))
    nearby = [path for path in paths if list(path[:-1]) == section]
    meant = [path for path in nearby if path[-1] == key] or [p for p in paths if p[-1] == key]
    for candidates in (nearby, paths):
        close = get_close_matches(key, [path[-1] for path in candidates], n=1, cutoff=0.7)
        meant = meant or [path for path in candidates if path[-1] in close]
    text = yaml.safe_dump([value], default_flow_style=True, width=1000).strip()[1:-1]
    text = text.replace("'", "")  # numbers have arrived as text
    return [f"--config {shlex.quote(config_argument(path, text))}" for path in meant[:3]]


def _key_paths(section: type[BaseModel]) -> Iterator[tuple[str, ...]]:
    for name, field in section.model_fields.items():
        yield (name,)
        if isinstance(field.annotation, type) and issubclass(field.annotation, BaseModel):
            yield from ((name, *path) for path in _key_paths(field.annotation))
