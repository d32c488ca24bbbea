import pytest

from becsat import BecsatError, Formula, generate_formula
from becsat.graphs.distances import clause_distances
from becsat.graphs.model import Model


@pytest.mark.parametrize(
    ("distance", "expected"),
    [
        ("shared", [[0, 0, 1, 3], [0, 0, 1, 3], [1, 1, 0, 2], [3, 3, 2, 0]]),
        ("position", [[0, 2, 1, 3], [2, 0, 3, 3], [1, 3, 0, 3], [3, 3, 3, 0]]),
    ],
)
def test_distances_follow_the_model(distance, expected):
    formula = Formula([[1, 2, 3], [2, 1, 3], [1, 2, -3], [-3, 4, 5]])
    assert clause_distances(formula, Model(distance=distance)).tolist() == expected


def test_the_papers_distance_counts_the_literals_that_are_not_shared():
    formula = generate_formula(4, 8, 30)
    expected = [[len(set(one) - set(other)) for other in formula] for one in formula]
    assert clause_distances(formula, Model()).tolist() == expected


@pytest.mark.parametrize("clauses", [[[1, 2], [3]], [[1], []], [[1, 2], [3, 3]]])
def test_clauses_of_several_widths_are_refused(clauses):
    with pytest.raises(BecsatError, match="one width"):
        clause_distances(Formula(clauses), Model())
