import re

import numpy as np
import pandas as pd
import pytest

import becsat
from becsat import BecsatError
from becsat.formulas.features import mean_fitness, sign_imbalance
from becsat.plumbing.jobs.bundle import WORKFLOW_ROOT


def test_it_gives_the_workflows_own_formulas_labels_and_score(whole_run):
    done = []
    result = becsat.direct_test(sign_imbalance, formulas=20, progress=done.append)
    labels = pd.read_parquet(whole_run / "results" / "labels" / "direct.parquet")
    assert result.table[["name", "label"]].equals(labels[["name", "label"]])
    scores = pd.read_csv(whole_run / "reports" / "evidence" / "direct_test.csv").set_index("series")
    expected = scores.loc["auc: sign_imbalance", ["value", "low", "high"]]
    assert [result.auc, result.low, result.high] == pytest.approx(list(expected))
    assert done == list(range(1, 21))


def test_the_features_are_what_their_names_say():
    formula = becsat.generate_formula(3, 10, 40)
    fitness = [node["fitness"] for _, node in becsat.build_graph(formula).nodes(data=True)]
    assert mean_fitness(formula) == np.mean(fitness)
    assert sign_imbalance(becsat.Formula([[1, 2], [1, -2], [1, -3]])) == 3**2 + 0 + 1


@pytest.mark.parametrize("bad", [None, "0.5", np.nan, np.inf, 1j, [1], np.ones(2), 10**400, pd.NA])
def test_a_value_that_is_no_finite_number_names_its_formula(bad):
    values = iter([1, True, np.float32(2), bad])
    with pytest.raises(BecsatError, match=r"not a finite number, on formula 3 \(uniform-k3-n50-m"):
        becsat.direct_test(lambda _: next(values))


def test_a_feature_that_raises_says_how_to_make_its_formula_again():
    seen = []
    with pytest.raises(BecsatError, match="raised ZeroDivisionError") as caught:
        becsat.direct_test(lambda formula: seen.append(formula) or 1 / 0)
    assert eval(re.search(r"becsat\.generate.*", str(caught.value))[0]) == seen[0]
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def test_formulas_of_one_kind_give_a_warning_and_keep_their_table():
    with pytest.warns(UserWarning, match="lopsided: of 5 formulas, 5 are SAT and 0 UNSAT"):
        result = becsat.direct_test(len, clauses=10, formulas=5)
    assert np.isnan(result.auc)
    assert list(result.table["value"]) == [10] * 5


@pytest.mark.parametrize(
    ("k", "variables"),
    [(3, 10), (3, 20), (3, 40), (3, 75), (2, 30), (2, 500), (4, 15), (5, 15), (6, 12)],
)
def test_a_lopsided_sample_is_told_the_clauses_that_balance_it(k, variables):
    size = {"k": k, "variables": variables}
    with pytest.warns(UserWarning, match=f"lopsided.* in {k}-SAT") as caught:
        becsat.direct_test(len, clauses=20, formulas=20, **size)
    clauses = int(re.search(r"clauses=(\d+)", str(caught[0].message))[1])
    labels = becsat.direct_test(len, clauses=clauses, formulas=400, **size).table["label"]
    assert (labels == "SAT").mean() == pytest.approx(0.5, abs=0.08 if k == 3 else 0.15)


def test_a_few_equal_values_give_no_certainty_and_many_do():
    few, many = (becsat.direct_test(len, variables=10, clauses=48, formulas=n) for n in (8, 1000))
    assert (few.low, few.high) == (0, 1)
    assert 0.48 < many.low < 0.5 < many.high < 0.52


def test_the_tutorials_example_beats_fraction_winner():
    text = (WORKFLOW_ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"```python\n(.*?)```", text, re.DOTALL)
    assert len(example.splitlines()) <= 10
    names = {}
    exec(example.replace("formulas=2000", "formulas=300"), names)
    assert names["result"].low > 0.5
