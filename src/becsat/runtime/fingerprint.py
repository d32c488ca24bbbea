"""A content hash of a Python file and of all the becsat code that it imports.

Neither Snakemake nor numba notices an edit to an imported module. This hash does, and it
survives `touch` and moving the folder.
"""

import re
from functools import cache
from hashlib import sha256
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]

_IMPORT = re.compile(r"^\s*from becsat((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)
# A module names the data file or folder beside it that it reads in this way.
_DATA = re.compile(r'Path\(__file__\)\.with_name\("([^"]+)"\)')


@cache
def _direct_dependencies(path: Path) -> frozenset[Path]:
    if path.suffix != ".py":
        return frozenset()
    text = path.read_text(encoding="utf-8")
    candidates = set()
    for module, names in _IMPORT.findall(text):
        base = PACKAGE.joinpath(*module.split("."))
        candidates.add(base.with_suffix(".py"))
        candidates.update(base / f"{name}.py" for name in re.findall(r"\w+", names))
    for name in _DATA.findall(text):
        candidates.update([path.with_name(name), *path.with_name(name).glob("*")])
    return frozenset(candidate for candidate in candidates if candidate.is_file())


def dependencies(path: Path) -> set[Path]:
    """Return `path` and every becsat module and data file that it uses, however indirectly."""
    found, pending = set(), {path.resolve()}
    while pending:
        found.add(current := pending.pop())
        pending |= _direct_dependencies(current) - found
    return found


@cache
def fingerprint(*paths: Path) -> str:
    """Hash the content of `paths` and of their dependencies."""
    files = set().union(*map(dependencies, paths))
    digests = sorted(sha256(file.read_bytes()).digest() for file in files)
    return sha256(b"".join(digests)).hexdigest()[:16]


def source_of(function: str) -> Path:
    """Find the file of `package.module:function`, under becsat."""
    return PACKAGE.joinpath(*function.partition(":")[0].split(".")).with_suffix(".py")
