"""A figure that is asked for alone waits for no costly block that it does not read."""

import pytest

from tests.workflow.running import planned, tiny_folder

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
