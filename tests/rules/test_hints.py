"""A rule's hints help on a model that recurs, and never change an answer."""

import numpy as np
import pytest
from pyscipopt import SCIP_PARAMSETTING, quicksum

from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.hints import Hints, PastSolution
from branchlab_rules.scip.best_solution import integer_values, slack_rows
from branchlab_rules.scip.library import scip_pointer
from rule_models import FIRST_SEED, first_lp_rows, quiet_model

UNITS, LINES = 14, 12
FINDING_ROWS = {"constraints/linear/sepafreq": 1, "constraints/linear/maxrounds": -1}
ALL_LINES = [f"line_{k}_" for k in range(LINES)]


def dispatch(day, name="on[{}]"):
    """Units with a fixed cost meet the day's demand. Only the first two lines are tight enough to bind."""
    grid, model = np.random.default_rng(FIRST_SEED), quiet_model()
    model.setHeuristics(SCIP_PARAMSETTING.OFF)
    model.setParam("presolving/maxrounds", 0)
    on = [model.addVar(name.format(k), "B", obj=cost) for k, cost in enumerate(grid.uniform(20, 60, UNITS))]
    made = [model.addVar(ub=10, obj=cost) for cost in grid.uniform(1, 4, UNITS)]
    for unit, output in zip(on, made, strict=True):
        model.addCons(output <= 10 * unit)
    model.addCons(quicksum(made) >= np.random.default_rng(day).uniform(42, 48), "demand")
    for k, factors in enumerate(grid.uniform(0.1, 1, (LINES, UNITS))):
        limit = 22 if k < 2 else 60
        model.addCons(quicksum(f * x for f, x in zip(factors, made, strict=True)) <= limit, f"line[{k}]")
    return model


def solved(day):
    model = dispatch(day)
    model.optimize()
    return model


def hints_from(days, lazy_rows=()):
    values = [integer_values(scip_pointer(model)) for model in map(solved, days)]
    names = [f"on_{k}_" for k in range(UNITS)]
    solutions = [PastSolution.of("", names, each) for each in values]
    return Hints(variables=names, solutions=solutions, lazy_rows=list(lazy_rows))


def hinted(hints, rule="default"):
    return load_rule(rule).with_settings(FINDING_ROWS).with_hints(hints)


def test_a_lesson_has_the_integers_and_the_rows_that_are_far_from_binding():
    model = solved(0)
    on = {f"on_{k}_": round(model.getVal(v)) for k, v in enumerate(model.getVars()[:UNITS])}
    assert integer_values(scip_pointer(model)) == on
    slack = slack_rows(scip_pointer(model))
    assert set(ALL_LINES[2:]) <= slack.keys() and "demand" not in slack
    assert slack["line_5_"] == pytest.approx(UNITS / (2 * UNITS + UNITS + LINES * UNITS))


@pytest.mark.parametrize("name", ["on[{}]", "on({})"])
def test_a_past_solution_is_the_first_solution_whatever_the_brackets(name):
    model, plain = dispatch(0, name), dispatch(0)
    attach(model, hinted(hints_from([0, 1, 2])))
    for each in (model, plain):
        each.setParams({"limits/nodes": 1, "separating/maxroundsroot": 0, "branching/pscost/priority": 10**5})
        each.optimize()
    assert plain.getNSols() == 0 and model.getObjVal() == pytest.approx(solved(0).getObjVal())


def test_lazy_rows_leave_the_first_lp_but_not_the_callers_model():
    model = dispatch(0)
    attach(model, hinted(hints_from([], ALL_LINES)))
    assert first_lp_rows(model) == UNITS + 1 < first_lp_rows(dispatch(0)) - LINES / 2
    assert all(constraint.isInitial() for constraint in model.getConss(transformed=False))


@pytest.mark.parametrize("rule", ["default", "deep-strong"])
@pytest.mark.parametrize("day", range(6))
def test_wrong_hints_do_not_change_the_optimum(day, rule):
    random, names = np.random.default_rng(day), [f"on_{k}_" for k in range(UNITS)]
    points = [dict(zip(names, random.integers(-1, 3, UNITS).tolist(), strict=True)) for _ in range(4)]
    solutions = [PastSolution.of("", names, point) for point in points]
    model = dispatch(day)
    attach(model, hinted(Hints(variables=names, solutions=solutions, lazy_rows=[*ALL_LINES, "demand"]), rule))
    for _ in range(2):
        model.optimize()
        assert model.getObjVal() == pytest.approx(solved(day).getObjVal())
        assert model.checkSol(model.getBestSol(), original=True)
        model.freeTransform()


def test_hints_are_ignored_on_a_model_with_other_variables():
    model = dispatch(0, name="open[{}]")
    record = attach(model, hinted(hints_from([0], ALL_LINES)))
    assert first_lp_rows(model) == first_lp_rows(dispatch(0))
    assert record.withheld == {"hints": "the integer variables of the training models"}


def test_no_row_is_left_out_where_the_lp_might_then_be_unbounded():
    def with_a_free_variable():
        model = dispatch(0)
        model.addCons(model.addVar(lb=None, obj=1) + quicksum(model.getVars()[:UNITS]) >= 0, "floor")
        return model

    model = with_a_free_variable()
    attach(model, hinted(hints_from([], ["floor"])))
    assert first_lp_rows(model) == first_lp_rows(with_a_free_variable()) and model.getStatus() == "optimal"


def test_hints_travel_in_a_rule_file_of_format_3(tmp_path):
    rule = hinted(hints_from([0], ALL_LINES))
    (tmp_path / "rule.json").write_text(rule.to_json())
    assert load_rule(tmp_path / "rule.json") == rule and rule.format == 3


@pytest.mark.parametrize("values", ["1", "1 0 1", "1  0", "1 0.5", "1 nan"])
def test_a_damaged_solution_is_refused(values):
    with pytest.raises(RuleError, match="hints.solutions.0.values: must be 2 whole numbers"):
        load_rule({"kind": "scip", "hints": {"variables": ["a", "b"], "solutions": [{"values": values}]}})
