"""What an edit to the source costs, and the manual's walks for adding to it."""

import ast
import os
import re
import shutil
import subprocess
import sys

import pandas as pd
import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import copy_of_workflow, planned, snakemake


@pytest.fixture
def root(tmp_path):
    return copy_of_workflow(tmp_path / "checkout")


def edit(root, module, old, new):
    path = root / "src" / "becsat" / module
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def python(root, *arguments):
    environment = os.environ | {"PYTHONPATH": str(root / "src")}
    return subprocess.check_output([sys.executable, *arguments], env=environment, text=True)


def test_comments_docstrings_and_layout_rerun_nothing(whole_run, root):
    for path in (root / "src").rglob("*.py"):
        tree = ast.parse(path.read_bytes())
        for node in ast.walk(tree):
            if isinstance(node, ast.Module | ast.FunctionDef | ast.ClassDef):
                node.body.insert(0, ast.Expr(ast.Constant("Another docstring.")))
        path.write_text(f"# A comment.\n{ast.unparse(tree)}\n", encoding="utf-8")
    assert not planned(whole_run, "all", root=root)


def test_words_rerun_only_their_exhibits_job_and_the_page(whole_run, root):
    edit(root, "exhibits/evidence/twins.py", 'caption="', 'caption="See: ')
    edit(root, "exhibits/evidence/occupation.py", "fit to ours", "fitted")
    edit(root, "exhibits/figures/figure4.py", "These are not", "Those are not")
    jobs = planned(whole_run, "all", root=root)
    assert jobs == {"report_causes": 1, "report_sweep": 1, "write_page": 1, "all": 1}


def test_code_reruns_just_the_blocks_that_run_it_and_a_solvers_label_none(whole_run, root):
    edit(root, "solvers/table.py", "LC, shuffled (control)", "Shuffled")
    edit(root, "published.py", "FIT_DEGREE = 6", "FIT_DEGREE = 6\nNEW = 1")
    edit(root, "graphs/textbook.py", "range(2, ", "range(1 + 1, ")
    output = snakemake(whole_run, "all", "--dry-run", root=root)
    blocks = re.findall(r"^ +output: (\S+\.npz)", output, re.MULTILINE)
    assert blocks == ["results/causes/graphs/controls.npz"]


def walk(root):
    """Do what the manual's code blocks say in their first lines."""
    manual = (WORKFLOW_ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    steps = re.findall(r"```python\n# (\S+?)(?:, after `(.*?)`)?\n(.*?)```", manual, re.DOTALL)
    for name, anchor, code in steps:
        path = root / name
        if not anchor:
            path.write_text(code, encoding="utf-8")
        elif code.splitlines()[1].strip() not in (text := path.read_text(encoding="utf-8")):
            assert text.count(anchor) == 1
            path.write_text(text.replace(anchor, f"{anchor}\n{code}"), encoding="utf-8")
    return len(steps)


def test_the_manuals_walks_work_and_rerun_no_existing_block(whole_run, root, tmp_path):
    assert walk(root) == 5
    run = shutil.copytree(whole_run, tmp_path / "run", ignore=shutil.ignore_patterns(".snakemake"))
    blocks = {path: path.stat().st_mtime_ns for path in run.glob("results/**/*.npz")}
    printed = snakemake(run, "all", root=root)
    assert blocks == {path: path.stat().st_mtime_ns for path in blocks}
    assert len(pd.read_csv(run / "reports" / "evidence" / "signs.csv")) == 1
    assert "studies 1" in printed or run / "results/causes/formulas/signs.npz" in blocks
    page = (run / "reports" / "report.html").read_text(encoding="utf-8")
    for expected in ('id="full_bec"', "Full BEC is", 'id="claim-partial-bec-falls"', "positive."):
        assert expected in page

    shutil.copy(WORKFLOW_ROOT / "README.md", root)
    (root / "docs").mkdir()
    left_out = python(root, "-m", "becsat.reference.documents")
    reference = pd.read_csv(root / "reports" / "reference" / "claims.csv")
    if "partial-bec-falls" not in set(reference["id"]):
        assert "the claim partial-bec-falls" in left_out
        assert "the exhibit full_bec" in left_out
    for name in ("README.md", "docs/findings.md"):
        assert (root / name).read_bytes() == (WORKFLOW_ROOT / name).read_bytes()


def test_only_drawing_loads_seaborn_and_planning_loads_no_heavy_library():
    program = (
        "import sys, becsat.planning.needs, becsat.planning.description\n"
        "print({'matplotlib', 'numba', 'pandas'} & set(sys.modules))\n"
        "from becsat.report import building, catalog, page, story\n"
        "[story.exhibit_named(name) for name in catalog.catalog()]\n"
        "print({'matplotlib', 'seaborn'} & set(sys.modules))"
    )
    assert python(WORKFLOW_ROOT, "-c", program).split() == ["set()"] * 2
