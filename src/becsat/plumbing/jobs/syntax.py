"""What a Python file means, apart from how it is written: its syntax tree, and what it loads."""

import ast
from collections.abc import Iterator
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple

from becsat.errors import error_at

# Code that comes in through these cannot be found by reading the file.
_LOADING_MODULES = {"builtins", "importlib", "pkgutil", "pydoc", "runpy", "zipimport"}
_LOADING_NAMES = {"__builtins__", "__import__", "eval", "exec"}
_HARMLESS = ("importlib.metadata", "importlib.util.cache_from_source")


class Import(NamedTuple):
    name: str  # as written, with its leading dots: `from .a import b` gives ".a.b"
    binds_package: bool  # `import a.b` makes all of `a` reachable
    is_deferred: bool  # it stands in a function


class Meaning(NamedTuple):
    digest: str
    imports: list[Import]
    data: list[str]  # what it names as `Path(__file__).with_name("...")`
    hidden_load: int  # the line of the first load that cannot be followed, or 0


def _is_remark(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def _is_empty_text(node: object) -> bool:
    return isinstance(node, ast.Constant) and node.value == ""


def _canonical(node: object) -> object:
    """Leave out places and docstrings, and what differs between Python's versions.

    A new version adds fields that are empty or 0 in older code, and some pad an f-string's parts
    with empty text.
    """
    if isinstance(node, list):
        return [_canonical(item) for item in node if not _is_remark(item)]
    if isinstance(node, ast.Constant | ast.MatchSingleton):
        return repr(node.value)
    if isinstance(node, ast.JoinedStr):
        return ["JoinedStr", *(_canonical(v) for v in node.values if not _is_empty_text(v))]
    if isinstance(node, ast.AST):
        fields = [(name, _canonical(value)) for name, value in ast.iter_fields(node)]
        return [type(node).__name__, *(field for field in fields if field[1])]
    return node


def _running(node: ast.AST, is_deferred: bool = False) -> Iterator[tuple[ast.AST, bool]]:
    """Give every node that can run, and whether it waits for a call."""
    yield node, is_deferred
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING":
        children = [*node.orelse]
    for child in children:
        yield from _running(child, is_deferred or isinstance(node, ast.FunctionDef))


def _imports(node: ast.AST, is_deferred: bool) -> list[Import]:
    if isinstance(node, ast.Import):
        return [Import(alias.name, alias.asname is None, is_deferred) for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        package = "." * node.level + (f"{node.module}." if node.module else "")
        return [Import(package + alias.name, False, is_deferred) for alias in node.names]
    return []


def _hides_a_load(node: ast.AST, imports: list[Import]) -> bool:
    if isinstance(node, ast.Name):
        return node.id in _LOADING_NAMES
    if isinstance(node, ast.Attribute):
        return node.attr == "modules" and getattr(node.value, "id", "") == "sys"
    names = [found.name for found in imports if not found.name.startswith(_HARMLESS)]
    return any(name.split(".")[0] in _LOADING_MODULES or name == "sys.modules" for name in names)


def _data_name(node: ast.AST) -> str | None:
    match node:
        case ast.Call(
            func=ast.Attribute(value=ast.Call(args=[ast.Name(id="__file__")]), attr="with_name"),
            args=[ast.Constant(value=str(name))],
        ):
            return name
    return None


def parse(source: bytes, path: Path) -> ast.Module:
    try:
        return ast.parse(source)
    except SyntaxError as error:
        raise error_at(str(path), error.lineno or 1, error.msg) from None


def meaning_of(source: bytes, path: Path) -> Meaning:
    tree = parse(source, path)
    imports, data, hidden_loads = [], [], []
    for node, is_deferred in _running(tree):
        own = _imports(node, is_deferred)
        imports += own
        if name := _data_name(node):
            data.append(name)
        if _hides_a_load(node, own):
            hidden_loads.append(getattr(node, "lineno", 1))
    digest = sha256(repr(_canonical(tree)).encode()).hexdigest()
    return Meaning(digest, imports, data, min(hidden_loads, default=0))
