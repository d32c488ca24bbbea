"""Finding the files that `circuits` and `inputs` name, and checking the run's own folders."""

import os
import shlex
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from becsat.config.file_memory import FileMemory
from becsat.config.overrides import ONE_PATH
from becsat.config.schema import Settings
from becsat.errors import BecsatError
from becsat.formulas import hwmcc
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER, WORKFLOW_ROOT


class SourceFile(NamedTuple):
    name: str  # for people: relative to the folder that they gave
    path: str
    sha256: str  # empty if the file cannot be read
    size: int = 0

    @property
    def key(self) -> str:
        return sha256(f"{self.name}/{self.sha256}".encode()).hexdigest()[:16]


def find_inputs(setting: str) -> tuple[list[SourceFile], list[str]]:
    """Give the user's formula files, and the names of the other files in their folder."""
    formulas, others = _sort_files("inputs", _locate("inputs", setting))
    if not formulas:
        raise BecsatError(f"inputs = {setting}: the folder holds no DIMACS or AIGER file")
    return formulas, others


def find_circuits(setting: str) -> list[SourceFile]:
    """Give the circuits of a local folder; those of HWMCC'07 under their names there."""
    root = _locate("circuits", setting, "; the other choices are builtin and hwmcc07")
    known = {Path(name).name: name for name in hwmcc.checksums()}
    circuits: dict[str, SourceFile] = {}
    for file in _sort_files("circuits", root, takes_archives=False)[0]:
        name = known.get(Path(file.path).name, file.name)
        if file.sha256 != hwmcc.checksums().get(name, file.sha256):
            raise BecsatError(
                f"circuits = {setting}: {file.name} is not the HWMCC'07 file of that name, "
                "since its checksum differs; copy it again, or rename it"
            )
        circuits[name] = file._replace(name=name)
    if not circuits:
        raise BecsatError(f"circuits = {setting}: the folder holds no AIGER file")
    return sorted(circuits.values())


def located_paths(settings: Settings) -> dict[str, Path]:
    """Give the absolute path of each setting that names one."""
    paths = {}
    if settings.inputs:
        paths["inputs"] = _locate("inputs", settings.inputs)
    if settings.circuits not in ("builtin", "hwmcc07"):
        paths["circuits"] = _locate("circuits", settings.circuits)
    return paths


def unread_configs(read: Sequence[os.PathLike]) -> list[str]:
    """Warn of each file in the run's folder that is almost named `config.yaml`."""
    known = {Path(path).resolve() for path in read}
    return [
        f"Warning: {path} is not read. To use it, name it config.yaml."
        for path in map(Path, ("config.yml", "config.yaml.txt"))
        if path.is_file() and path.resolve() not in known
    ]


def refuse_read_only(*folders: str) -> None:
    """Even a dry run writes. A folder that is still to be made needs leave from the one above."""
    for folder in map(Path.absolute, map(Path, folders)):
        existing = next(path for path in (folder, *folder.parents) if path.exists())
        if not os.access(existing, os.W_OK):
            raise BecsatError(
                f"{existing} is read-only. To read this run, use `becsat compare`; "
                "to go on with it, copy it."
            )


def refuse_missing_reference() -> None:
    """It lies among the reports, so it goes when those are deleted to start afresh."""
    for name in ("blocks.csv", "conclusions.csv"):
        if not (REFERENCE_FOLDER / name).is_file():
            raise BecsatError(
                f"reports/reference is part of becsat, and its {name} is missing. Get it back "
                f"with: git -C {shlex.quote(str(WORKFLOW_ROOT))} restore reports/reference"
            )


def _locate(key: str, setting: str, hint: str = "") -> Path:
    """Look from the run's folder, then from the shell's: under `-d` the two differ."""
    for base in (Path.cwd(), Path(os.environ.get("PWD", "."))):
        path = base / os.path.expanduser(setting)  # noqa: PTH111 (it leaves an unknown ~name be)
        if os.path.exists(path):  # noqa: PTH110 (it takes any text without raising)
            return Path(os.path.abspath(path))  # noqa: PTH100 (a link keeps its own name)
    raise BecsatError(f"{key} = {setting}: no such file or folder{hint}. {key} {ONE_PATH}")


def _sort_files(
    key: str, root: Path, takes_archives: bool = True
) -> tuple[list[SourceFile], list[str]]:
    """Split a tree's files into formulas and others. A file that is named itself is a formula."""
    is_tree = root.is_dir()
    formulas, others = [], []
    with FileMemory(key) as memory:
        for path in _walk(key, root) if is_tree else [root]:
            relative = path.relative_to(root if is_tree else root.parent)
            name = os.fsencode(relative).decode(errors="backslashreplace")
            kind, digest, size = memory.look_at(path, is_wanted=not is_tree)
            if kind == "formula" or (kind == "archive" and takes_archives):
                formulas.append(SourceFile(name, str(path), digest, size))
            else:
                others.append(name)
    return formulas, others


def _walk(key: str, root: Path) -> list[Path]:
    """List a tree's files, but neither hidden ones nor a run's own."""

    def refuse(error: OSError) -> None:
        raise BecsatError(f"{key}: cannot list {error.filename}: {error.strerror}")

    seen = {Path(name).resolve() for name in ("results", "reports")} | {root.resolve()}
    files: list[Path] = []
    for folder, subfolders, names in os.walk(root, onerror=refuse, followlinks=True):
        visible = sorted(name for name in subfolders if name[0] != ".")
        subfolders.clear()
        for name in visible:
            if (target := Path(folder, name).resolve()) not in seen:
                seen.add(target)
                subfolders.append(name)
        files += (Path(folder, name) for name in names if name[0] != ".")
    return sorted(files)
