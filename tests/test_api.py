import doctest
import pickle
import subprocess
import sys

import numpy as np
import pytest
from pysat.formula import CNF, WCNF, CNFPlus

import becsat
from becsat import BecsatError, Formula, api, own_feature
from becsat.formulas import cnf
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT

CLAUSES = [[1, -2], [2, 3], [-1, -3], [3]]


def test_the_examples_in_the_docs_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    results = [doctest.testmod(module) for module in (api, cnf, own_feature)]
    results.append(
        doctest.testfile(str(WORKFLOW_ROOT / "docs" / "python.md"), module_relative=False)
    )
    assert all(result.attempted and not result.failed for result in results)


def test_the_light_entry_points_load_no_heavy_library():
    program = (
        "import sys, becsat, becsat.cli.commands\n"
        "print({'matplotlib', 'snakemake', 'numba', 'pandas'} & set(sys.modules))\n"
        "becsat.solve\n"
        "print({'matplotlib', 'snakemake'} & set(sys.modules))"
    )
    assert (
        subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["set()"] * 2
    )


def test_every_kind_of_formula_gives_the_same_result():
    kinds = [CLAUSES, Formula(CLAUSES), CNF(from_clauses=CLAUSES), map(np.array, CLAUSES)]
    solutions = [becsat.solve(formula) for formula in kinds]
    assert solutions == [solutions[0]] * 4
    assert solutions[0].assignment == [-1, -2, 3]


def test_the_built_graph_is_the_first_of_the_statistics():
    formula = becsat.generate_formula(3, 30, 120)
    graph = becsat.build_graph(formula, seed=4)
    assert (
        graph.graph["fraction_winner"]
        == becsat.graph_statistics(formula, seed=4)["fraction_winner"][0]
    )
    assert becsat.energy_levels(graph)[["states", "particles"]].sum().tolist() == [120, 238]


@pytest.mark.parametrize(
    ("clauses", "nodes", "status", "satisfied"),
    [
        ([], 0, "SATISFIABLE", 0),
        ([[]], 0, "UNKNOWN", 0),
        ([[4]], 1, "SATISFIABLE", 1),
        ([[1, 1], [], [1, -1], [1, 1]], 3, "UNKNOWN", 3),
    ],
)
def test_degenerate_formulas_have_their_documented_results(clauses, nodes, status, satisfied):
    assert len(becsat.build_graph(clauses)) == nodes
    for solver in ("chainsat", "lc-chainsat", "probsat"):
        solution = becsat.solve(clauses, solver=solver)
        assert (solution.status, solution.satisfied) == (status, satisfied)
        assert bool(solution) == (status == "SATISFIABLE")


@pytest.mark.parametrize(
    ("call", "common", "ignored"),
    [
        (becsat.build_graph, {"model": "s2g"}, {"theta": 0.1, "rho": 2, "second_node": "one"}),
        (becsat.graph_statistics, {"model": "s2g", "head_start": True}, {"theta": 0.1}),
        (becsat.solve, {"solver": "lc-chainsat", "model": "s2g", "p1": 0.5}, {"rho": 2}),
        (becsat.solve, {"solver": "lc-chainsat", "order": range(60)}, {"model": "s2g"}),
        (becsat.solve, {"solver": "chainsat"}, {"theta": 0.1, "head_start": True}),
        (becsat.solve, {"solver": "probsat"}, {"p1": 0.5, "p2": 0.5}),
    ],
)
@pytest.mark.filterwarnings("error::UserWarning")
def test_an_argument_that_changes_nothing_gets_a_warning(call, common, ignored):
    formula = becsat.generate_formula(3, 20, 60)
    without = call(formula, **common)
    with pytest.warns(UserWarning, match=f"^ignoring {', '.join(ignored)}: ") as caught:
        result = call(formula, **common, **ignored)
    assert [warning.filename for warning in caught] == [__file__]
    assert pickle.dumps(result) == pickle.dumps(without)


def steered(order):
    return becsat.solve(CLAUSES, solver="lc-chainsat", order=order)


def with_cardinality():
    formula = CNFPlus()
    formula.append([[1, 2], 1], is_atmost=True)
    return formula


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Formula([[1, 0]]), "0 is not a literal"),
        (lambda: Formula([[1.5]]), "clause 0 holds 1.5"),
        (lambda: Formula([[True]]), "clause 0 holds True"),
        (lambda: Formula([1, 2]), "clause 0 must be a list of integers"),
        (lambda: Formula([[2**32 + 1]]), "4294967297 variables; the limit"),
        (lambda: Formula([[-5]], variables=4), "variable 5 occurs in a formula of 4"),
        (lambda: becsat.solve("file.cnf"), "must be a list of clauses, not 'file.cnf'"),
        (lambda: becsat.solve(WCNF()), "WCNF is not plain CNF"),
        (lambda: becsat.solve(with_cardinality()), "CNFPlus is not plain CNF"),
        (lambda: becsat.solve(CLAUSES, solver="walksat"), "solver must be one of"),
        (lambda: becsat.solve(CLAUSES, solver="lc-shuffled"), "solver must be one of"),
        (lambda: becsat.solve(CLAUSES, order=range(4)), "chainsat has no clause order"),
        (lambda: steered([0, 1, 2]), "permutation of the 4 clause indices, but it has only 3"),
        (lambda: steered([0, 1, 1, 3]), "index 1 is there 2 times"),
        (lambda: steered([1, 2, 3, 4]), "index in order must be a whole number from 0 to 3, not 4"),
        (lambda: steered([0, 1, 2, -1]), "not -1"),
        (lambda: steered([0.5, 1, 2, 3]), "not 0.5"),
        (lambda: steered({0, 1, 2, 3}), "order must be a list"),
        (lambda: becsat.direct_test("len"), "feature must be a function"),
        (lambda: becsat.direct_test(len, variables=2), "variables must be"),
        (lambda: becsat.direct_test(len, formulas=1), "formulas must be"),
        (lambda: becsat.solve(CLAUSES, cycles=-1), "cycles must be"),
        (lambda: becsat.solve(CLAUSES, seed=None), "seed must be"),
        (lambda: becsat.build_graph(CLAUSES, theta=float("nan")), "theta must be"),
        (lambda: becsat.build_graph(CLAUSES, rho=0), "rho must be"),
        (lambda: becsat.build_graph(CLAUSES, arrival="late"), "arrival must be one of"),
        (lambda: becsat.build_graph(CLAUSES, head_start="no"), "head_start must be True or False"),
        (lambda: becsat.graph_statistics(CLAUSES, algorithm="s2g"), "write model='s2g'"),
        (lambda: becsat.build_graph(CLAUSES, thetta=1), "no argument thetta; .* theta, rho"),
        (lambda: becsat.solve(CLAUSES, flips=1), "no argument flips"),
        (lambda: becsat.solve(CLAUSES, p1=2), "p1 must be a number from 0 to 1"),
        (lambda: becsat.read_formula("f.aig", encoding="utf-8"), "encoding must be one of"),
        (lambda: becsat.graph_statistics([[1]]), "a link needs two clauses"),
        (lambda: becsat.energy_levels(CLAUSES), "graph must come from build_graph"),
    ],
)
def test_bad_arguments_never_reach_a_kernel(call, message):
    with pytest.raises(BecsatError, match=message):
        call()
