"""Models written by the real tools, in each of their flavours, against optima found by enumeration."""

import itertools
import math
from dataclasses import dataclass

import highspy
import linopy
import pandas as pd
import pulp
import pyomo.environ as pyomo
import pytest

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@dataclass(frozen=True)
class Problem:
    """Integer variables whose optimum lies within `BOX`; None is no bound."""

    bounds: tuple[tuple[int | None, int | None], ...]
    costs: tuple[float, ...]
    rows: tuple[tuple[float | None, tuple[float, ...], float | None], ...]
    maximise: bool = False
    constant: float = 0
    square: float = 0
    """The objective's coefficient of the first variable squared."""

    def objective(self, values):
        linear = dot(self.costs, values)
        return linear + self.square * values[0] * values[0] if self.square else linear

    def sides(self):
        """Each side of each row, as coefficients, whether it is an upper limit, and the limit."""
        for lower, row, upper in self.rows:
            yield from ((row, is_upper, b) for is_upper, b in enumerate((lower, upper)) if b is not None)

    def optimum(self):
        ranges = [[value for value in BOX if within(value, *bounds)] for bounds in self.bounds]
        feasible = (
            point
            for point in itertools.product(*ranges)
            if all(within(dot(row, point), lower, upper) for lower, row, upper in self.rows)
        )
        return (max if self.maximise else min)(map(self.objective, feasible))


BOX = range(-9, 10)
PROBLEMS = {
    "unbounded integers": Problem(
        ((0, None), (None, None), (0, 1)),
        (3, 2, -4),
        ((None, (2, 1, -5), 6.5), (-2.5, (-1, 1, 0), 3)),
        maximise=True,
    ),
    "negative bound, constant, idle variable": Problem(
        ((None, -1), (-3, 5), (0, 1)), (1.5, 1, 0), ((-7.5, (2, 1, 0), None),), constant=10
    ),
    "square": Problem(((0, 9), (0, None), (0, 1)), (-7, 1, 2), ((None, (1, -1, -2), 0),), square=1),
}
NAMES = {
    "plain": ["x", "y", "z"],
    "keywords": ["gen", "bin", "end"],
    "punctuation": ["north-east", "New York", "2nd"],
    "times": list(pd.date_range("2030-01-01 06:00", periods=3, freq="h")),
}


def dot(coefficients, values):
    return sum(factor * value for factor, value in zip(coefficients, values, strict=True) if factor)


def within(value, lower, upper):
    return (lower is None or lower <= value) and (upper is None or value <= upper)


def finite(bounds):
    return -math.inf if bounds[0] is None else bounds[0], math.inf if bounds[1] is None else bounds[1]


def by_pulp(problem, keys, folder):
    """PuLP writes no constant and no square."""
    model = pulp.LpProblem("plan", pulp.LpMaximize if problem.maximise else pulp.LpMinimize)
    names = [key if isinstance(key, str) else f"run_{key}" for key in keys]
    xs = [pulp.LpVariable(name, *b, pulp.LpInteger) for name, b in zip(names, problem.bounds, strict=True)]
    model += problem.objective(xs)
    for name, (row, is_upper, limit) in zip(names, problem.sides(), strict=False):
        model += (dot(row, xs) <= limit if is_upper else dot(row, xs) >= limit), name
    model.writeLP(folder / "a.lp")
    yield folder / "a.lp", 0
    for rename, with_objsense in itertools.product((False, True), repeat=2):
        model.writeMPS(folder / "a.mps", rename=rename, with_objsense=with_objsense)
        yield folder / "a.mps", 0


def by_pyomo(problem, keys, folder):
    model = pyomo.ConcreteModel()
    model.x = pyomo.Var(keys, domain=pyomo.Integers, bounds=dict(zip(keys, problem.bounds, strict=True)))
    xs = list(model.x.values())
    sense = pyomo.maximize if problem.maximise else pyomo.minimize
    model.cost = pyomo.Objective(expr=problem.objective(xs) + problem.constant, sense=sense)
    rows = {key: (low, dot(row, xs), up) for key, (low, row, up) in zip(keys, problem.rows, strict=False)}
    model.limit = pyomo.Constraint(list(rows), rule=rows)
    for writer, symbolic in itertools.product(("lp_v1", "lp_v2", "mps", "nl_v1", "nl_v2"), (False, True)):
        path = folder / f"a.{writer.partition('_')[0]}"
        model.write(str(path), format=writer, io_options={"symbolic_solver_labels": symbolic})
        yield path, problem.constant


def by_linopy(problem, keys, folder):
    """linopy takes no constant."""
    model, xs = linopy.Model(), []
    for index, (key, bounds) in enumerate(zip(keys, problem.bounds, strict=True)):
        options = {"coords": [pd.Index([key], name=f"key{index}")], "name": f"x{index}"}
        if bounds == (0, 1):
            xs.append(model.add_variables(binary=True, **options).sum())
        else:
            xs.append(model.add_variables(*finite(bounds), integer=True, **options).sum())
    model.add_objective(problem.objective(xs), sense="max" if problem.maximise else "min")
    for key, (row, is_upper, limit) in zip(keys, problem.sides(), strict=False):
        model.add_constraints(dot(row, xs), "<=" if is_upper else ">=", limit, name=str(key))
    for writer, explicit in itertools.product(("lp", "lp-polars", "mps"), (False, True)):
        path = folder / f"a.{writer.partition('-')[0]}"
        yield model.to_file(path, io_api=writer, explicit_coordinate_names=explicit), 0


def by_highspy(problem, keys, folder):
    model = highspy.Highs()
    model.silent()
    xs = [model.addIntegral(*finite(b), name=str(key)) for key, b in zip(keys, problem.bounds, strict=True)]
    for key, (lower, row, upper) in zip(keys, problem.rows, strict=False):
        model.addConstr(dot(row, xs) == list(finite((lower, upper))), name=str(key))
    sense = highspy.ObjSense.kMaximize if problem.maximise else highspy.ObjSense.kMinimize
    model.setObjective(dot(problem.costs, xs) + problem.constant, sense)
    if problem.square:
        model.passHessian(3, 1, highspy.HessianFormat.kTriangular, [0, 1, 1, 1], [0], [2 * problem.square])
    for name in ("a.lp", "a.mps"):
        model.writeModel(str(folder / name))
        yield folder / name, problem.constant


@pytest.mark.parametrize("names", NAMES)
@pytest.mark.parametrize(
    ("write", "name"),
    [
        (write, name)
        for write in (by_pulp, by_pyomo, by_linopy, by_highspy)
        for name in PROBLEMS
        if (write, name) != (by_pulp, "square")
    ],
)
def test_every_flavour_has_the_optimum(write, name, names, tmp_path, solve):
    problem = PROBLEMS[name]
    found = [solve(path) - constant for path, constant in write(problem, NAMES[names], tmp_path)]
    assert len(found) > 1
    assert found == pytest.approx([problem.optimum()] * len(found), abs=1e-5)
