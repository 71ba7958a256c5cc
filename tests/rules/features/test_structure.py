"""The features of a whole model, against shares that are counted by hand."""

import math

import numpy as np
import pyscipopt
import pytest
from pyscipopt import quicksum

from branchlab_generators import Problem
from branchlab_rules.features.structure import ROW_CLASSES, distance, structure_of
from branchlab_rules.scip.library import scip_pointer
from rule_models import generated, mixed_problem, quiet_model, to_model

# Over binaries b, general integers n and continuous variables c.
TYPES = (("I", 1), ("I", 5), ("C", 5))
ROWS = {
    "conflict": lambda b, n, c: b[0] + b[1] <= 1,
    "implication": lambda b, n, c: b[0] <= b[1],
    "variable_bound": lambda b, n, c: c[0] <= 7 * b[0],
    "partitioning": lambda b, n, c: quicksum(b) == 1,
    "packing": lambda b, n, c: -3 * quicksum(b) >= -3,
    "covering": lambda b, n, c: -quicksum(b) <= -1,
    "knapsack": lambda b, n, c: 2 * b[0] + 3 * b[1] + 4 * b[2] <= 5,
    "binary_equation": lambda b, n, c: b[0] + b[1] == b[2],
    "logical": lambda b, n, c: b[0] + b[1] - b[2] <= 1,
    "binary": lambda b, n, c: 2 * b[0] + 3 * b[1] + 4 * b[2] >= 5,
    "integer_equation": lambda b, n, c: n[0] + 2 * b[0] == 4,
    "integer_knapsack": lambda b, n, c: 2 * n[0] + 3 * n[1] + b[0] <= 9,
    "integer": lambda b, n, c: n[0] - n[1] + 5 * b[0] >= 1,
    "flow": lambda b, n, c: c[0] + c[1] == c[2],
    "continuous_equation": lambda b, n, c: quicksum(c) == 1,
    "continuous": lambda b, n, c: quicksum(c) >= 1,
    "mixed_equation": lambda b, n, c: c[0] - c[1] == b[0],
    "capacity": lambda b, n, c: quicksum(c) <= 9 * b[0],
    "mixed": lambda b, n, c: c[0] + b[0] + n[0] <= 4,
}


def structure(model):
    return structure_of(scip_pointer(model))


def blank():
    model = quiet_model()
    return model, *([model.addVar(vtype=kind, ub=ub) for _ in range(3)] for kind, ub in TYPES)


@pytest.mark.parametrize("name", ROW_CLASSES)
def test_each_class_of_row(name):
    model, *variables = blank()
    model.addCons(ROWS[name](*variables))
    assert structure(model).features == {name: 1.0}


def test_shares_count_nonzeros_and_a_range_as_two_rows_but_no_bounds():
    model, b, n, c = blank()
    model.addCons((quicksum(b) <= 2) >= 1)
    model.addCons(c[0] <= 7 * b[0])
    model.addCons(n[0] <= 3)
    model.addCons(pyscipopt.Expr() <= 1)
    found = structure(model)
    assert (found.features, found.nonzeros) == (
        {"packing": 3 / 8, "covering": 3 / 8, "variable_bound": 2 / 8},
        8,
    )


def test_order_scaling_and_file_format_do_not_matter(tmp_path):
    p, random = mixed_problem(), np.random.default_rng(0)
    rows, columns = map(random.permutation, p.matrix.shape)
    scale = random.choice([-2.5, -1, 0.1], len(rows))
    sides = np.sort([scale * p.row_lower[rows], scale * p.row_upper[rows]], axis=0)
    shuffled = Problem(
        p.objective[columns],
        scale[:, None] * p.matrix.toarray()[rows][:, columns],
        row_lower=sides[0],
        row_upper=sides[1],
        **{key: getattr(p, key)[columns] for key in ("lower", "upper", "integer")},
    )
    expected = structure(model := to_model(p))
    assert len(expected.features) > 2 and structure(to_model(shuffled)) == expected
    for suffix in ("lp", "mps", "cip"):
        model.writeProblem(str(tmp_path / f"model.{suffix}"), verbose=False)
        (again := quiet_model()).readProblem(str(tmp_path / f"model.{suffix}"))
        assert structure(again) == expected


def test_an_objective_behind_one_variable_is_no_row():
    model = generated("setcover-small")
    objective, cost = model.getObjective(), model.addVar(lb=None)
    model.addCons(cost >= objective)
    model.setObjective(cost)
    assert (structure(model).features, structure(model).nonzeros) == ({"covering": 1.0}, 3000)


class Lazy(pyscipopt.Conshdlr):
    def consgetnvars(self, constraint):
        raise AssertionError("the user's handler is called")

    def conslock(self, *_):
        pass


def own_constraint(model, b, n, c):
    model.includeConshdlr(handler := Lazy(), "lazy", "")
    model.addPyCons(model.createCons(handler, "lazy"))


@pytest.mark.parametrize(
    ("add", "features"),
    [
        (lambda model, b, n, c: model.addConsSOS1(c), {"sos": 1}),
        (lambda model, b, n, c: model.addConsSOS2(c), {"sos": 1}),
        (lambda model, b, n, c: model.addCons(c[0] * c[1] <= 1), {"nonlinear": 1}),
        (lambda model, b, n, c: model.addConsCardinality(c, 1), {"other": 1}),
        (own_constraint, {"other": 1}),
        (
            lambda model, b, n, c: model.addConsIndicator(c[0] + c[1] <= 1, model.addVar(vtype="B")),
            {"indicator": 1, "continuous": 1},
        ),
        (
            lambda model, b, n, c: model.addConsKnapsack([model.addVar(vtype="B") for _ in b], [2, 3, 4], 5),
            {"knapsack": 1},
        ),
    ],
)
def test_constraints_of_other_handlers(add, features):
    model, *variables = blank()
    add(model, *variables)
    assert structure(model).features == features
    model.free()


def test_a_solver_without_a_problem():
    model = quiet_model()
    assert structure(model).features == {}
    model.freeProb()
    assert structure(model).nonzeros == 0


def test_the_distance_is_hellingers():
    assert distance({"packing": 1.0}, {"covering": 1.0}) == pytest.approx(1)
    overlap = math.sqrt(0.9 * 0.5) + math.sqrt(0.1 * 0.2)
    assert distance(
        {"packing": 0.9, "flow": 0.1}, {"packing": 0.5, "flow": 0.2, "mixed": 0.3}
    ) == pytest.approx(math.sqrt(1 - overlap))
