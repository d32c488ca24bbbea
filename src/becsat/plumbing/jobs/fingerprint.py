"""A hash of what a Python file does, with all the project's code that it imports.

Neither Snakemake nor numba notices an edit to an imported module. This hash does. It survives
`touch`, moving the folder, and edits to comments, docstrings and layout.
"""

import json
import os
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from platformdirs import user_cache_path

from becsat.errors import BecsatError, error_at
from becsat.plumbing.jobs import syntax
from becsat.plumbing.jobs.bundle import PACKAGE
from becsat.plumbing.jobs.syntax import Import, Meaning
from becsat.plumbing.storage.files import write_text

# These name, start, stop and record the work, and no result's bytes depend on them. So an edit to
# them reruns nothing. Code that shapes a result must never move here.
_BESIDE_THE_RESULTS = (
    "__init__.py",
    "errors.py",
    "plumbing/interrupts.py",
    "plumbing/jobs/",
    "plumbing/storage/files.py",
)
_READER = sha256(Path(syntax.__file__).read_bytes() + sys.version.encode()).digest()


@cache
def _meaning(path: Path) -> Meaning:
    """Every job asks for these, and a parse takes 50 times as long as a look-up."""
    source = path.read_bytes()
    memo = user_cache_path("becsat") / "syntax" / sha256(_READER + source).hexdigest()
    with suppress(OSError, ValueError, TypeError):
        digest, imports, data, hidden_load = json.loads(memo.read_bytes())
        return Meaning(digest, [Import(*found) for found in imports], data, hidden_load)
    meaning = syntax.meaning_of(source, path)
    with suppress(OSError, BecsatError):
        memo.parent.mkdir(parents=True, exist_ok=True)
        write_text(memo, json.dumps(meaning))
    return meaning


@cache
def _file_of(module: Path) -> Path | None:
    candidates = module.with_name(f"{module.name}.py"), module / "__init__.py"
    return next((file for file in candidates if file.is_file()), None)


@cache
def _imported(found: Import, folder: Path) -> list[Path]:
    """Give the project's files whose names an import in `folder` makes reachable."""
    parts = found.name.lstrip(".").split(".")
    level = len(found.name) - len(found.name.lstrip("."))
    # In a checkout, a module beside becsat is the user's own. In a wheel it is a library.
    if not level and parts[0] != PACKAGE.name and PACKAGE.parent.name != "src":
        return []
    base = [folder, *folder.parents][level - 1] if level else PACKAGE.parent
    lengths = range(0 if level else 1, len(parts) + 1)
    modules = [base.joinpath(*parts[:length]) for length in lengths]
    files = [file for file in map(_file_of, modules) if file]
    reached = files if found.binds_package else files[-1:]
    if parts[-1] == "*":
        reached += modules[-2].glob("*.py")
    return reached


@cache
def _packages_of(path: Path) -> list[Path]:
    """Importing a module first runs each `__init__.py` above it."""
    folders = [folder for folder in path.parents if PACKAGE.parent in folder.parents]
    return [file for file in map(_file_of, folders) if file]


@cache
def _direct_dependencies(path: Path) -> frozenset[Path]:
    if path.suffix != ".py":
        return frozenset()
    meaning = _meaning(path)
    if meaning.hidden_load:
        raise error_at(
            str(path),
            meaning.hidden_load,
            "this loads code by name, so an edit to that code would rerun nothing; "
            "use an import statement",
        )
    files = {file for found in meaning.imports for file in _imported(found, path.parent)}
    for package in _packages_of(path):
        at_once = [found for found in _meaning(package).imports if not found.is_deferred]
        files.update(file for found in at_once for file in _imported(found, package.parent))
    for name in meaning.data:
        candidates = [path.with_name(name), *path.with_name(name).rglob("*")]
        files.update(file for file in candidates if file.is_file())
    return frozenset(files)


def dependencies(path: Path) -> set[Path]:
    """Return `path` and every module and data file of ours that it uses, however indirectly."""
    found, pending = set(), {path.resolve()}
    while pending:
        found.add(current := pending.pop())
        pending |= _direct_dependencies(current) - found
    return found | {package for file in found for package in _packages_of(file)}


@cache
def digest_of(path: Path) -> str:
    if path.suffix == ".py":
        return _meaning(path).digest[:16]
    return sha256(path.read_bytes()).hexdigest()[:16]


@cache
def digests(*paths: Path) -> dict[str, str]:
    """Hash each of `paths` and of their dependencies, under its path from the package."""
    files = set().union(*map(dependencies, paths))
    counted = (file for file in files if shapes_results(_name_of(file)))
    return dict(sorted((_name_of(file), digest_of(file)) for file in counted))


def shapes_results(name: str) -> bool:
    return not name.startswith(_BESIDE_THE_RESULTS)


@cache
def _name_of(path: Path) -> str:
    return os.path.relpath(path, PACKAGE)


def fingerprint(path: Path) -> str:
    """Hash a file together with its dependencies."""
    return sha256(" ".join(sorted(digests(path).values())).encode()).hexdigest()[:16]


def source_of(module: str) -> Path:
    """Find the file of `package.module`, under becsat."""
    path = PACKAGE.joinpath(*module.split(".")).with_suffix(".py")
    if not path.is_file():
        raise BecsatError(f"a rule needs the module {module}, but {path} is missing")
    return path
