from types import MappingProxyType

import pytest

from becsat import BecsatError, Formula, solve
from becsat.formulas.cnf import as_formula


class LikeCNFgen(list):
    """CNFgen's formula iterates over its clauses, and has a method that counts its variables."""

    def number_of_variables(self):
        return 5


@pytest.mark.parametrize(
    ("clauses", "message"),
    [
        ([{1: False}], "clause 0 must be a list of integers"),
        ([[1], MappingProxyType({2: True})], "clause 1 must be a list of integers"),
        ({(1, 2): 0.5}, "a formula must be a list of clauses"),
    ],
)
def test_a_mapping_is_refused_since_its_values_would_be_lost(clauses, message):
    with pytest.raises(BecsatError, match=message):
        solve(clauses)


def test_a_cnfgen_formula_keeps_its_unused_variables():
    assert as_formula(LikeCNFgen([[1, -2]])) == Formula([[1, -2]], variables=5)
    assert as_formula(LikeCNFgen([[7]])).variables == 7
