import doctest
import re

import numpy as np
import pytest

import becsat
from becsat import BecsatError, own_order

SMALL = {"variables": 12, "clauses": 36, "cycles": 1000}


def as_written(formula):
    return range(len(formula))


def test_its_docstrings_example_runs():
    result = doctest.testmod(own_order)
    assert (result.attempted, result.failed) == (2, 0)


@pytest.mark.parametrize("solver", ["lc-chainsat", "nlc-chainsat"])
def test_each_row_holds_the_runs_that_solve_makes(solver):
    done = []
    result = becsat.order_test(
        as_written, solver=solver, formulas=40, seed=5, progress=done.append, **SMALL
    )
    for row in result.table.itertuples():
        formula = becsat.generate_formula(3, 12, 36, seed=row.generator_seed)
        plain = becsat.solve(formula, cycles=1000, seed=5)
        ordered = becsat.solve(formula, cycles=1000, seed=5, solver=solver, order=range(36))
        assert [row.plain, row.ordered] == [s.status == "SATISFIABLE" for s in (plain, ordered)]
    shares = result.table[["ordered", "shuffled"]].mean()
    assert result.gain == pytest.approx(shares["ordered"] - shares["shuffled"])
    assert not result.table["ordered"].equals(result.table["shuffled"])
    assert done == list(range(1, 41))


def test_a_random_order_seldom_passes_for_a_gain_or_a_loss():
    chance = np.random.default_rng(0)
    results = [
        becsat.order_test(lambda _: chance.permutation(36), formulas=50, seed=seed, **SMALL)
        for seed in range(40)
    ]
    assert sum(not result.low < 0 < result.high for result in results) <= 5


@pytest.mark.parametrize("status", ["SATISFIABLE", "UNKNOWN"])
def test_an_order_that_peeks_at_the_outcome_is_a_gain_or_a_loss(status):
    def peeking(formula):
        for order in np.random.default_rng(0).permuted([range(36)] * 4, axis=1):
            ending = becsat.solve(formula, solver="lc-chainsat", cycles=1000, order=order)
            if ending.status == status:
                break
        return order

    result = becsat.order_test(peeking, formulas=150, **SMALL)
    assert result.low > 0 if status == "SATISFIABLE" else result.high < 0


@pytest.mark.parametrize(
    ("size", "advice"),
    [({"cycles": 0}, "no formula.*more cycles"), ({"clauses": 5}, "every formula.*fewer cycles")],
)
def test_a_sample_that_cannot_tell_says_so(size, advice):
    with pytest.warns(UserWarning, match=advice):
        becsat.order_test(as_written, formulas=10, **size)


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        (lambda _: 1 / 0, "raised ZeroDivisionError"),
        (lambda _: (1 / 0 for _ in "x"), "raised ZeroDivisionError"),
        (lambda _: None, "must be a list"),
        (lambda formula: range(1, len(formula)), "the first missing is 0"),
    ],
)
def test_a_bad_order_says_how_to_make_its_formula_again(order, cause):
    seen = []
    with pytest.raises(BecsatError, match=cause) as caught:
        becsat.order_test(lambda formula: seen.append(formula) or order(formula))
    assert eval(re.search(r"becsat\.generate.*", str(caught.value))[0]) == seen[0]


@pytest.mark.parametrize(
    "bad", [{"order": [0, 1]}, {"solver": "chainsat"}, {"formulas": 1}, {"progress": True}]
)
def test_a_bad_argument_is_named(bad):
    with pytest.raises(BecsatError, match=f"^{next(iter(bad))} must"):
        becsat.order_test(**{"order": as_written} | bad)
