"""One contract for the solvers of all three modelling libraries, on the real libraries."""

import itertools
import json

import cvxpy as cp
import numpy as np
import pulp
import pyomo.environ as pyo
import pytest

import branchlab
from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.scip.statistics import branching_statistics
from branchlab_rules.solvers import cvxpy as our_cvxpy
from branchlab_rules.solvers import pulp as our_pulp
from branchlab_rules.solvers import pyomo as our_pyomo
from rule_models import knapsack_problem

PROBLEM = knapsack_problem(items=14)
WEIGHTS, CAPACITIES, ITEMS = PROBLEM.matrix.toarray(), PROBLEM.row_upper, range(14)
CONSTANT = 1000.25
_PACKINGS = np.array(list(itertools.product((0, 1), repeat=14)))
BEST = (_PACKINGS @ PROBLEM.objective)[(_PACKINGS @ WEIGHTS.T <= CAPACITIES).all(axis=1)].max()
BRANCHING = {"separating/maxroundsroot": 0, "separating/maxrounds": 0, "presolving/maxrestarts": 0}


def objective(x, sign):
    return sum(float(sign * PROBLEM.objective[j]) * x[j] for j in ITEMS) + CONSTANT


def constraints(x):
    return [
        sum(float(row[j]) * x[j] for j in ITEMS) <= float(b)
        for row, b in zip(WEIGHTS, CAPACITIES, strict=True)
    ]


# Each returns the objective as its library reports it, and SCIP's model. Sign 1 maximises.
def with_pulp(sign=1, parameters=BRANCHING, **ours):
    problem = pulp.LpProblem("knapsack", pulp.LpMaximize if sign == 1 else pulp.LpMinimize)
    x = [problem.add_variable(f"x{j}", cat="Binary") for j in ITEMS]
    problem += objective(x, sign)
    for constraint in constraints(x):
        problem += constraint
    problem.solve(our_pulp.BRANCHLAB(msg=False, options=[*itertools.chain(*parameters.items())], **ours))
    return pulp.value(problem.objective), problem.solverModel


def pyomo_model(sign):
    model = pyo.ConcreteModel()
    model.x, model.rows = pyo.Var(ITEMS, domain=pyo.Binary), pyo.ConstraintList()
    model.goal = pyo.Objective(
        expr=objective(model.x, sign), sense=pyo.maximize if sign == 1 else pyo.minimize
    )
    for constraint in constraints(model.x):
        model.rows.add(constraint)
    return model


def with_pyomo(sign=1, parameters=BRANCHING, **ours):
    model, solver = pyomo_model(sign), pyo.SolverFactory("branchlab", **ours)
    pyo.assert_optimal_termination(solver.solve(model, options=parameters))
    return pyo.value(model.goal), solver._solver_model


def with_cvxpy(sign=1, parameters=BRANCHING, **ours):
    x = cp.Variable(len(ITEMS), boolean=True)
    problem = cp.Problem((cp.Maximize if sign == 1 else cp.Minimize)(objective(x, sign)), constraints(x))
    problem.solve(solver=our_cvxpy.BRANCHLAB(**ours), scip_params=dict(parameters))
    return problem.value, problem.solver_stats.extra_stats["model"]


def test_each_solver_keeps_the_record_of_its_last_solve():
    solvers = [our_pulp.BRANCHLAB("tuned-setcover", msg=False), our_cvxpy.BRANCHLAB("tuned-setcover")]
    solvers.append(pyo.SolverFactory("branchlab", rule="tuned-setcover"))
    assert [solver.record for solver in solvers] == [None] * 3
    problem, x = pulp.LpProblem("knapsack"), cp.Variable(len(ITEMS), boolean=True)
    chosen = [problem.add_variable(f"x{j}", cat="Binary") for j in ITEMS]
    for part in (objective(chosen, -1), *constraints(chosen)):
        problem += part
    problem.solve(solvers[0])
    cp.Problem(cp.Minimize(objective(x, -1)), constraints(x)).solve(solver=solvers[1])
    solvers[2].solve(pyomo_model(1))
    for record in (solver.record for solver in solvers):
        assert (record.rule, record.fell_back, record.fallback) == ("tuned-setcover", True, "default")


every_library = pytest.mark.parametrize("solve", [with_pulp, with_pyomo, with_cvxpy])


@every_library
def test_the_rule_branches_and_the_answer_is_right(solve):
    value, model = solve(rule="random")
    assert value == pytest.approx(CONSTANT + BEST)
    assert branching_statistics(model).calls > 0 == branching_statistics(model, ignored="branchlab").calls


@every_library
def test_the_users_parameters_prevail_even_at_their_default_value(solve):
    settings = {"conflict/enable": False, "lp/pricing": "d", "separating/maxcuts": 7}
    rule = {"kind": "scip", "settings": settings, "parameters": {"branching/scorefac": 0.5}}
    passed = {"conflict/enable": True, "lp/pricing": "s", "branching/scorefac": 0.25}
    _, model = solve(rule=rule, parameters=passed)
    expected = passed | {"separating/maxcuts": 7}
    assert {name: model.getParam(name) for name in expected} == expected


@every_library
def test_a_per_model_rule_knows_the_formulation_in_each_librarys_form(solve):
    settings = {"conflict/enable": False, "lp/pricing": "d"}
    rule = {
        "kind": "per-model",
        "portfolio": {"knapsacks": {"kind": "scip", "settings": settings}},
        "clusters": [{"rule": "knapsacks", "centre": {"knapsack": 1.0}, "radius": 0.01}],
    }
    _, model = solve(rule=rule, parameters={"conflict/enable": True})
    assert (model.getParam("conflict/enable"), model.getParam("lp/pricing")) == (True, "d")


@every_library
@pytest.mark.parametrize(("sign", "sense"), [(1, "maximize"), (-1, "minimize")])
def test_a_saved_model_has_the_users_sense_and_constant(solve, sign, sense, tmp_path):
    value, _ = solve(sign, save_to=tmp_path / "new" / "models")
    (saved,) = (tmp_path / "new" / "models").iterdir()
    again = branchlab.solve(saved)
    assert value == pytest.approx(CONSTANT + sign * BEST)
    assert (again["sense"], again["objective"]) == (sense, pytest.approx(value))


@every_library
def test_bad_references_and_stored_code_are_refused(solve):
    with pytest.raises(RuleError, match="did you mean 'history'"):
        solve(rule="histroy")
    source = "def score(depth):\n    return depth\n"
    rule = {"kind": "python", "file": "x.py", "source": source, "function": "score", "features": ["depth"]}
    with pytest.raises(RuleError, match="allow_code"):
        solve(rule=rule)
    assert solve(rule=rule, allow_code=True)[0] == pytest.approx(CONSTANT + BEST)


@pytest.mark.parametrize(
    ("model", "advice"),
    [
        (pyo.ConcreteModel(), "SolverFactory"),
        (pulp.LpProblem(), "solvers.pulp import BRANCHLAB"),
        (cp.Problem(cp.Minimize(0)), "solvers.cvxpy import BRANCHLAB"),
        ("model.lp", "pyscipopt.Model, not a str$"),
    ],
    ids=["pyomo", "pulp", "cvxpy", "other"],
)
def test_attach_says_what_to_use_instead(model, advice):
    with pytest.raises(RuleError, match=advice):
        attach(model, "history")


def test_pulp_finds_stores_and_copies_the_solver_with_its_rule():
    solver = pulp.getSolver("BRANCHLAB", rule="history", timeLimit=7, save_to="models")
    for same in (pulp.getSolverFromDict(json.loads(json.dumps(solver.toDict()))), solver.copy()):
        assert (same.rule, same.timeLimit, same.save_to) == (load_rule("history"), 7, "models")


def test_pyomos_new_interface_takes_a_rule_for_each_solve():
    solver = our_pyomo.SolverFactory("branchlab")
    for name in ("mostinf", "pscost"):
        results = solver.solve(pyomo_model(1), rule=f"scip:{name}")
        assert results.incumbent_objective == pytest.approx(CONSTANT + BEST)
        assert solver._solver_model.getParam(f"branching/{name}/priority") == 1_000_000


def test_one_cvxpy_solver_saves_interleaved_problems_with_parameters_and_cones(tmp_path):
    x, shift = cp.Variable(3, integer=True), cp.Parameter()
    gain, ball = np.array([1.0, 2.0, 4.0]) @ x + shift, [cp.norm(x - 0.3) <= 2.5]
    problems = [cp.Problem(goal(gain), ball) for goal in (cp.Maximize, cp.Minimize)]
    solver, values = our_cvxpy.BRANCHLAB(save_to=tmp_path), []
    for amount, problem in itertools.product((100.0, 200.0), problems):
        shift.value = amount
        values.append(problem.solve(solver=solver))
    saved = [branchlab.solve(path)["objective"] for path in tmp_path.iterdir()]
    assert sorted(saved) == pytest.approx(sorted(values))
