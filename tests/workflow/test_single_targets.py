"""A figure that is asked for alone waits for no costly block that it does not read."""

import re
import shutil

import pandas as pd
import pytest

from tests.workflow.running import planned, snakemake, tiny_folder

pytestmark = pytest.mark.slow

SWEEP = {"generate_instances", "grow_graphs", "average_graphs", "fit_curves"}


@pytest.mark.parametrize(
    ("target", "rules"),
    [
        ("evidence/scan.png", {"scan_parameter", "draw_scan"}),
        ("figures/figure4.png", {*SWEEP, "draw_phase_diagram"}),
        ("table1.csv", {"grow_appendix", "tabulate_dictionary"}),
    ],
)
def test_a_target_of_the_manual_plans_only_its_own_work(tmp_path, target, rules):
    assert set(planned(tiny_folder(tmp_path), f"reports/{target}")) == rules


def test_the_figures_of_graphs_run_no_solver(tmp_path):
    targets = [f"reports/evidence/{name}.png" for name in ("finite_size", "head_start", "locus")]
    rules = set(planned(tiny_folder(tmp_path), *targets, "reports/figures/figureS5.png"))
    assert not rules & {"run_solvers", "watch_marks", "run_controls", "raise_chances"}


MODELS = "reports/evidence/other_models.csv"


def test_other_models_need_no_solver_and_no_graph_of_the_sweep(tmp_path):
    assert set(planned(tmp_path, MODELS)) == {
        "generate_instances",
        "label_formulas",
        "measure_features",
        "grow_other_model",
        "judge_other_models",
        "draw_other_models",
    }


def test_one_more_model_anywhere_in_the_list_computes_only_its_own_blocks(whole_run, tmp_path):
    run = shutil.copytree(whole_run, tmp_path / "run")
    more = ["--config", "other_models={options: [{theta: 0.5}, {first_clause: fittest}]}"]
    blocks = re.findall(r"output: (\S+\.npz)", snakemake(run, MODELS, "-n", *more))
    assert len(blocks) == 2
    assert all("theta-0.5" in block for block in blocks)
    snakemake(run, MODELS, *more)
    table = pd.read_csv(run / MODELS)
    assert list(table["test"]) == ["bend", "sat-condenses"] * 2
    assert set(table["verdict"]) == {"inconclusive"}  # a tiny run decides nothing
