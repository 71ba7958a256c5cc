"""The debug solution: silent on a sound solve, and the first to name a planted fault."""

import pytest

from branchlab_rules import RuleError, attach
from branchlab_rules.debugging import debug_solution
from rule_models import knapsack, mixed, mixed_problem, quiet_model, to_model, tree
from rule_watching import Watch

ONLY_PROBES = {"kind": "deep", "subtrees": {"size": 0}}
ONLY_SEARCHES = {"kind": "deep", "probing": {"candidates": 0}, "subtrees": {"share": 1e6, "dive": 0}}
SHORT_SEARCHES = {"size": 0.05, "head_start": 0.02, "root": 0, "share": 1e6, "patience": 1e9, "dive": 0}


def optimum_of(model):
    model.optimize()
    return {variable.name: model.getVal(variable) for variable in model.getVars()}


def test_sound_solves_pass_checks_of_every_step_that_spares_the_point():
    checked = set()
    for build in (mixed, knapsack):
        values = optimum_of(build())
        for rule in ("quick-strong", ONLY_PROBES, ONLY_SEARCHES | {"subtrees": SHORT_SEARCHES}):
            watched, plain = build(), build()
            attach(watched, rule)
            attach(plain, rule)
            watch = debug_solution(watched, values)
            assert tree(watched) == tree(plain)
            assert watch.first_cut is None and watch.nodes
            checked |= {step for step, count in watch.checked_by_step.items() if count}
    assert checked == set(watch.checked_by_step) - {
        "infeasibility proof",
        "closing by bound",
        "closing of a subtree",
    }


def test_the_point_is_carried_through_presolving():
    checked = 0
    for number in range(3):
        models = [to_model(mixed_problem(number)) for _ in range(2)]
        for model in models:
            first = model.getVars()[0]
            model.addCons(2 * first + model.addVar("mirror", lb=None, obj=0.1) == 7)
            model.setParams({"separating/maxroundsroot": 0, "heuristics/alns/freq": -1})
        attach(models[1], ONLY_PROBES)
        watch = debug_solution(models[1], optimum_of(models[0]))
        models[1].optimize()
        assert watch.first_cut is None
        checked += watch.checked
    assert checked


@pytest.mark.parametrize(
    ("rule", "steps"),
    [
        ("quick-strong", ["bound of a quick probe"]),
        (ONLY_PROBES, ["bound of a deep probe", "closing by bound"]),
        (ONLY_SEARCHES, ["reduced-cost fixing", "closing by bound"]),
    ],
    ids=["quick probes", "deep probes", "searches"],
)
def test_a_planted_fault_is_named(rule, steps):
    """The rule is told that the root's bound is nearly the cutoff, and so believes in too small a gap."""
    solved, model = knapsack(), knapsack()
    values = optimum_of(solved)
    model.setObjlimit(solved.getObjVal() - 5)
    spy = Watch(model, rule)
    watch = debug_solution(model, values)

    def raise_the_objective(spy):
        spy.node.objective = model.getCutoffbound() - 0.01

    spy.solve(before=raise_the_objective)
    assert watch.first_cut.step in steps and str(watch.first_cut).endswith(" at node 1")


def test_a_point_that_the_lp_does_not_hold_is_not_checked():
    model = knapsack()
    attach(model, "deep-strong")
    watch = debug_solution(model, {variable.name: 1 for variable in model.getVars()})
    model.optimize()
    assert (watch.first_cut, watch.checked, watch.nodes) == (None, 0, 0)


@pytest.mark.parametrize(
    ("values", "message"), [({"z": 1}, "0 variables named 'z'"), ({"x": float("nan")}, "'x' is nan")]
)
def test_bad_values_are_named(values, message):
    model = quiet_model()
    model.addVar("x")
    with pytest.raises(RuleError, match=message):
        debug_solution(model, values)
