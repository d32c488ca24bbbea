import shlex

import pytest
from snakemake.cli import get_argument_parser

from becsat import BecsatError
from becsat.cli.workflow import CHOICES, targets_first, with_relative_targets
from becsat.config.arguments import merge_repeats, refuse_repeats


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("all --config a1=1 -n --config b1=2", "all -n --config a1=1 b1=2"),
        ("-C a1=1 --config=b1=2 all", "all --config a1=1 b1=2"),
        ("--configfile a --configfiles b c -n", "-n --configfile a b c"),
        ("--config model.theta=0.5 all", "all --config 'model={theta: 0.5}'"),
        ("--config solvers.p1.3=1e-4", "--config 'solvers={p1: {3: 1e-4}}'"),
        ("--config sweep.variables=[10,25]", "--config 'sweep={variables: [10,25]}'"),
        ("--config 'a1.b=x, y' inputs=a.b/c=d", """--config 'a1={b: "x, y"}' inputs=a.b/c=d"""),
        ("--config seed=2 -- all", "--config seed=2 -- all"),
    ],
)
def test_options_are_merged_and_spelt_as_snakemake_takes_them(typed, meant):
    assert merge_repeats(shlex.split(typed)) == shlex.split(meant)
    refuse_repeats(shlex.split(meant))


@pytest.mark.parametrize("typed", ["--config a1=1 -C b1=2", "--configfile a --configfile=b"])
def test_a_repeat_is_refused(typed):
    with pytest.raises(BecsatError, match=r"given 2 times.*Type: snakemake --config"):
        refuse_repeats(typed.split())


def test_an_absolute_target_is_taken_from_the_runs_folder(tmp_path):
    arguments = [f"{tmp_path}/reports/table1.csv", "-d", str(tmp_path)]
    assert with_relative_targets(arguments) == ["reports/table1.csv", "-d", str(tmp_path)]
    with pytest.raises(BecsatError, match="outside the run's folder"):
        with_relative_targets([f"{tmp_path}/reports/table1.csv", "-d", f"{tmp_path}/other"])


def test_a_target_may_lie_behind_a_link_to_another_disk(tmp_path):
    for folder in ("run", "disk"):
        (tmp_path / folder).mkdir()
    (tmp_path / "run" / "reports").symlink_to(tmp_path / "disk")
    (tmp_path / "alias").symlink_to(tmp_path / "run")
    for place in ("run/reports", "alias/reports", "disk"):
        arguments = [f"{tmp_path}/{place}/figures/figure4.png", "-d", f"{tmp_path}/run"]
        assert with_relative_targets(arguments)[0] == "reports/figures/figure4.png"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("--dag all", "all --dag"),
        ("--rulegraph mermaid-js fits -n", "fits --rulegraph mermaid-js -n"),
        ("-q all reports/table1.csv", "reports/table1.csv -q all"),
        ("--resources mem_mb=9 all", "all --resources mem_mb=9"),
        ("--cores all --until fits", "--cores all --until fits"),
    ],
)
def test_an_option_swallows_no_target(typed, meant):
    assert targets_first(typed.split()) == meant.split()


def test_the_options_choices_are_snakemakes():
    options = get_argument_parser()._option_string_actions
    assert {name: tuple(options[name].choices) for name in CHOICES} == CHOICES
