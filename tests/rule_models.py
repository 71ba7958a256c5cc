"""Models for the tests and benchmarks of branching rules."""

import numpy as np
import pyscipopt
from pyscipopt import SCIP_PARAMSETTING, quicksum

from branchlab_generators import Problem, recipe

FIRST_SEED = 2_000_000
ROOT_CUTS = {
    "separating/maxrounds": 0,
    "presolving/maxrestarts": 0,
    "estimation/restarts/restartpolicy": "n",
}


def quiet_model():
    model = pyscipopt.Model()
    model.hideOutput()
    return model


def _finite(value):
    return float(value) if np.isfinite(value) else None


def to_model(problem):
    model = quiet_model()
    columns = zip(
        problem.names, problem.integer, problem.lower, problem.upper, problem.objective, strict=True
    )
    x = [
        model.addVar(name, "I" if integer else "C", _finite(lower), _finite(upper), cost)
        for name, integer, lower, upper, cost in columns
    ]
    matrix = problem.matrix
    for r, (left, right) in enumerate(zip(problem.row_lower, problem.row_upper, strict=True)):
        entries = range(matrix.indptr[r], matrix.indptr[r + 1])
        activity = quicksum(matrix.data[k] * x[matrix.indices[k]] for k in entries)
        model.addCons(pyscipopt.ExprCons(activity, _finite(left), _finite(right)))
    if problem.sense == "maximize":
        model.setMaximize()
    return model


def generated(set_name, number=0):
    return to_model(recipe(set_name, FIRST_SEED + number).build())


def bare(model, propagate=True):
    """Plain branch and bound: no presolving, cuts, heuristics, conflict analysis or restarts."""
    model.setPresolve(SCIP_PARAMSETTING.OFF)
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    model.setSeparating(SCIP_PARAMSETTING.OFF)
    model.setParams({**ROOT_CUTS, "conflict/enable": False, "misc/usesymmetry": 0})
    if not propagate:
        model.setParams({"propagating/maxrounds": 0, "propagating/maxroundsroot": 0})
    return model


def mixed_problem(number=0, binaries=14, integers=8, continuous=4, rows=12):
    """Feasible, with all variable types, coefficients of both signs, and ≤, ≥, = and ranged rows."""
    random = np.random.default_rng(FIRST_SEED + number)
    size = binaries + integers + continuous
    lower = np.r_[np.zeros(binaries), random.integers(-1, 1, integers), np.zeros(continuous)]
    upper = np.r_[np.ones(binaries), np.full(integers, 2), np.full(continuous, 2.5)]
    matrix = random.integers(-9, 10, (rows, size)) * (random.random((rows, size)) < 0.6)
    matrix[1::2, size - continuous :] = 0  # These rows have integer slacks.
    matrix[2::4, -1] = 7  # Keeps the equalities easy to meet.
    activity = matrix @ random.integers(lower, np.floor(upper) + 1)
    kind = np.arange(rows) % 4
    below, above = random.integers(1, 6, (2, rows))
    return Problem(
        np.round(random.normal(0, 10, size), 3) * (np.arange(size) % 7 != 3),
        matrix,
        row_lower=np.where(kind == 0, -np.inf, activity - below * (kind != 2)),
        row_upper=np.where(kind == 1, np.inf, activity + above * (kind != 2)),
        lower=lower,
        upper=upper,
        integer=np.arange(size) < binaries + integers,
        names=[f"{letter}{j}" for j, letter in enumerate("b" * binaries + "i" * integers + "c" * continuous)],
    )


def mixed(number=0, **sizes):
    return bare(to_model(mixed_problem(number, **sizes)))


def knapsack_problem(number=0, items=22, rows=4):
    random = np.random.default_rng(FIRST_SEED + number)
    weights = random.integers(1, 100, (rows, items)) * (random.random((rows, items)) < 0.9)
    profits = weights.mean(axis=0) + 30 * random.random(items)
    capacities = weights.sum(axis=1) // 2
    return Problem(profits, weights, row_upper=capacities, upper=1, integer=True, sense="maximize")


def knapsack(number=0, **sizes):
    return bare(to_model(knapsack_problem(number, **sizes)))


def tree(model):
    """Solve, and return what tells one search from another."""
    model.optimize()
    iterations = model.getNLPIterations(), model.getNStrongbranchLPIterations()
    return model.getStatus(), model.getNTotalNodes(), *iterations


class FirstLp(pyscipopt.Eventhdlr):
    rows = None

    def eventinit(self):
        self.model.catchEvent(pyscipopt.SCIP_EVENTTYPE.FIRSTLPSOLVED, self)

    def eventexec(self, event):
        self.rows = self.model.getNLPRows() if self.rows is None else self.rows


def first_lp_rows(model):
    model.includeEventhdlr(first := FirstLp(), "first", "")
    model.optimize()
    return first.rows


def with_root_cuts(set_name):
    model = generated(set_name, 1)
    model.setParams({**ROOT_CUTS, "separating/maxroundsroot": 2, "conflict/enable": False})
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    return model


# Their LPs differ in density, scaling and degeneracy.
PROBED_MODELS = {
    "mixed": mixed,
    "knapsack": knapsack,
    "facilities": lambda: bare(generated("facilities-small")),
    "indset": lambda: bare(generated("indset-small")),
    "setcover with cuts": lambda: with_root_cuts("setcover-small"),
    "lotsizing with cuts": lambda: with_root_cuts("lotsizing-small"),
}


def production_plan(products=8, periods=10, big_m=None, number=0):
    """Lot sizing with setups, which cuts solve at once and plain branching does not."""
    random, model = np.random.default_rng(FIRST_SEED + number), quiet_model()
    demands, loads = random.integers(30, 150, (products, periods)), [0] * periods
    for demand, setup_cost in zip(
        demands.tolist(), random.integers(200, 900, products).tolist(), strict=True
    ):
        stock = 0
        for t in range(periods):
            made, setup, left = model.addVar(), model.addVar(vtype="B", obj=setup_cost), model.addVar(obj=2)
            model.addCons(stock + made == demand[t] + left)
            model.addCons(made <= (big_m or min(sum(demand[t:]), 999)) * setup)
            loads[t], stock = loads[t] + made + 20 * setup, left
    for load in loads:
        model.addCons(load <= 130 * products + model.addVar(obj=30))
    return model
