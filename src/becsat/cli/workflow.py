"""`becsat workflow`: Snakemake, on the packaged workflow."""

import os
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path

from becsat.config.arguments import merge_repeats
from becsat.errors import BecsatError
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

# Snakemake's options that would swallow a target, and what they do take. A test holds this to its
# parser, which is slow to import.
CHOICES = {
    **dict.fromkeys(["--dag", "--rulegraph"], ("dot", "mermaid-js")),
    **dict.fromkeys(["--quiet", "-q"], ("all", "host", "progress", "reason", "rules")),
    **dict.fromkeys(
        ["--software-deployment-method", "--sdm"], ("apptainer", "conda", "env-modules")
    ),
    "--lint": ("text", "json"),
    "--rerun-triggers": ("code", "input", "mtime", "params", "software-env"),
}
_TAKE_PAIRS = (
    "--resources", "--default-resources", "--set-resources", "--set-threads", "--groups",
    "--group-components",
)  # fmt: skip


def run_snakemake(arguments: Sequence[str]) -> None:
    """Become Snakemake, so that signals and the exit status are its own."""
    _find_a_cache()
    # With -P, Python imports nothing from the current folder.
    command = [sys.executable, "-P", "-m", "snakemake"]
    command += ["--snakefile", str(WORKFLOW_ROOT / "Snakefile")]
    command += ["--workflow-profile", str(_default_profile())]  # a later one replaces it
    os.execv(
        sys.executable, [*command, *with_relative_targets(merge_repeats(targets_first(arguments)))]
    )


def _may_follow(option: str, word: str) -> bool:
    if option in CHOICES:
        return word in (option, *CHOICES[option])
    return option not in _TAKE_PAIRS or word == option or "=" in word


def targets_first(arguments: Sequence[str]) -> list[str]:
    """Take back from an option a word that cannot be its value, as in `--dag all`."""
    targets: list[str] = []
    others: list[str] = []
    option = ""
    for argument in arguments:
        if argument.startswith("-"):
            option = argument
        if _may_follow(option, argument):
            others.append(argument)
        else:
            targets.append(argument)
    return [*targets, *others]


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


def with_relative_targets(arguments: list[str]) -> list[str]:
    """Snakemake knows an output only by its path from the run's folder."""
    if not any(argument.startswith("/") for argument in arguments):
        return arguments
    from snakemake.cli import get_argument_parser  # slow to import

    parsed = get_argument_parser().parse_known_args(arguments)[0]
    folder = Path(parsed.directory or ".").resolve()
    relative = {own: _from(folder, Path(own)) for own in parsed.targets if own.startswith("/")}
    return [relative.get(argument, argument) for argument in arguments]


def _from(folder: Path, target: Path) -> str:
    """Any folder on the way may be a link, and so may the run's own two."""
    for name in (".", "reports", "results"):
        for place in target.parents:
            if place.resolve() == (folder / name).resolve():
                return os.path.normpath(name / target.relative_to(place))
    raise BecsatError(f"{target} is outside the run's folder, {folder}; -d names another")


def _is_usable(folder: Path) -> bool:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True


def _find_a_cache() -> None:
    """Snakemake cannot start without a cache folder, which is normally in the home folder."""
    if _is_usable(user_cache_path()):
        return
    spare = Path(".snakemake", "cache").absolute()
    if not _is_usable(spare):
        raise BecsatError("there is no cache folder; set XDG_CACHE_HOME to one that you can write")
    os.environ["XDG_CACHE_HOME"] = str(spare)
    os.environ.setdefault("MPLCONFIGDIR", str(spare / "matplotlib"))
