"""A sweep of another k, by the manual's recipe."""

import re
import shlex

import pandas as pd
import pytest
from PIL import Image

from becsat.config.arguments import CommandLine
from becsat.config.departures import direct_test_warning, threshold_warning
from becsat.config.loading import load_settings
from becsat.config.plan import Plan
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT
from tests.workflow.running import snakemake, tiny_folder


def settings(folder, **changes):
    return load_settings(WORKFLOW_ROOT, folder, changes)


@pytest.mark.slow
def test_the_recipe_gives_a_page_that_is_true_of_4sat(tmp_path):
    manual = (WORKFLOW_ROOT / "docs" / "configuration.md").read_text(encoding="utf-8")
    (recipe,) = re.findall(r"workflow all -d runs/4-sat (.*?)\n```", manual, re.DOTALL)
    smaller = "--config direct_test.variables=15 direct_test.clauses=154 labels.conflicts=30"
    arguments = CommandLine(shlex.split(f"{recipe} {smaller}".replace("\\\n", ""))).words()
    assert "Warning" not in snakemake(tiny_folder(tmp_path), "all", *arguments)

    reports = tmp_path / "reports"
    claims = pd.read_csv(reports / "claims.csv").set_index("id")
    assert "says this of 3-SAT" in claims.loc["winner-takes-all", "remark"]
    assert "3-SAT" not in claims.loc["bend", "remark"]
    labels = pd.read_csv(reports / "evidence" / "ground_truth.csv").query("unknown > 0")
    assert len(labels)
    assert labels["mean"].isna().all()
    page = (reports / "report.html").read_text(encoding="utf-8")
    assert "raise labels.conflicts" in page
    articles = dict(re.findall(r'<article id="(\w+)"(.*?)</article>', page, re.DOTALL))
    assert not [name for name, text in articles.items() if re.search(r"\b4\.256\b(?!\d)", text)]
    for name, k in {"figure4": 4, "locus": 4, "direct_test": 4, "twins": 3}.items():
        assert f"<small>{k}-SAT</small>" in articles[name]

    for name in ("evidence/answer", "evidence/head_start", *(f"figures/figure{n}" for n in "345")):
        colours = Image.open(reports / f"{name}.png").convert("RGB").getcolors()
        assert not [c for _, c in colours if c[0] > 150 and c[1] < 50 and c[2] < 70], name


@pytest.mark.parametrize(("k", "start"), [(2, 2), (4, 0.2), (5, 0.2)])
def test_a_sweep_that_misses_its_threshold_is_told_a_range_that_does_not(tmp_path, k, start):
    changes = {"sweep": {"k": k, "alpha": {"start": start}}, "sat_threshold": {2: 1}}
    warning = threshold_warning(settings(tmp_path, **changes))
    alpha = dict(re.findall(r"(start|stop|step): ([\d.]+)", warning))
    changes["sweep"]["alpha"] = alpha
    assert len(alpha) == 3
    assert not threshold_warning(settings(tmp_path, **changes))


@pytest.mark.slow
def test_a_direct_test_left_with_3sats_size_is_warned_before_the_work(tmp_path):
    printed = snakemake(tiny_folder(tmp_path), "all", "-n", "--config", "direct_test={k: 4}")
    (clauses,) = re.findall(r"Warning: the direct test .* direct_test.clauses = (\d+)", printed)
    assert not direct_test_warning(settings(tmp_path, direct_test={"k": 4, "clauses": clauses}))


@pytest.mark.parametrize("preset", [None, "quick", "paper", "full"])
def test_no_preset_is_warned(tmp_path, preset):
    assert not threshold_warning(settings(tmp_path, preset=preset))
    assert not direct_test_warning(settings(tmp_path, preset=preset))


def test_a_size_too_small_for_the_sparsest_point_keeps_its_others(tmp_path):
    plan = Plan(settings(tmp_path, finite_size={"variables": [5]}))
    assert [m for m, _, _ in plan.graphs["size"]["size/k3-n5"]["points"]] == [2, 5, 21, 50]
