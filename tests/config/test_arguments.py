import os
import shlex

import pytest

from becsat import BecsatError
from becsat.cli.workflow import for_snakemake
from becsat.config.arguments import CommandLine, refuse_repeats


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("all --config a1=1 -n --config b1=2", "all --dry-run --config a1=1 b1=2"),
        ("-C a1=1 --config=b1=2 all", "all --config a1=1 b1=2"),
        ("--configfile a --configfiles b c -n", "--dry-run --configfile a b c"),
        ("--config model.theta=0.5 all", "all --config 'model={theta: 0.5}'"),
        ("--config solvers.p1.3=1e-4", "--config 'solvers={p1: {3: 1e-4}}'"),
        ("--config sweep.variables=[10,25]", "--config 'sweep={variables: [10,25]}'"),
        ("--config 'a1.b=x, y' inputs=a.b/c=d", """--config 'a1={b: "x, y"}' inputs=a.b/c=d"""),
        ("all --dag", "all --dag"),
        ("--lint --report -n", "--lint --report --dry-run"),
        ("--config seed=2 -- all", "all --config seed=2"),
        ("-nCmodel.theta=0.5 -dhome", "--dry-run --directory home --config 'model={theta: 0.5}'"),
        ("--profile a --dir=-x --profile b", "--profile a --profile b --directory=-x"),
    ],
)
def test_options_are_merged_and_spelt_as_snakemake_takes_them(typed, meant):
    assert CommandLine(shlex.split(typed)).words() == shlex.split(meant)
    refuse_repeats(shlex.split(meant))


@pytest.mark.parametrize(
    "typed", ["--config a1=1 -C b1=2", "--configfile a --configfile=b", "-nCa1=1 -Cb1=2"]
)
def test_a_repeat_is_refused(typed):
    with pytest.raises(BecsatError, match=r"given 2 times.*Type: snakemake .*--config"):
        refuse_repeats(typed.split())


def test_an_absolute_target_is_taken_from_the_runs_folder(tmp_path):
    arguments = [f"{tmp_path}/reports/table1.csv", "-d", str(tmp_path)]
    assert for_snakemake(arguments) == ["reports/table1.csv", "--directory", str(tmp_path)]
    with pytest.raises(BecsatError, match="outside the run's folder"):
        for_snakemake([f"{tmp_path}/reports/table1.csv", "-d", f"{tmp_path}/other"])


def test_a_target_may_lie_behind_a_link_to_another_disk(tmp_path):
    for folder in ("run", "disk"):
        (tmp_path / folder).mkdir()
    (tmp_path / "run" / "reports").symlink_to(tmp_path / "disk")
    (tmp_path / "alias").symlink_to(tmp_path / "run")
    for place in ("run/reports", "alias/reports", "disk"):
        arguments = [f"{tmp_path}/{place}/figures/figure4.png", "-d", f"{tmp_path}/run"]
        assert for_snakemake(arguments)[0] == "reports/figures/figure4.png"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("--dag all", "all --dag"),
        ("--rulegraph mermaid-js fits -n", "fits --rulegraph mermaid-js --dry-run"),
        ("-q all reports/table1.csv", "reports/table1.csv --quiet all"),
        ("reports/table1.csv -n fits", "reports/table1.csv fits --dry-run"),
        (
            "--groups a=b all --sdm conda fits",
            "all fits --groups a=b --software-deployment-method conda",
        ),
        ("--set-scatter a=2 all", "all --set-scatter a=2"),
        ("--resources mem_mb=9 all", "all --resources mem_mb=9"),
        ("--cores all --until fits", "--cores all --until fits"),
    ],
)
def test_an_option_swallows_no_target(typed, meant):
    assert for_snakemake(typed.split()) == meant.split()


def test_another_programs_arguments_are_left_alone():
    refuse_repeats(["--mine", "-d"])


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    formula = b"p cnf 1 1\n1 0\n"
    files = {
        **dict.fromkeys(["data/a.cnf", "data/b.cnf", "reports/twin.cnf", "fits/c.cnf"], formula),
        "counted.txt": b"made by a rule of the user's own",
        "comments.yaml": b"# seed: 2\n",
        "seed.yaml": b"seed: 2\n",
        "tab.yaml": b"model:\n\ttheta: 1\n",
        "indent.yaml": b"model:\n  theta: 1\n rho: 2\n",
        "wide.yaml": "seed: 2".encode("utf-16"),
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content)
    os.mkfifo("pipe")


@pytest.mark.usefixtures("folder")
@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("--configfile sede.yaml", "sede.yaml: cannot read: No such file"),
        ("--configfile pipe", "pipe: .* cannot be a pipe"),
        ("--configfile seed.yaml tab.yaml", "tab.yaml, line 2: .* has a tab"),
        ("--configfile indent.yaml", "indent.yaml, line 3: "),
        ("--configfile wide.yaml", "wide.yaml: .* only in UTF-8"),
        ("--config inputs=data/a.cnf data/b.cnf", "b.cnf is no target; inputs takes one file"),
        ("--config circuits= data/a.cnf", "a.cnf is no target; circuits takes one file"),
        ("all --dry-rnu", "Snakemake has no option --dry-rnu"),
        ("all --cores", "--cores.*expected one argument"),
    ],
)
def test_a_slip_is_named_before_snakemake_starts(typed, message):
    with pytest.raises(BecsatError, match=message):
        for_snakemake(typed.split())


@pytest.mark.usefixtures("folder")
@pytest.mark.parametrize("target", ["fits", "reports/twin.cnf", "counted.txt"])
def test_a_target_that_exists_may_follow_the_inputs(target):
    assert for_snakemake(["--config", "inputs=data/a.cnf", target])[0] == target


@pytest.mark.usefixtures("folder")
def test_a_configfile_of_comments_changes_nothing():
    assert for_snakemake(["all", "--configfile", "comments.yaml"]) == ["all"]
    both = ["--configfile", "seed.yaml", "comments.yaml"]
    assert for_snakemake(both) == both[:2]
