"""What the caller gave or asked for counts under every shipped rule."""

import numpy as np
import pytest
from pyscipopt import quicksum

from branchlab_rules import attach, load_rule
from branchlab_rules.builtin import builtin_rules
from rule_models import generated, knapsack, quiet_model

NAMES = [name for name in builtin_rules() if name.startswith("tuned-") or name == "evolved-general"]
EVERY_RULE = pytest.mark.parametrize("rule", [load_rule(n).without_guards() for n in NAMES], ids=NAMES)


def needle():
    """Equations that hardly any point meets but the planted one."""
    random, model = np.random.default_rng(5), quiet_model()
    x = [model.addVar(vtype="B", obj=int(cost)) for cost in random.integers(1, 10, 45)]
    planted = random.integers(0, 2, len(x))
    for weights in random.integers(0, 100, (6, len(x))):
        model.addCons(quicksum(int(w) * v for w, v in zip(weights, x, strict=True)) == int(weights @ planted))
    return model, list(zip(x, planted.tolist(), strict=True))


@EVERY_RULE
@pytest.mark.parametrize("is_partial", [False, True])
def test_a_start_becomes_the_incumbent(rule, is_partial):
    model, planted = needle()
    attach(model, rule)
    start = model.createPartialSol() if is_partial else model.createSol()
    for variable, value in planted[: 35 if is_partial else None]:
        model.setSolVal(start, variable, value)
    model.addSol(start)
    model.setParam("limits/solutions", 1)
    model.setParam("limits/time", 0.5)
    model.optimize()
    assert model.getNSols() and model.getObjVal() == sum(v.getObj() * value for v, value in planted)


@EVERY_RULE
@pytest.mark.parametrize(("margin", "status"), [(0.01, "optimal"), (-0.01, "infeasible")])
def test_an_objective_limit_decides_the_status(rule, margin, status):
    plain, model = generated("lotsizing-small"), generated("lotsizing-small")
    plain.optimize()
    model.setObjlimit(plain.getObjVal() + margin)
    attach(model, rule)
    model.optimize()
    assert model.getStatus() == status


@EVERY_RULE
@pytest.mark.parametrize("limit", ["solutions", "bestsol"])
def test_a_limit_on_solutions_stops_a_search_at_once(rule, limit):
    for count in (1, 2, 3):
        model = knapsack(items=40, rows=8)
        model.setParam(f"limits/{limit}", count)
        attach(model, rule)
        model.optimize()
        assert model.getStatus() == {"solutions": "sollimit", "bestsol": "bestsollimit"}[limit]
        assert model.getNBestSolsFound() <= count
