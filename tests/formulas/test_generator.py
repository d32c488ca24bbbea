from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from becsat import BecsatError, generate_formula
from becsat.solvers.labels import label_formula
from tests.strategies import seeds

APPENDIX = Path(__file__).with_name("appendix.txt").read_text().splitlines()[2:]


@pytest.mark.parametrize("number", range(7))
def test_seed_1_gives_the_appendix_formula(number):
    n, text = APPENDIX[number].split(":")
    printed = [list(map(int, clause.split())) for clause in text.split(",")]
    assert generate_formula(3, int(n), len(printed), seed=1).clauses == printed


@given(st.integers(1, 7), st.integers(0, 5), seeds, st.booleans())
def test_clauses_have_k_distinct_variables_and_extend_a_shorter_formula(k, spare, seed, planted):
    clauses = generate_formula(k, k + spare, 20, seed=seed, planted=planted).clauses
    assert all(len({abs(literal) for literal in clause}) == k for clause in clauses)
    assert generate_formula(k, k + spare, 7, seed=seed, planted=planted).clauses == clauses[:7]


def test_only_a_planted_formula_is_satisfiable_far_past_the_threshold():
    for seed in range(1, 6):
        assert label_formula(generate_formula(3, 30, 600, seed=seed, planted=True), 10**5) == "SAT"
        assert label_formula(generate_formula(3, 30, 600, seed=seed), 10**5) == "UNSAT"


@pytest.mark.parametrize(
    ("size", "seed", "message"),
    [
        ((4, 3, 1), 1, "k = 4 exceeds n = 3"),
        ((3, 5, -1), 1, "m must be .* not -1"),
        ((3, 5, 2.5), 1, "m must be .* not 2.5"),
        ((3, 5, 1), 0, "seed must be .* not 0"),
        ((1000, 1000, 10**7), 1, "literals; the limit"),
    ],
)
def test_bad_arguments_are_named(size, seed, message):
    with pytest.raises(BecsatError, match=message):
        generate_formula(*size, seed=seed)


def test_a_count_may_carry_the_rounding_of_its_steps_and_no_fraction():
    counts = [len(generate_formula(3, 100, alpha * 100)) for alpha in np.arange(1, 8, 0.1)]
    assert counts == list(range(100, 800, 10))
    for count in (212.8, 212.001, 10**7 - 0.5):
        with pytest.raises(BecsatError, match="m must be a whole number"):
            generate_formula(3, 100, count)
