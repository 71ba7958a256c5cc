import dataclasses
import pickle

import numpy as np
import pytest
from scipy import sparse

from branchlab_generators import GeneratorError, Problem


def test_scalars_apply_to_every_row_and_variable(read_with_scip):
    problem = Problem([5, 4], [[3, 2]], row_upper=4, upper=1, integer=True, sense="maximize")
    assert problem.names == ("x_0", "x_1")
    assert problem.upper.tolist() == [1, 1]
    model = read_with_scip(problem)
    model.optimize()
    assert model.getObjVal() == 5


def test_a_problem_is_frozen_and_keeps_its_own_data():
    costs, matrix = np.array([1.0, 2.0]), sparse.csr_array([[1.0, 1.0]])
    problem = Problem(costs, matrix, row_lower=1)
    text = problem.to_lp()
    costs[0] = matrix.data[0] = 9
    assert problem.to_lp() == text
    with pytest.raises(dataclasses.FrozenInstanceError):
        problem.sense = "maximize"
    with pytest.raises(ValueError, match="read-only"):
        problem.objective[0] = 9


def test_a_problem_can_be_pickled_and_varied():
    problem = Problem([1, 2], [[1, 1]], row_lower=1)
    assert pickle.loads(pickle.dumps(problem)).to_lp() == problem.to_lp()
    assert dataclasses.replace(problem, sense="maximize").to_lp().startswith(b"Maximize")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"objective": [1, 2, 3]}, r"objective needs one value for each column of the matrix \(2\)"),
        ({"objective": [1, np.inf]}, "finite"),
        ({"objective": ["a", "b"]}, "must hold numbers"),
        ({"matrix": [1, 2]}, "two"),
        ({"matrix": [[1, 2], [3]]}, "two-dimensional"),
        ({"matrix": [[1, np.nan]]}, "finite"),
        ({"row_upper": [1, 2]}, r"each row of the matrix \(1\)"),
        ({"row_lower": 2, "row_upper": 1}, r"Row 0 has the empty range \[2, 1\]"),
        ({"upper": [1, -1]}, "Variable 1 has the empty range"),
        ({"upper": None}, "NaN or None"),
        ({"integer": [0, 2]}, "True or False"),
        ({"sense": "max"}, "'minimize' or 'maximize'"),
        ({"names": ["a"]}, "one name for each column"),
        ({"names": ["a", "a"]}, "'a' is used twice"),
        ({"names": ["a", "b c"]}, "'b c' cannot name"),
        ({"names": ["a", "2b"]}, "'2b' cannot name"),
        ({"names": ["a", "End"]}, "'End' cannot name"),
    ],
)
def test_bad_input_is_refused(change, message):
    with pytest.raises(GeneratorError, match=message):
        Problem(**{"objective": [1, 2], "matrix": [[1, 1]]} | change)
