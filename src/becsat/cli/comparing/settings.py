"""The settings that made a folder's outputs. A key has several values after several runs."""

import html
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from becsat.config.loading import load_settings
from becsat.config.schema import Settings
from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.jobs.receipts import flattened, receipts_in
from becsat.plumbing.jobs.settings import settings_behind, without_blocks
from becsat.plumbing.storage.artifacts import read_metadata

Values = dict[str, Any]  # by a key such as `model.theta`


def whole_runs_settings(reports: Path) -> Values:
    """Give the config that was written with the page, or nothing if no run has come so far."""
    with suppress(OSError, ValueError, yaml.YAMLError, IndexError):
        if (reports / "config.yaml").is_file():
            text = (reports / "config.yaml").read_text(encoding="utf-8")
        else:  # release 0.1 kept it only at the end of the page
            page = (reports / "report.html").read_text(encoding="utf-8")
            text = html.unescape(re.findall(r"<pre>(.*?)</pre>", page, re.DOTALL)[-1])
        if isinstance(config := yaml.safe_load(text), dict):
            return dict(flattened(config))
    return {}


def _in_metadata(results: Path) -> Iterator[Values]:
    """Early releases kept no config in receipts, and their files record only some keys."""
    paths = list(results.glob("report/*.parquet")) or list(results.glob("*/*/*.npz"))
    for path in sorted(paths, key=lambda path: path.stat().st_mtime_ns):
        with suppress(BecsatError):
            parameters = read_metadata(path)["parameters"]
            parameters.pop("readings", None)  # whole models, and not the config's section
            if path.stem != "inputs":  # it stays behind when `inputs` is unset
                yield {
                    key: value
                    for key, value in flattened(parameters)
                    if key.partition(".")[0] in Settings.model_fields
                }


def recorded_settings(whole_run: Values, folder: Path) -> dict[str, list[Any]]:
    """Give each key's values. The receipts come first, since a user may edit the record."""
    receipts = receipts_in(folder / "results/receipts")
    made = [path for receipt in receipts for path in receipt.outputs]
    if recorded := settings_behind(without_blocks(made) or made, folder, receipts):
        return recorded
    for settings in (whole_run, *_in_metadata(folder / "results")):
        for key, value in settings.items():
            if value not in recorded.setdefault(key, []):
                recorded[key].append(value)
    return recorded


def own_choices(settings: dict[str, list[Any]]) -> set[str]:
    """Give the keys whose values do not follow from the run's preset, and `preset` itself."""
    given: Values = {}
    with suppress(BecsatError):  # a preset of the user's own
        preset = {"preset": settings.get("preset", [None])[0]}
        given = dict(flattened(load_settings(WORKFLOW_ROOT, WORKFLOW_ROOT, preset).model_dump()))
    return {"preset"} | {key for key, values in settings.items() if values != [given.get(key)]}
