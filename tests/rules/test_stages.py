"""A rule with guards gives back what it took when its bet goes badly, and only then."""

import json

import pyscipopt
import pytest

from branchlab_rules import RuleError, attach, load_rule
from branchlab_rules.attachment import plugin_of
from branchlab_rules.scip.hooks import raising_hook_errors
from branchlab_rules.scip.parameters import default_value
from branchlab_rules.settings.table import LAZY_BOUNDS, table
from rule_examples import EXAMPLES
from rule_models import generated, knapsack_problem, production_plan, to_model, tree

LEAN = {"separating/maxrounds": 0, "separating/maxroundsroot": 0, "presolving/maxrestarts": 0}
COVERS = [{"centre": {"covering": 1.0}, "radius": 0.2}]
EARLY = 0.02  # Of work.


def guarded(branching="deep-strong", fallback="default", settings=LEAN, **guards):
    document = json.loads(load_rule(branching).with_settings(settings).to_json())
    return load_rule(document | {"guards": {"fallback": load_rule(fallback)} | (guards or {"work": EARLY})})


def plan():
    model = production_plan(7, 8)
    model.setParam("limits/totalnodes", 20_000)
    return model


@pytest.fixture(scope="module")
def optimum():
    (model := plan()).optimize()
    return model.getObjVal()


def solved(model, rule):
    record = attach(model, rule)
    model.optimize()
    return record


@pytest.mark.parametrize(
    ("branching", "fallback"),
    [
        ("deep-strong", "default"),
        ("tuned-setcover", "evolved-general"),
        ("scip:pscost", "default"),
        ("scip:pscost", "history"),  # This one watches children, and the first does not.
    ],
)
def test_a_model_that_needs_cuts_gets_them_back(branching, fallback, optimum):
    record = solved(model := plan(), guarded(branching, fallback))
    assert (record.fell_back, record.stage, record.restarted) == (True, "fallback", True)
    assert "the fallback closed" in record.reason or "solved a copy" in record.reason
    assert model.getStatus() == "optimal" and model.getObjVal() == pytest.approx(optimum)
    assert all(model.getParam(name) == default_value(name) for name in [*LEAN, "branching/pscost/priority"])


def test_without_guards_that_model_is_not_solved():
    (model := plan()).setParam("limits/totalnodes", 700)
    assert not solved(model, guarded("scip:pscost").without_guards()).fell_back
    assert model.getGap() > 0.1


def test_it_is_repeatable_the_counters_run_on_and_the_next_solve_begins_lean():
    model = plan()
    model.setParams({"limits/maxorigsol": 0, "misc/transsolsorig": False})
    record, seen = attach(model, guarded("tuned-setcover")), []
    for _ in range(2):
        model.presolve()
        assert not record.fell_back and model.getParam("separating/maxroundsroot") == 0
        seen.append((tree(model), record.reason, plugin_of(model).node.subtree_nodes))
        model.freeTransform()
    assert seen[0] == seen[1] and seen[0][1] and seen[0][2] > 0  # SCIP's rule searches no subtree.


def test_the_guard_stops_a_long_subtree_search():
    endless = {"kind": "deep", "subtrees": {"size": 1e6, "head_start": 1e6, "root": 1e5, "dive": 0}}
    record = solved(model := plan(), guarded(endless))
    assert record.fell_back and plugin_of(model).node.own_work < 10 * EARLY * 1e9


@pytest.mark.parametrize("obstacle", [{"presolving/maxrestarts": 0}, {"limits/restarts": 0}])
def test_where_scip_cannot_restart_it_gives_back_the_rest(obstacle):
    model = production_plan(5, 7)
    model.setParams(obstacle | {"limits/totalnodes": 600})
    record = solved(model, guarded("scip:pscost"))
    assert record.fell_back and not record.restarted and model.getStatus() in ("optimal", "totalnodelimit")
    assert model.getParam("separating/maxrounds") == -1


def test_the_callers_values_stay_through_a_fallback():
    model = plan()
    record = attach(model, guarded())
    model.setParam("separating/maxrounds", 1)
    model.optimize()
    assert record.fell_back and model.getParam("separating/maxrounds") == 1


def test_every_plugin_that_a_rule_may_switch_off_can_be_switched_on_again(optimum):
    off = {n: -1 for n in table() if n.endswith(("/freq", "/sepafreq", "/propfreq"))}
    off |= {n: 0 for n in table() if n.endswith(("maxrounds", "maxprerounds", "usesymmetry"))}
    record = solved(model := plan(), guarded("scip:pscost", settings=off | {LAZY_BOUNDS: True}))
    assert record.restarted and model.getObjVal() == pytest.approx(optimum)
    still_off = {name for name in off if model.getParam(name) != default_value(name)}
    assert still_off == {
        name for name in off if not table()[name].reversible and off[name] != default_value(name)
    }


def test_lazy_bounds_return_to_the_lp():
    settings = LEAN | {LAZY_BOUNDS: True}
    (model := plan()).setParams({"limits/totalnodes": 300, "limits/restarts": 0})
    model.setPresolve(pyscipopt.SCIP_PARAMSETTING.FAST)
    for rule, is_initial in (
        (guarded("scip:pscost", settings=settings, work=1e6), False),
        (guarded("scip:pscost", settings=settings), True),
    ):
        assert solved(model, rule).fell_back == is_initial
        bounds = [c for c in model.getConss() if c.getConshdlrName() == "varbound"]
        assert len(bounds) > 20 and {c.isInitial() for c in bounds} == {is_initial}
        model.freeTransform()


def test_a_model_that_is_going_well_keeps_its_rule_and_its_tree():
    def search(rule):
        record = solved(model := generated("setcover-small"), rule)
        return record.fell_back, model.getNTotalNodes(), model.getObjVal()

    rule = guarded("scip:pscost", work=1e-3)
    assert search(rule) == search(rule.without_guards())


def test_far_more_work_than_on_training_models_of_its_size_is_a_lost_bet():
    def reason(nonzeros):
        model = to_model(knapsack_problem(items=40, rows=8))
        model.setParam("limits/totalnodes", 400)
        return solved(
            model, guarded("scip:mostinf", "scip:leastinf", work=0.005, ceiling=0.02, nonzeros=nonzeros)
        ).reason

    assert "reached its ceiling" in reason(320) and not reason(100)


class Parity(pyscipopt.Conshdlr):
    """Accepts everything, but cannot be copied."""

    def conscheck(self, *_):
        return {"result": pyscipopt.SCIP_RESULT.FEASIBLE}

    consenfolp = consenfops = conscheck

    def conslock(self, *_):
        pass


@pytest.mark.parametrize("is_lazy", [False, True])
def test_a_model_with_the_callers_own_constraints_falls_back_without_a_scout(is_lazy, optimum):
    model, handler = plan(), Parity()
    model.includeConshdlr(handler, "parity", "", enfopriority=-1, chckpriority=-1, needscons=not is_lazy)
    if not is_lazy:
        model.addPyCons(model.createCons(handler, "own"))
    assert "cannot be tried on a copy" in solved(model, guarded()).reason
    assert model.getObjVal() == pytest.approx(optimum)


def test_an_exception_in_a_scout_reaches_the_caller(monkeypatch):
    def time_is_up(*_):
        raise TimeoutError

    monkeypatch.setattr("branchlab_rules.attachment.guard.lead", time_is_up)
    attach(model := plan(), guarded("scip:pscost"))
    with pytest.raises(TimeoutError), raising_hook_errors():
        model.optimize()


def test_counting_never_falls_back_in_mid_solve():
    def count(rule):
        model = to_model(knapsack_problem(items=10))
        record = attach(model, rule)
        model.setParamsCountsols()
        model.count()
        return model.getNCountedSols(), record.fell_back

    assert count(guarded("scip:pscost", work=1e-4, ceiling=1e-4)) == count("default")


def test_an_unfamiliar_model_skips_the_lean_stage():
    rule = guarded("scip:pscost", "history", models=COVERS)
    record = attach(model := plan(), rule)
    attach(alone := plan(), "history")
    assert tree(model) == tree(alone) and "unlike the training models" in record.reason
    assert not record.restarted and not solved(generated("setcover-small"), rule).fell_back


def test_stages_follow_each_other_also_within_a_per_model_rule(optimum):
    second = guarded("scip:mostinf")
    everything = {"rule": "plans", "centre": {"flow": 1.0}, "radius": 1.0}
    rule = {
        "kind": "per-model",
        "portfolio": {"plans": guarded(fallback=second, models=COVERS)},
        "clusters": [everything],
    }
    record = solved(model := plan(), rule)
    assert (record.stage, record.fallback) == ("fallback", "default") and record.restarted
    assert model.getObjVal() == pytest.approx(optimum)


def test_scips_log_says_which_rule_ran_and_why_it_fell_back(capfd, tmp_path):
    (file := tmp_path / "100%s.json").write_text(guarded().to_json())
    (model := plan()).hideOutput(False)
    record = solved(model, file)
    model.free()
    lines = [line for line in capfd.readouterr().out.splitlines() if line.startswith("branchlab:")]
    named = f"branchlab: rule {file} ({record.digest})"
    assert lines == [f"{named} runs", f"{named} falls back to default and restarts: {record.reason}"]


def test_only_a_rule_with_guards_or_a_record_of_its_tuning_is_of_format_3():
    rule, plain = guarded(), load_rule("default")
    assert (rule.format, rule.without_guards().format) == (3, 2) and load_rule(
        json.loads(rule.to_json())
    ) == rule
    recorded = load_rule({"kind": "scip", "provenance": {"tuned_for": {"gap": 0.01}}})
    assert recorded.format == 3 and recorded.behaviour() == plain.behaviour()


@pytest.mark.parametrize(
    ("document", "message"),
    [
        ({"kind": "scip", "guards": {"work": 0}}, "guards.work: must be greater than 0"),
        ({"kind": "scip", "guards": {"fallback": {"kind": "scp"}}}, "did you mean 'scip'"),
        ({"kind": "scip", "guards": {"work": 2, "ceiling": 1}}, "guards.ceiling: needs a `work`"),
        ({"kind": "switch", "portfolio": {"a": {"kind": "scip", "guards": {}}}}, "'a' has guards"),
        (EXAMPLES["per-model"].model_dump() | {"guards": {}}, "put guards on its members"),
    ],
)
def test_bad_guards(document, message):
    with pytest.raises(RuleError, match=message):
        load_rule(document)


def test_under_reoptimisation_it_falls_back_without_a_restart_and_finds_each_optimum():
    def optima(rule):
        model = to_model(knapsack_problem(items=16))
        model.enableReoptimization()
        record = attach(model, rule)
        for power in (1, 2, 3):
            model.optimize()
            yield model.getObjVal(), record.fell_back, record.restarted
            model.freeReoptSolve()
            profits = (x * (1 + k**power % 7) for k, x in enumerate(model.getVars()))
            model.chgReoptObjective(pyscipopt.quicksum(profits), "maximize")

    values, fell_back, restarted = zip(*optima(guarded("scip:pscost", work=1e-4, ceiling=1e-4)), strict=True)
    assert values == pytest.approx([value for value, *_ in optima("default")])
    assert fell_back[0] and not any(restarted)
