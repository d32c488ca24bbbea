import gzip
import json
import re
import signal
import subprocess
import sys

import networkx as nx
import pytest

import becsat
from tests.workflow.running import PATIENCE, started

COMMAND = [sys.executable, "-m", "becsat"]
UNSATISFIABLE = b"p cnf 1 2\n1 0\n-1 0\n"


def run(*arguments, given=b""):
    done = subprocess.run([*COMMAND, *map(str, arguments)], input=given, capture_output=True)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@pytest.fixture
def file(tmp_path):
    becsat.write_formula(becsat.generate_formula(3, 20, 60), tmp_path / "f.cnf")
    return tmp_path / "f.cnf"


def test_generate_prints_dimacs():
    expected = (0, "p cnf 60 2\n59 -55 52 0\n-46 31 41 0\n", "")
    assert run("generate", "-k", 3, "-n", 60, "-m", 2, "--seed", 1) == expected


def test_solve_follows_the_competition(file):
    status, output, _ = run("solve", "-", "--cycles", "1e6", given=gzip.compress(file.read_bytes()))
    lines = [line.split() for line in output.splitlines()]
    *literals, end = (int(value) for line in lines if line[0] == "v" for value in line[1:])
    assert (status, end, sorted(map(abs, literals))) == (10, 0, list(range(1, 21)))
    assert ["s", "SATISFIABLE"] in lines
    assert all(set(clause) & set(literals) for clause in becsat.read_formula(file))
    assert literals == becsat.solve(becsat.read_formula(file)).assignment


def test_an_unsolved_formula_is_unknown():
    status, output, _ = run("solve", "-", "--json", "--cycles", 50, given=UNSATISFIABLE)
    result = json.loads(output)
    assert (status, result["status"], result["satisfied"], result["cycles"]) == (
        0,
        "UNKNOWN",
        1,
        50,
    )


def test_graph_summarizes_saves_and_draws(file, tmp_path):
    saved, plot = tmp_path / "g.graphml.gz", tmp_path / "g.png"
    status, output, _ = run(
        "graph", file, "--json", "--graphs", 5, "--output", saved, "--plot", plot
    )
    summary = json.loads(output)
    expected = becsat.graph_statistics(becsat.read_formula(file), graphs=5)["fraction_winner"]
    assert (status, summary["variables"], summary["clauses"]) == (0, 20, 60)
    assert summary["fraction_winner"] == pytest.approx(expected.mean())
    assert nx.read_graphml(saved).graph["fraction_winner"] == expected.median()
    assert plot.read_bytes().startswith(b"\x89PNG")


def test_one_clause_has_no_fraction_winner():
    summary = json.loads(run("graph", "-", "--json", given=b"p cnf 1 1\n1 0\n")[1])
    assert (summary["fraction_winner"], summary["phase"]) == (None, None)


def test_convert_unrolls_a_circuit():
    toggle = b"aag 2 1 1 1 0\n2\n4 2\n4\n"
    assert run("convert", "-", "--frames", 1, given=toggle) == (0, "p cnf 2 1\n1 0\n", "")
    assert (
        run("convert", "-", "--frames", 1, "--encoding", "cone", given=toggle)[1]
        == "p cnf 1 1\n1 0\n"
    )


def test_a_lenient_warning_goes_to_standard_error():
    status, output, errors = run("convert", "-", "--lenient", given=b"1 2 0\n")
    assert (status, output) == (0, "p cnf 2 1\n1 2 0\n")
    assert errors.startswith("becsat: warning: <stdin>, line 1: the header")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "-"], "<stdin>, line 2: expected a literal or 0, not 'two'"),
        (["convert", "no\nsuch"], "no\\nsuch: cannot read: No such file"),
        (["generate", "-n", "2", "-m", "1"], "k = 3 exceeds n = 2"),
        (["solve", "-", "--cycles", "many"], "'many' is not a whole number"),
        (["solve", "-", "--frames", "0", "--free-latches"], "not both"),
        (["graph", "a.cnf", "--output", "a.cnf"], "would overwrite"),
        (["graph", "-", "--output", "g.gexf"], "writes GraphML, not .gexf"),
        (["compare", "a", "b", "--output", "c.html.gz"], "writes an HTML page, not .gz"),
        (["graph", "-", "--plot", "no/such/g.png"], "its folder does not exist"),
    ],
)
def test_bad_input_gets_one_line_and_no_output(arguments, message):
    status, output, errors = run(*arguments, given=b"p cnf 2 1\n1 two 0\n")
    assert (status, output, errors.count("\n")) == (1, "", 1)
    assert message in errors


def test_ctrl_c_ends_an_endless_solve_without_a_traceback():
    arguments = ["solve", "-", "--lenient", "--cycles", "1e15"]
    with started([*COMMAND, *arguments], stdin=subprocess.PIPE, stderr=subprocess.PIPE) as job:
        job.stdin.write(b"1 0 -1 0")
        job.stdin.close()
        assert b"warning" in job.stderr.readline()
        job.send_signal(signal.SIGINT)
        assert (job.wait(PATIENCE), job.stderr.read()) == (-signal.SIGINT, b"")


def test_a_circuit_with_latches_is_solved_only_once_the_question_is_clear():
    stuck = b"aag 1 0 1 1 0\n2 2\n2\n"
    status, output, errors = run("solve", "-", given=stuck)
    assert (status, output) == (1, "")
    assert re.fullmatch("becsat: error: .*--frames K.*--free-latches.*\n", errors)
    assert run("solve", "-", "--free-latches", given=stuck)[::2] == (10, "")
    assert run("solve", "-", "--frames", 0, given=stuck)[::2] == (0, "")
    assert run("solve", "-", given=b"aag 1 1 0 1 0\n2\n2\n")[::2] == (10, "")


def test_s2g_warns_of_the_options_that_it_ignores(file):
    status, _, errors = run("graph", file, "--model", "s2g", "--theta", 0.1, "--rho", 2)
    assert status == 0
    assert errors.startswith("becsat: warning: ignoring theta, rho: the model is s2g")


def test_the_readings_the_controls_and_the_chances_reach_the_kernels(file):
    formula = becsat.read_formula(file)
    flags = ["--first-clause", "fittest", "--arrival", "random", "--head-start", "--json"]
    options = {"first_clause": "fittest", "arrival": "random", "head_start": True}
    expected = becsat.graph_statistics(formula, **options)["fraction_winner"].mean()
    assert json.loads(run("graph", file, *flags)[1])["fraction_winner"] == pytest.approx(expected)
    assert expected > becsat.graph_statistics(formula)["fraction_winner"].mean() + 0.05

    found = json.loads(
        run("solve", file, "--solver", "lc-chainsat", "--p1", 1, "--p2", 0.1, *flags)[1]
    )
    cycles = becsat.solve(formula, solver="lc-chainsat", p1=1, p2=0.1, **options).cycles
    assert found["cycles"] == cycles < becsat.solve(formula, solver="lc-chainsat").cycles


def test_without_compilation_it_refuses_in_one_line(monkeypatch):
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    status, _, errors = run("generate", "-n", 3, "-m", 1)
    assert (status, errors.count("\n"), "unset NUMBA_DISABLE_JIT" in errors) == (1, 1, True)
