import numpy as np
import pytest
from scipy import sparse

from branchlab_generators import SETS, Problem, recipe

INF = np.inf
AWKWARD = Problem(
    objective=[1, -2.5, 0, 1e-7, -0.0],
    matrix=[[1, 1, 0, 0, 0], [0, -1, 1 / 3, 0, 0], [0, 0, 0, 0, 0], [1, 0, 0, 1, 0], [1, 1, 1, 1, 0]],
    row_lower=[1, -2, -INF, 3, -INF],
    row_upper=[INF, 4, 0, 3, INF],
    lower=[0, -INF, -3, 0, -INF],
    upper=[1, INF, 7, INF, -1],
    integer=[True, False, True, True, False],
    names=["on", "e1", "shift", "count", "unused"],
)


def test_exact_text():
    assert AWKWARD.to_lp().decode().splitlines() == [
        "Minimize",
        " obj: +1 on -2.5 e1 +0 shift +1e-07 count +0 unused",
        "Subject To",
        " c0: +1 on +1 e1 >= 1",
        " c1_lower: -1 e1 +0.3333333333333333 shift >= -2",
        " c1: -1 e1 +0.3333333333333333 shift <= 4",
        " c2: +0 on <= 0",
        " c3: +1 on +1 count = 3",
        "Bounds",
        " -inf <= e1 <= +inf",
        " -3 <= shift <= 7",
        " -inf <= unused <= -1",
        "Binaries",
        " on",
        "Generals",
        " shift count",
        "End",
    ]


def test_text_does_not_depend_on_how_the_matrix_is_stored():
    untidy = sparse.csr_array(([1, 0, 2, 2], [2, 1, 0, 0], [0, 4]), shape=(1, 3))
    assert Problem(1, untidy, row_upper=1).to_lp() == Problem(1, [[4, 0, 1]], row_upper=1).to_lp()


def test_lines_stay_short_with_the_longest_names_and_numbers():
    names = [f"{'v' * 98}{column:02}" for column in range(20)]
    problem = Problem(-1e-5 / 3, np.full((1, 20), -1e-5 / 3), row_upper=1 / 3, integer=True, names=names)
    assert max(map(len, problem.to_lp().splitlines())) <= 255


def test_a_model_without_rows_is_read(read_with_scip):
    model = read_with_scip(Problem([1, 2], np.zeros((0, 2)), upper=3, sense="maximize"))
    model.optimize()
    assert model.getObjVal() == 9


def test_scip_reads_every_kind_of_bound_and_row(read_with_scip):
    assert_same_model(read_with_scip(AWKWARD), AWKWARD)


@pytest.mark.parametrize("name", ["mkp-set2", "mkp-set3", *(name for name in SETS if "small" in name)])
def test_scip_reads_each_family(read_with_scip, name):
    problem = recipe(name, 1).build()
    assert_same_model(read_with_scip(problem), problem)


def assert_same_model(model, problem):
    def side(value):
        return np.copysign(INF, value) if model.isInfinity(abs(value)) else value

    variables = [
        (v.name, v.getObj(), side(v.getLbOriginal()), side(v.getUbOriginal()), v.vtype() != "CONTINUOUS")
        for v in sorted(model.getVars(), key=lambda variable: variable.getIndex())
    ]
    rows = [(model.getValsLinear(c), side(model.getLhs(c)), side(model.getRhs(c))) for c in model.getConss()]
    columns = problem.names, problem.objective, problem.lower, problem.upper, problem.integer
    assert model.getObjectiveSense() == problem.sense
    assert variables == list(zip(*columns, strict=True))
    assert rows == list(expected_rows(problem))


def expected_rows(problem):
    for row, lower, upper in zip(problem.matrix.toarray(), problem.row_lower, problem.row_upper, strict=True):
        terms = {problem.names[column]: row[column] for column in np.flatnonzero(row)}
        if -INF < lower < upper < INF:
            yield from [(terms, lower, INF), (terms, -INF, upper)]
        elif (lower, upper) != (-INF, INF):
            yield terms, lower, upper
