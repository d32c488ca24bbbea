import ast
from pathlib import Path

import pytest

from becsat import BecsatError
from becsat.plumbing.jobs import fingerprint, syntax


@pytest.fixture
def reached(tmp_path, monkeypatch):
    """Give the files that a module with some text depends on."""
    package = tmp_path / "src" / "becsat"
    monkeypatch.setattr(fingerprint, "PACKAGE", package)

    def reach(text):
        files = dict.fromkeys(["a/__init__", "a/near", "b/far", "b/eager", "api", "../mine"], "")
        files["__init__"] = "def __getattr__(name):\n    import becsat.api"
        files |= {"b/__init__": "from . import eager", "a/user": text}
        for name, content in files.items():
            (package / name).parent.mkdir(parents=True, exist_ok=True)
            (package / f"{name}.py").write_text(content)
        return {path.stem for path in fingerprint.dependencies(package / "a" / "user.py")}

    return reach


@pytest.mark.parametrize(
    ("text", "modules"),
    [
        ("import numpy", ""),
        ("from becsat.a import near", "near"),
        ("from becsat.a.near import (x,\n y)", "near"),
        ("import becsat.a.near as near", "near"),
        ("import os, becsat.a.near", "near api"),
        ("from . import near", "near"),
        ("from .near import *", "near"),
        ("from becsat.a import *", "near"),
        ("from ..b.far import x", "far eager"),
        ("x = 1; from becsat.b import far", "far eager"),
        ("def f():\n    if x: from becsat.a import near", "near"),
        ("from becsat import solve", "api"),
        ("import mine", "mine"),
        ("if TYPE_CHECKING:\n    import mine\nelse:\n    from . import near", "near"),
    ],
)
def test_an_import_in_any_form_is_followed(reached, text, modules):
    assert reached(text) == {"user", "__init__", *modules.split()}


@pytest.mark.parametrize(
    "text",
    [
        "import importlib",
        "from importlib import import_module as load",
        "from pkgutil import resolve_name",
        "__import__('becsat.a.near')",
        "exec('import becsat')",
        "sys.modules['becsat.a.near']",
    ],
)
def test_a_load_by_name_is_refused(reached, text):
    with pytest.raises(BecsatError, match=r"user\.py, line 2: this loads code by name"):
        reached(f"import sys\n{text}")


def test_values_that_compare_equal_are_told_apart(tmp_path):
    hashes = set()
    for number, value in enumerate(["1", "1.0", "True", "'1'", "None", "0", "[]", "()"]):
        (tmp_path / str(number)).mkdir()
        (tmp_path / str(number) / "module.py").write_text(f"x = {value}")
        hashes.add(fingerprint.fingerprint(tmp_path / str(number) / "module.py"))
    assert len(hashes) == 8


SOURCE = b"""
import os.path
from . import near as far

class Shape:
    async def area(self, width: int = 0, *sides, unit=None, **options) -> str:
        match sides:
            case [False, *_] if width:
                return f"{self!r:<{width}} {unit:{width}.{width}f}" f"{width=}"
        return [side async for side in sides if (half := side / 2)]
"""


def test_a_module_has_one_digest_under_every_python():
    """3.12.1 pads a nested format with empty text, and 3.15 gives an import the field `is_lazy`."""
    assert syntax.meaning_of(SOURCE, Path()).digest[:16] == "3dea681f96c14c2d"


def test_what_other_pythons_add_to_a_tree_changes_no_digest(monkeypatch):
    plain = syntax.meaning_of(SOURCE, Path()).digest
    tree = ast.parse(SOURCE)
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.Import | ast.ImportFrom):
            node._fields, node.is_lazy = (*node._fields, "is_lazy"), 0
        if isinstance(node, ast.JoinedStr):
            node.values.append(ast.Constant(""))
    monkeypatch.setattr(syntax, "parse", lambda *_: tree)
    assert syntax.meaning_of(SOURCE, Path()).digest == plain
    tree.body[0].is_lazy = 1
    assert syntax.meaning_of(SOURCE, Path()).digest != plain


def test_patterns_that_are_all_false_are_told_apart():
    sources = (f"match x:\n case {value}: pass".encode() for value in ("None", "False", "0", "''"))
    assert len({syntax.meaning_of(source, Path()).digest for source in sources}) == 4
