"""`attach` in somebody else's program."""

import gc
from concurrent.futures import ThreadPoolExecutor

import pyscipopt
import pytest
from pyscipopt import SCIP_RESULT

from branchlab_rules import RuleError, attach
from branchlab_rules.scip import lifetime
from branchlab_rules.scip.hooks import Hook
from branchlab_rules.scip.statistics import branching_statistics
from branchlab_rules.scip.structs import Struct
from reference_rules import PseudocostProduct
from rule_examples import EXAMPLES
from rule_models import bare, knapsack, knapsack_problem, mixed, quiet_model, tree
from rule_watching import Watch


def tree_under(*rules, build=knapsack):
    model = build()
    for rule in rules:
        attach(model, rule)
    return tree(model)


class ShallowRule(PseudocostProduct):
    calls = 0

    def branchexeclp(self, allowaddcons):
        self.calls += 1
        return super().branchexeclp(allowaddcons)


def test_a_users_rule_of_higher_priority_goes_first():
    model, own = knapsack(), ShallowRule()
    model.includeBranchrule(own, "own", "", priority=2_000_000, maxdepth=1, maxbounddist=1)
    depths = []
    Watch(model, "history").solve(lambda watch: depths.append(watch.node.depth))
    plain = knapsack()
    plain.optimize()
    assert own.calls == 3 and min(depths) == 2 and model.getObjVal() == pytest.approx(plain.getObjVal())


@pytest.mark.parametrize("rule", EXAMPLES.values(), ids=EXAMPLES)
def test_a_second_solve_starts_afresh(rule):
    model = knapsack()
    model.setParams({"limits/maxorigsol": 0, "misc/transsolsorig": False})
    attach(model, rule)
    first = tree(model)
    model.freeTransform()
    assert tree(model) == first


def test_the_model_may_grow_between_solves():
    model = knapsack(items=12)
    attach(model, "history")
    model.optimize()
    best = model.getObjVal()
    model.freeTransform()
    extra = [model.addVar(vtype="I", ub=3, obj=2) for _ in range(30)]
    model.addCons(2 * pyscipopt.quicksum(extra) <= 7)
    model.optimize()
    assert model.getObjVal() == pytest.approx(best + 6)


def test_an_interrupted_solve_goes_on():
    model = knapsack()
    attach(model, "history")
    model.setParam("limits/nodes", 20)
    assert tree(model)[0] == "nodelimit"
    model.setParam("limits/nodes", -1)
    assert tree(model) == tree_under("history")


@pytest.mark.parametrize("first", ["history", "scip:mostinf", EXAMPLES["scip"]], ids=["ours", "scips", "set"])
@pytest.mark.parametrize("second", ["pseudocost", "scip:inference", "default"])
def test_the_rule_attached_last_holds(first, second):
    assert tree_under(first, second) == tree_under(second)


def test_attaching_needs_an_unsolved_model():
    model = knapsack()
    model.optimize()
    with pytest.raises(RuleError, match="freeTransform"):
        attach(model, "history")
    model.freeTransform()
    attach(model, "history")
    assert tree(model)[0] == "optimal" and branching_statistics(model).calls


def test_threads_do_not_share_state():
    def solve(rule):
        model = mixed()
        attach(model, rule)
        model.optimizeNogil()
        return model.getNTotalNodes(), model.getNLPIterations()

    rules = ["history", "random", "gmi", EXAMPLES["switch"]] * 2
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(solve, rules)) == [solve(rule) for rule in rules]


def test_a_tree_may_outgrow_the_first_arrays():
    model = knapsack(items=40, rows=8)
    watch = Watch(model, "pseudocost").solve(nodes=2500)
    assert watch.state.branched_distances[1].sum() == pytest.approx(1)
    assert watch.state.branched_distances[2048:].any()


class ItemPricer(pyscipopt.Pricer):
    """Holds most items of a knapsack back until the tree has begun."""

    def __init__(self, problem, rows, waiting):
        self.problem, self.rows, self.waiting = problem, rows, list(waiting)

    def pricerredcost(self):
        while self.waiting and self.model.getNNodes() > 1:
            item = self.waiting.pop()
            variable = self.model.addVar(vtype="B", obj=-self.problem.objective[item], pricedVar=True)
            for row, weight in zip(self.rows, self.problem.matrix.toarray()[:, item], strict=True):
                self.model.addConsCoeff(self.model.getTransformedCons(row), variable, weight)
        return {"result": SCIP_RESULT.DIDNOTRUN if self.waiting else SCIP_RESULT.SUCCESS}

    pricerfarkas = pricerredcost


@pytest.mark.parametrize(
    "rule", [*EXAMPLES.values(), "sb-ml", "penalty"], ids=[*EXAMPLES, "sb-ml", "penalty"]
)
def test_a_pricer_may_add_variables(rule):
    problem, model, whole = knapsack_problem(items=16), bare(quiet_model()), knapsack(items=16)
    x = [model.addVar(vtype="B", obj=-profit) for profit in problem.objective[:11]]
    rows = [
        model.addCons(pyscipopt.quicksum(row * x) <= side, modifiable=True)
        for row, side in zip(problem.matrix.toarray()[:, :11], problem.row_upper, strict=True)
    ]
    model.includePricer(ItemPricer(problem, rows, range(11, 16)), "items", "")
    attach(model, rule)
    model.optimize()
    whole.optimize()
    assert model.getNVars() == 16 and model.getObjVal() == pytest.approx(-whole.getObjVal())
    model.free()


def live_objects():
    gc.collect()
    lifetime.sweep()
    gc.collect()  # What that let go of.
    return len(lifetime._ties), sum(type(o) is Hook or issubclass(type(o), Struct) for o in gc.get_objects())


def test_nothing_outlives_its_model():
    before = live_objects()
    for number, rule in enumerate(EXAMPLES.values()):
        model = knapsack()
        attach(model, rule)
        model.setParam("limits/nodes", 30)
        model.optimize()
        if number % 2:
            model.free()
    model = knapsack()
    attach(model, "history")
    assert live_objects() > before
    del model
    assert live_objects() == before
