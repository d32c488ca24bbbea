"""An exhibit that is declared wrongly is an error that says what is wrong."""

import dataclasses

import pytest
from becsat.planning.needs import Needs
from becsat.planning.tasks import Tasks

from becsat import BecsatError
from becsat.plumbing.config.loading import load_settings
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from becsat.plumbing.plan import Plan
from becsat.report import catalog, story

GOOD = """
def tabulate(points, digits=2):
    return points


def find(run):
    return "So."


EXHIBIT = Table(title="T", section="hub", job="mine", build=tabulate, finding=find, caption="C")
"""


@pytest.fixture
def task_for(tmp_path, monkeypatch):
    settings = load_settings(WORKFLOW_ROOT, tmp_path, {})
    monkeypatch.setattr(catalog, "_FOLDER", tmp_path)

    def plan(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text)
        catalog.catalog.cache_clear()
        needs = Needs(Tasks(settings, Plan(settings)))
        return needs.task(needs.jobs()["mine"])

    yield plan
    catalog.catalog.cache_clear()


def test_an_argument_with_a_default_is_left_to_it(task_for):
    (order,) = task_for({"evidence/mine.py": GOOD})["exhibits"]
    assert order["arguments"] == ["points"]
    assert order["files"] == {"csv": "reports/evidence/mine.csv"}


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"a.py": GOOD.replace('section="hub", ', "")}, "has no section; the sections are paper,"),
        ({"a.py": GOOD.replace('"hub"', '"hubs"')}, "line 10: there is no section 'hubs'"),
        ({"a.py": GOOD.replace("finding=find", "finding=None")}, "line 6: nothing uses find"),
        ({"a.py": GOOD, "b.py": "def a(run): ..."}, r"b\.py must have one EXHIBIT"),
        ({"a.py": GOOD.replace("(points,", "(point,")}, "takes point, but the workflow can give"),
        ({"a.py": GOOD.replace("(points,", "(a,")}, "these exhibits need each other"),
        ({"a.py": GOOD + "("}, r"a\.py, line 11"),
        ({"a.py": GOOD, "evidence/a.py": GOOD}, "two exhibits are named a"),
        ({"peaks.py": GOOD}, "peaks stands for a table and the exhibit peaks"),
        ({"classes.py": GOOD}, "classes stands for a setting and the exhibit classes"),
        ({"twin_rows.py": GOOD}, "stands for the rows of the study find_twins and the exhibit"),
    ],
)
def test_a_fault_is_named(task_for, files, message):
    with pytest.raises(BecsatError, match=message):
        task_for(files)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"part_of": "nowhere"}, "is part of nowhere"),
        ({"section": "unplaced"}, "which no section has"),
    ],
)
def test_a_link_that_leads_nowhere_is_named(change, message):
    exhibits = {name: story.exhibit_named(name) for name in catalog.catalog()}
    exhibits["twins"] = dataclasses.replace(exhibits["twins"], **change)
    with pytest.raises(BecsatError, match=message):
        story.check_links(exhibits)
