"""A wrong name, or an exhibit that is declared wrongly, is an error that gives the file."""

import dataclasses
import re
from types import ModuleType

import pandas as pd
import pytest

from becsat import BecsatError
from becsat.claims import judging
from becsat.claims.run import Run
from becsat.claims.solver_measures import gains
from becsat.claims.theses import THESES, claims_by_id, conclusions
from becsat.plumbing.jobs.bundle import REFERENCE_FOLDER
from becsat.plumbing.storage.files import Files
from becsat.reference.documents import read_numbers
from becsat.report import story
from becsat.report.contents import CONTENTS, Entry
from becsat.report.drawing.canvas import new_figure
from becsat.report.exhibit import Figure, Table, name_of
from becsat.stages.exhibits import build_exhibits
from tests.claims.made_up import graph_data

NUMBERS = pd.DataFrame({"x": [1, 2]})
PLACED = [name_of(entry.module) for entries in CONTENTS.values() for entry in entries]
RUN = Run(
    {
        "claim_parts": read_numbers(REFERENCE_FOLDER / "evidence" / "claim_parts.csv"),
        "mine": NUMBERS,
    },
    {},
)


def module_with(kind, build, finding=None):
    module = ModuleType("becsat.exhibits.mine")
    module.__file__ = "mine.py"
    module.EXHIBIT = kind and kind(title="T", build=build, finding=finding, caption="C")
    return module


def build(folder, module, kinds):
    files = [str(folder / f"mine.{kind}") for kind in (*kinds.split(), "parquet")]
    build_exhibits(Files(mine=files), [module], seed=7)
    return pd.read_csv(folder / "mine.csv")


def only_a_grid():
    import seaborn as sns

    return sns.displot(NUMBERS, x="x")


def test_an_exhibit_gets_its_params_and_keeps_its_defaults(tmp_path):
    module = module_with(Table, lambda seed, more=1: NUMBERS + seed + more)
    assert build(tmp_path, module, "csv")["x"].tolist() == [9, 10]


def test_a_seaborn_grid_serves_as_a_figure(tmp_path):
    build(tmp_path, module_with(Figure, lambda: (only_a_grid(), NUMBERS)), "png pdf csv")
    assert (tmp_path / "mine.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("kind", "builder", "kinds", "message"),
    [
        (None, None, "csv", "must have EXHIBIT"),
        (Table, lambda sed: NUMBERS, "csv", "takes sed, but its rule has no .*; it has seed$"),
        (Table, lambda: [1], "csv", "must return a DataFrame"),
        (Table, lambda: NUMBERS, "png pdf csv", "a Table's table_files"),
        (Figure, lambda: new_figure(1, 1, (1, 1))[0], "png pdf csv", "must return two things"),
        (Figure, only_a_grid, "png pdf csv", "must return two things"),
    ],
)
def test_a_faulty_exhibit_is_named(tmp_path, kind, builder, kinds, message):
    with pytest.raises(BecsatError, match=rf"^mine\.py.*{message}"):
        build(tmp_path, module_with(kind, builder), kinds)


@pytest.mark.parametrize(
    ("sentence", "message"),
    [
        (lambda run: run.verdict("bned"), "no claim bned; did you mean bend"),
        (lambda run: run.where("bned", "reproduced"), "no claim bned"),
        (lambda run: run["mien"], "no exhibit mien; did you mean mine"),
    ],
)
def test_a_mistyped_name_drops_neither_a_figure_nor_a_thesis(sentence, message):
    expected = rf"^{re.escape(__file__)}, line \d+: this run has {message}"
    with pytest.raises(BecsatError, match=expected):
        story.shown(Entry(module_with(Table, None, sentence)), RUN)
    with pytest.raises(BecsatError, match=expected):
        conclusions(RUN, {}, theses=[dataclasses.replace(THESES[0], conclude=sentence)])


def with_first_claim(**changes):
    first, *others = THESES[0].claims
    return dataclasses.replace(THESES[0], claims=(dataclasses.replace(first, **changes), *others))


@pytest.mark.parametrize(
    ("thesis", "message"),
    [
        (dataclasses.replace(THESES[0], rests_on=("nothing",)), "there is no claim nothing"),
        (with_first_claim(repeats="nothing"), "there is no claim nothing"),
        (with_first_claim(id="connected"), "another claim has the id connected"),
    ],
)
def test_a_thesis_with_a_wrong_id_is_named(thesis, message):
    with pytest.raises(BecsatError, match=rf"condensation\.py: {message}"):
        claims_by_id([thesis])


def test_the_contents_the_rules_and_the_claims_must_agree(monkeypatch):
    with pytest.raises(BecsatError, match=r"contents\.py: a rule makes mine, but it has no Entry"):
        story.check_contents([*PLACED, "mine"])
    with pytest.raises(BecsatError, match=r"contents\.py: no rule .* makes table1"):
        story.check_contents(PLACED[1:])
    monkeypatch.setattr(story, "THESES", [with_first_claim(shown_in="nowhere")])
    with pytest.raises(BecsatError, match=r"condensation\.py: .* is shown in nowhere"):
        story.check_contents(PLACED)


@pytest.mark.parametrize(
    ("measure", "solver", "message"),
    [("flip", "lc-chainsat", "the measure must be one of"), ("flips", "probsat", "not 'probsat'")],
)
def test_a_claim_on_a_gain_that_no_run_has_is_no_open_claim(monkeypatch, measure, solver, message):
    thesis = with_first_claim(measure=gains(measure, [(solver, 3)]))
    monkeypatch.setattr(judging, "THESES", [thesis])
    monkeypatch.setattr(judging, "CLAIMS", claims_by_id([thesis]))
    with pytest.raises(
        BecsatError, match=rf"(?s){message}.*finite-fraction, of .*condensation\.py"
    ):
        judging.parts_and_controls(graph_data())
