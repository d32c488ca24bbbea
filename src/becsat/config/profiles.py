"""Snakemake's `--workflow-profile`, which it ignores without a word if it cannot be read."""

import inspect
import traceback
from pathlib import Path
from typing import Any

from becsat.errors import BecsatError


def refuse_ignored_profile() -> None:
    """Only the parser of Snakemake's command line knows the profiles. Under its API, none does."""
    for frame, _ in traceback.walk_stack(inspect.currentframe()):
        if frame.f_code.co_name == "args_to_api":
            _ask_parser(frame.f_locals["parser"], frame.f_locals["args"].workflow_profile)


def _ask_parser(parser: Any, name: str | None) -> None:
    # Inside another profile, the option has never had an effect.
    sources = parser.get_source_to_settings_dict().values()
    if not name or name == "none" or any("workflow-profile" in keys for keys in sources):
        return
    found = [file for file in parser._default_config_files if _goes_by(file, Path(name))]
    if not found:
        raise BecsatError(f"--workflow-profile {name}: there is no such profile")
    if not found[-1].match(str(found[-1])):  # the parser takes the path for a pattern
        raise BecsatError(
            f"--workflow-profile {name}: Snakemake ignores {found[-1]}, for its square brackets; "
            "name the profile by a relative path without them"
        )


def _goes_by(file: Path, name: Path) -> bool:
    return any(path.parts[-len(name.parts) :] == name.parts for path in (file, file.parent))
