"""A copy of a model in mid-solve, and the way back for its solution."""

import pyscipopt
import pytest

from branchlab_rules.scip.copying import copy_original, offer_best_solution
from branchlab_rules.scip.library import scip_pointer
from rule_models import knapsack_problem, production_plan, quiet_model, to_model


def stopped_at_the_root(model):
    model.setHeuristics(pyscipopt.SCIP_PARAMSETTING.OFF)
    model.setParams({"separating/maxroundsroot": 0, "limits/nodes": 1, "branching/pscost/priority": 10**6})
    model.optimize()
    assert model.getStatus() == "nodelimit" and not model.getNSols()
    return model


def optimum_of_a_copy_is_offered(model):
    (copy := quiet_model()).freeProb()
    copies = copy_original(scip_pointer(model), copy)
    copy.optimize()
    offer_best_solution(copy, scip_pointer(model), copies)
    return copy.getObjVal()


@pytest.mark.parametrize("build", [lambda: production_plan(3, 6), lambda: to_model(knapsack_problem())])
def test_the_copy_has_the_models_optimum_and_its_solution_becomes_the_incumbent(build):
    (plain := build()).optimize()
    model = stopped_at_the_root(build())
    assert optimum_of_a_copy_is_offered(model) == pytest.approx(plain.getObjVal())
    assert model.getPrimalbound() == pytest.approx(plain.getObjVal())


def test_a_solution_that_breaks_a_constraint_added_during_the_solve_is_refused():
    model = stopped_at_the_root(to_model(knapsack_problem()))
    model.addCons(pyscipopt.quicksum(x for x in model.getVars(transformed=True) if x.isActive()) <= 2)
    optimum_of_a_copy_is_offered(model)
    assert not model.getNSols()
