"""The list of exhibits, read from their source: an import would slow every call of Snakemake."""

import ast
from functools import cache
from pathlib import Path
from typing import NamedTuple

from becsat.errors import BecsatError, error_at
from becsat.report.sections import SECTIONS
from becsat.runtime.fingerprint import PACKAGE
from becsat.runtime.syntax import parse

_FOLDER = PACKAGE / "exhibits"
_KINDS = {"Figure": ("png", "pdf", "csv"), "Table": ("csv",), "PaperTable": ("csv", "tex")}
_REQUIRED = ("title", "section", "job", "build", "caption", "finding")


class Entry(NamedTuple):
    path: str  # under reports/, without an extension
    kinds: tuple[str, ...]
    title: str
    section: str
    job: str
    label: str
    needs: tuple[str, ...]  # the arguments of its `build`
    optional: tuple[str, ...]  # those that have a default

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def declaration(self) -> str:
        return f"exhibits.{self.path.replace('/', '.')}:EXHIBIT"

    @property
    def files(self) -> dict[str, str]:
        return {kind: f"reports/{self.path}.{kind}" for kind in self.kinds}

    @property
    def numbers(self) -> str:
        """The page and other exhibits read this copy, whose checksums a CSV file lacks."""
        return f"results/report/{self.name}.parquet"


def _declaration(tree: ast.Module, file: Path) -> tuple[str, ast.Call]:
    found = []
    for statement in tree.body:
        match statement:
            case ast.Assign([ast.Name("EXHIBIT")], ast.Call(ast.Name(kind)) as call) if (
                kind in _KINDS
            ):
                found.append((kind, call))
    if len(found) != 1:
        raise BecsatError(
            f"{file} must have one EXHIBIT = Figure(...), Table(...) or PaperTable(...)"
        )
    return found[0]


def _entry(file: Path) -> Entry:
    tree = parse(file.read_bytes(), file)
    kind, call = _declaration(tree, file)
    given = {keyword.arg: keyword.value for keyword in call.keywords}

    def fault(node: ast.expr | ast.stmt, cause: str) -> BecsatError:
        return error_at(str(file), node.lineno, cause)

    def text(key: str) -> str:
        match given.get(key, ast.Constant("")):
            case ast.Constant(str(value)):
                return value
        raise fault(given[key], f"write the exhibit's {key} out as text")

    functions = {node.name: node for node in tree.body if isinstance(node, ast.FunctionDef)}
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    sections = f"the sections are {', '.join(SECTIONS)}"
    if missing := [key for key in _REQUIRED if key not in given]:
        hint = f"; {sections}" if "section" in missing else ""
        raise fault(call, f"the exhibit has no {' and no '.join(missing)}{hint}")
    if text("section") not in SECTIONS:
        raise fault(given["section"], f"there is no section {text('section')!r}; {sections}")
    if not text("job").isidentifier():
        raise fault(given["job"], f"the job {text('job')!r} cannot be part of a rule's name")
    if unused := [node for name, node in functions.items() if name not in used]:
        cause = f"nothing uses {unused[0].name}; a sentence shows only as its exhibit's finding="
        raise fault(unused[0], cause)
    build = functions.get(getattr(given["build"], "id", ""))
    if build is None:
        raise fault(given["build"], "build must name a function of this file")

    arguments = build.args
    optional = [a.arg for a in arguments.args[len(arguments.args) - len(arguments.defaults) :]]
    keywords = zip(arguments.kwonlyargs, arguments.kw_defaults, strict=True)
    optional += [argument.arg for argument, default in keywords if default]
    needs = tuple(argument.arg for argument in arguments.args + arguments.kwonlyargs)
    path = file.relative_to(_FOLDER).with_suffix("").as_posix()
    return Entry(
        path=path,
        kinds=_KINDS[kind],
        title=text("title"),
        section=text("section"),
        job=text("job"),
        label=text("label"),
        needs=needs,
        optional=tuple(optional),
    )


@cache
def catalog() -> dict[str, Entry]:
    entries: dict[str, Entry] = {}
    for file in sorted(_FOLDER.rglob("[A-Za-z]*.py")):
        if any(part.startswith(".") for part in file.relative_to(_FOLDER).parts):
            continue  # such as a notebook's checkpoints
        if not file.stem.isidentifier():
            raise BecsatError(f"{file}: name an exhibit with letters, digits and underscores")
        entry = _entry(file)
        if other := entries.get(entry.name):
            raise BecsatError(
                f"two exhibits are named {entry.name}: {other.path} and {entry.path}; rename one"
            )
        entries[entry.name] = entry
    return entries


def entries_of(has_inputs: bool) -> list[Entry]:
    return [entry for entry in catalog().values() if has_inputs or "input_rows" not in entry.needs]
