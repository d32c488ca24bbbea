"""What an edit to the source costs, and the manual's walks for adding to it."""

import ast
import os
import re
import shutil
import subprocess
import sys

import pytest

from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.storage.artifacts import read_block
from tests.workflow.running import command, copy_of_workflow, edit, planned, snakemake


@pytest.fixture
def root(tmp_path):
    return copy_of_workflow(tmp_path / "checkout")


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
    edit(root, "exhibits/twins.py", 'caption="', 'caption="See: ')
    edit(root, "exhibits/occupation.py", "our graphs", "ours")
    edit(root, "exhibits/figure4.py", "These are not", "Those are not")
    jobs = planned(whole_run, "all", root=root)
    assert jobs == {"draw_studies": 1, "draw_phase_diagram": 1, "write_page": 1, "all": 1}


def test_code_reruns_just_the_blocks_that_run_it_and_a_solvers_label_none(whole_run, root):
    edit(root, "solvers/table.py", "LC, shuffled (control)", "Shuffled")
    edit(root, "published.py", "FIT_DEGREE = 6", "FIT_DEGREE = 6\nNEW = 1")
    edit(root, "graphs/textbook.py", "range(2, ", "range(1 + 1, ")
    output = snakemake(whole_run, "all", "--dry-run", root=root)
    blocks = re.findall(r"^ +output: (\S+\.npz)", output, re.MULTILINE)
    assert sorted(blocks) == [f"results/causes/graphs/{n}occupation.npz" for n in ("", "small_")]


def walk(root):
    """Do what the manual's code blocks say in their first lines."""
    manual = (WORKFLOW_ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    steps = re.findall(r"```python\n# (\S+?)(?:, after `(.*?)`)?\n(.*?)```", manual, re.DOTALL)
    for name, anchor, code in steps:
        path = root / name
        text = path.read_text(encoding="utf-8") if path.exists() else ""
        if anchor:
            assert text.count(anchor) == 1
            path.write_text(text.replace(anchor, f"{anchor}\n{code}"), encoding="utf-8")
        else:
            path.write_text(f"{text}\n\n{code}", encoding="utf-8")
    return len(steps)


def test_the_manuals_walks_work_and_rerun_no_existing_block(whole_run, root, tmp_path):
    assert walk(root) == 8
    run = shutil.copytree(whole_run, tmp_path / "run", ignore=shutil.ignore_patterns(".snakemake"))
    blocks = {path: path.stat().st_mtime_ns for path in run.glob("results/**/*.npz")}
    printed = snakemake(run, "all", root=root)
    assert blocks == {path: path.stat().st_mtime_ns for path in blocks}
    # The new figure; and `readings`, `other_models` and `further_measures`, which read the claims.
    assert "Jobs to run: studies 1, claims 1, exhibits 4," in printed
    assert len(read_block(run / "results/causes/formulas/signs.npz")["positive"]) == 20
    page = (run / "reports" / "report.html").read_text(encoding="utf-8")
    for expected in ('id="full_bec"', "Full BEC is", 'id="claim-partial-bec-falls"'):
        assert expected in page

    shutil.copy(WORKFLOW_ROOT / "README.md", root)
    (root / "docs").mkdir()
    left_out = python(root, "-m", "becsat.reference.documents")
    assert "the claim partial-bec-falls" in left_out
    assert "the exhibit full_bec" in left_out
    for name in ("README.md", "docs/findings.md"):
        assert (root / name).read_bytes() == (WORKFLOW_ROOT / name).read_bytes()


def test_a_rule_that_does_not_fit_its_function_is_an_error_that_gives_the_file(
    whole_run, root, tmp_path
):
    run = shutil.copytree(whole_run, tmp_path / "run")
    edit(root, "stages/fits.py", "input.points)", "input.pionts)")
    assert re.search(
        r"stages/fits\.py, line \d+: .*pionts", snakemake(run, "fits", root=root, fails=True)
    )
    edit(root, "stages/fits.py", "degree: int", "order: int")
    assert "stages/fits.py: fit_curves does not fit its rule" in snakemake(
        run, "fits", root=root, fails=True
    )


def test_only_drawing_loads_seaborn_and_planning_loads_no_heavy_library(whole_run):
    program = (
        "import atexit, sys, snakemake.cli\n"
        "atexit.register(lambda: print({'matplotlib', 'numba', 'pandas'} & set(sys.modules)))\n"
        "snakemake.cli.main()"
    )
    line = command(whole_run, "all", "--dry-run")[3:]
    assert python(WORKFLOW_ROOT, "-c", program, *line).endswith("set()\n")
    program = "import sys, becsat.report.page; print({'matplotlib', 'seaborn'} & set(sys.modules))"
    assert python(WORKFLOW_ROOT, "-c", program) == "set()\n"
