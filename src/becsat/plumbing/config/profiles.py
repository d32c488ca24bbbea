"""Snakemake's `--workflow-profile`, which it ignores without a word if it cannot be read."""

import os
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path

from becsat.errors import BecsatError


def refuse_ignored_profile(arguments: Sequence[str], snakefile: Path, has_moved: bool) -> None:
    """Look where Snakemake did. Under `-d` it `has_moved` from the shell's folder since."""
    parser = ArgumentParser(add_help=False)
    parser.add_argument("--workflow-profile", nargs="?")
    name = parser.parse_known_args(arguments)[0].workflow_profile
    if not name or name == "none":
        return
    start = Path(os.environ.get("PWD", ".")) if has_moved else Path.cwd()
    folders = [start, start / "profiles", snakefile.parent / "profiles"]
    if not any((folder / name).exists() for folder in folders):
        raise BecsatError(f"--workflow-profile {name}: there is no such profile, seen from {start}")
    if "[" in name:
        raise BecsatError(
            f"--workflow-profile {name}: Snakemake ignores a path that has square brackets; "
            "name the profile by a relative path without them"
        )
