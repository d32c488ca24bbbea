"""`becsat workflow`: Snakemake, on the packaged workflow."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path

from becsat.config.arguments import CommandLine
from becsat.config.loading import read_configfile
from becsat.config.overrides import ONE_PATH, PATH_KEYS
from becsat.errors import BecsatError
from becsat.formulas import sniffing
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT


def run_snakemake(arguments: Sequence[str]) -> None:
    """Become Snakemake, so that signals and the exit status are its own."""
    with suppress(OSError):
        user_cache_path(ensure_exists=True)
    if not os.access(user_cache_path(), os.W_OK):
        raise BecsatError("Snakemake needs a cache folder; set XDG_CACHE_HOME to one you can write")
    # With -P, Python imports nothing from the current folder.
    command = [sys.executable, "-P", "-m", "snakemake"]
    command += ["--snakefile", str(WORKFLOW_ROOT / "Snakefile")]
    command += ["--workflow-profile", str(_default_profile())]  # a later one replaces it
    os.execv(sys.executable, [*command, *for_snakemake(arguments)])


def for_snakemake(arguments: Sequence[str]) -> list[str]:
    line = CommandLine(arguments)
    _refuse_further_inputs(line.values("--config"), line.targets)
    # Snakemake knows an output only by its path from the run's folder.
    folder = Path([".", *line.values("--directory")][-1]).resolve()
    line.targets = [_from(folder, Path(t)) if t.startswith("/") else t for t in line.targets]
    # It refuses a file that sets nothing, and names no line of a bad one.
    files = [file for file in line.values("--configfile") if read_configfile(Path(file))]
    line.options["--configfile"] = [files]
    return line.words()


def _refuse_further_inputs(pairs: Sequence[str], targets: Sequence[str]) -> None:
    """Where a shell expands a pattern, its further files would pass for targets."""
    keys = [key for pair in pairs if (key := pair.partition("=")[0]) in PATH_KEYS]
    for path in map(Path, targets if keys else []):
        is_output = not {"reports", "results"}.isdisjoint(path.parts)
        if not is_output and path.is_file() and sniffing.kind_of(path) == "formula":
            raise BecsatError(f"{path} is no target; {keys[0]} {ONE_PATH}")


def _default_profile() -> Path:
    """Look where Snakemake does, except that it would take any `default` for the profile."""
    own = Path("profiles", "default")
    return own if own.exists() else _without_brackets(WORKFLOW_ROOT / own)


def _without_brackets(profile: Path) -> Path:
    """Snakemake reads a profile's path as a pattern, and is silent when nothing matches it."""
    if "[" not in str(profile):
        return profile
    link = user_cache_path("becsat") / "profiles" / sha256(bytes(profile)).hexdigest()[:12]
    if "[" in str(link):
        return Path("none")  # the run works without, and shows Snakemake's own log
    link.parent.mkdir(parents=True, exist_ok=True)
    with suppress(FileExistsError):
        link.symlink_to(profile)
    return link


def _from(folder: Path, target: Path) -> str:
    """Any folder on the way may be a link, and so may the run's own two."""
    for name in (".", "reports", "results"):
        for place in target.parents:
            if place.resolve() == (folder / name).resolve():
                return os.path.normpath(name / target.relative_to(place))
    raise BecsatError(f"{target} is outside the run's folder, {folder}; -d names another")
