import ast

from becsat.plumbing.jobs.bundle import PACKAGE

GROUND = ("becsat.plumbing", "becsat.errors", "becsat.wording")


def imported_by(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{file} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_plumbing_imports_only_itself_and_the_small_top_level_modules():
    files = (PACKAGE / "plumbing").rglob("*.py")
    ours = {name for file in files for name in imported_by(file) if name.startswith("becsat")}
    assert "becsat.errors.BecsatError" in ours
    assert {name for name in ours if not name.startswith(GROUND)} == set()
