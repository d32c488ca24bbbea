"""Finding the files that `circuits` and `inputs` name."""

import os
from hashlib import file_digest, sha256
from pathlib import Path
from typing import NamedTuple

from becsat.errors import BecsatError
from becsat.files import encode_location
from becsat.formulas import hwmcc
from becsat.formulas.reading import looks_like_formula


class SourceFile(NamedTuple):
    name: str  # for people: relative to the folder that they gave
    location: str
    sha256: str  # empty if the file cannot be read

    @property
    def key(self) -> str:
        return sha256(f"{self.name}/{self.sha256}".encode()).hexdigest()[:16]


def find_inputs(setting: str) -> tuple[list[SourceFile], list[str]]:
    """Give the user's formula files, and the names of the other files in their folder."""
    root = _locate("inputs", setting)
    if not root.is_dir():
        return [_describe(root, root.parent)], []
    formulas, others = _sort_files("inputs", root)
    if not formulas:
        raise BecsatError(f"inputs = {setting}: the folder holds no DIMACS or AIGER file")
    return [_describe(path, root) for path in formulas], [_name(path, root) for path in others]


def find_circuits(setting: str) -> list[SourceFile]:
    """Give the circuits of a local folder; those of HWMCC'07 under their names there."""
    root = _locate("circuits", setting, "; the other choices are builtin and hwmcc07")
    paths = _sort_files("circuits", root)[0] if root.is_dir() else [root]
    known = {Path(name).name: name for name in hwmcc.checksums()}
    circuits: dict[str, SourceFile] = {}
    for path in paths:
        file = _describe(path, root if root.is_dir() else root.parent)
        name = known.get(path.name, file.name)
        if file.sha256 != hwmcc.checksums().get(name, file.sha256):
            raise BecsatError(
                f"circuits = {setting}: {file.name} is not the HWMCC'07 file of that name, "
                "since its checksum differs; copy it again, or rename it"
            )
        circuits[name] = file._replace(name=name)
    if not circuits:
        raise BecsatError(f"circuits = {setting}: the folder holds no AIGER file")
    return sorted(circuits.values())


def _locate(key: str, setting: str, hint: str = "") -> Path:
    """Look from the run's folder, then from the shell's: under `-d` the two differ."""
    for base in (Path.cwd(), Path(os.environ.get("PWD", "."))):
        path = base / os.path.expanduser(setting)  # noqa: PTH111 (it leaves an unknown ~name be)
        if os.path.exists(path):  # noqa: PTH110 (it takes any text without raising)
            return Path(os.path.abspath(path))  # noqa: PTH100 (a link keeps its own name)
    raise BecsatError(f"{key} = {setting}: no such file or folder{hint}")


def _sort_files(key: str, root: Path) -> tuple[list[Path], list[Path]]:
    """Split a tree's files into formulas and others. Hidden ones and a run's own are neither."""

    def refuse(error: OSError) -> None:
        raise BecsatError(f"{key}: cannot list {error.filename}: {error.strerror}")

    seen = {Path(name).resolve() for name in ("results", "reports")} | {root.resolve()}
    formulas: list[Path] = []
    others: list[Path] = []
    for folder, subfolders, names in os.walk(root, onerror=refuse, followlinks=True):
        visible, subfolders[:] = sorted(name for name in subfolders if name[0] != "."), []
        for name in visible:
            if (target := Path(folder, name).resolve()) not in seen:
                seen.add(target)
                subfolders.append(name)
        for path in (Path(folder, name) for name in names if name[0] != "."):
            is_special = path.exists() and not path.is_file()
            (others if is_special or not looks_like_formula(path) else formulas).append(path)
    return sorted(formulas), sorted(others)


def _name(path: Path, root: Path) -> str:
    return os.fsencode(path.relative_to(root)).decode(errors="backslashreplace")


def _describe(path: Path, root: Path) -> SourceFile:
    try:
        with path.open("rb") as stream:
            digest = file_digest(stream, "sha256").hexdigest()
    except OSError:
        digest = ""
    return SourceFile(_name(path, root), encode_location(path), digest)
