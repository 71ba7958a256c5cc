"""The `per-model` kind in somebody else's program."""

import json

import pyscipopt
import pytest

from branchlab_rules import RuleError, attach, load_rule
from rule_examples import EXAMPLES
from rule_models import bare, generated, knapsack, mixed, quiet_model, tree

DOCUMENT = json.loads(EXAMPLES["per-model"].to_json())
ROUNDS, PRICING = "separating/maxroundsroot", "lp/pricing"
# Of each sort that `tune` sets.
SETTINGS = {
    ROUNDS: 0,
    PRICING: "d",
    "separating/maxrounds": 0,
    "presolving/maxrounds": 1,
    "presolving/maxrestarts": 0,
    "estimation/restarts/restartpolicy": "n",
    "conflict/enable": False,
    "misc/usesymmetry": 0,
    "heuristics/rens/freq": -1,
    "heuristics/alns/freq": -1,
    "propagating/probing/maxprerounds": 0,
    "nodeselection/dfs/stdpriority": 1_000_000,
}


def changed(**changes):
    return load_rule(DOCUMENT | changes)


def cover():
    return generated("setcover-small")


def solved(model, rule):
    attach(model, rule)
    return tree(model)


def read_into(model, source, folder):
    source.writeProblem(str(folder / "model.cip"), verbose=False)
    model.readProblem(str(folder / "model.cip"))
    return model


def parameters(model):
    return model.getParam(ROUNDS), model.getParam(PRICING)


@pytest.mark.parametrize(
    ("build", "name"),
    [(knapsack, "knapsacks"), (lambda: bare(cover()), "covers"), (mixed, None)],
    ids=["knapsack", "cover", "unfamiliar"],
)
def test_a_model_is_solved_as_under_its_own_rule(build, name):
    rule = changed()
    own = rule.portfolio[name] if name else "default"
    assert rule.choose(build()) == name
    trees = {label: solved(build(), member) for label, member in rule.portfolio.items()}
    assert solved(build(), rule) == solved(build(), own)
    assert list(trees.values()).count(solved(build(), own)) == bool(name)


def test_a_model_of_another_size_or_with_other_constraints_is_unfamiliar():
    rule, model = changed(), knapsack()
    assert rule.choose(knapsack(items=4)) is None and rule.choose(knapsack(items=300, rows=30)) is None
    model.addConsSOS1(model.getVars()[:2])
    assert rule.choose(model) is None


def test_of_two_clusters_that_hold_a_model_the_nearer_counts():
    wide = {"rule": "covers", "centre": {"knapsack": 0.5, "covering": 0.5}, "radius": 1.0}
    rule = changed(clusters=[wide, DOCUMENT["clusters"][0]])
    assert (rule.choose(knapsack()), rule.choose(cover())) == ("knapsacks", "covers")


@pytest.mark.parametrize("branching", ["history", "scip:pscost"])
def test_it_may_be_attached_before_the_model_is_read(branching, tmp_path):
    own = load_rule(branching).with_settings(SETTINGS)
    rule = changed(portfolio={"knapsacks": load_rule("scip:mostinf"), "covers": own})
    attach(model := quiet_model(), rule)
    assert parameters(model) == (-1, "l")
    expected = solved(read_into(quiet_model(), cover(), tmp_path), own)
    assert tree(read_into(model, cover(), tmp_path)) == expected and expected[1] > 1


def test_each_solve_chooses_anew_and_takes_the_last_settings_back():
    model = cover()
    attach(model, changed())
    model.presolve()
    assert parameters(model) == (0, "l")
    model.freeTransform()
    model.addConsSOS1(model.getVars()[:2])
    model.presolve()
    assert parameters(model) == (-1, "l")


def test_the_callers_values_win_whenever_they_were_set(tmp_path):
    model = cover()
    attach(model, changed())
    model.setParam(ROUNDS, -1)  # Its default value.
    model.setParam(PRICING, "s")
    for source in (knapsack(), cover()):
        read_into(model, source, tmp_path).presolve()
        assert parameters(model) == (-1, "s")


def test_the_next_attach_ends_the_choosing(tmp_path):
    model = cover()
    attach(model, changed())
    attach(model, "default")
    read_into(model, knapsack(), tmp_path).presolve()
    assert parameters(model) == (-1, "l")


def test_its_own_settings_hold_for_every_model_unless_a_member_differs():
    rule = changed(settings={PRICING: "s"})
    for model, expected in ((knapsack(), "d"), (cover(), "s"), (mixed(), "s")):
        attach(model, rule)
        assert model.getParam(PRICING) == expected


def test_reoptimisation_finds_each_optimum():
    def optima(rule):
        model = knapsack(items=12)
        model.enableReoptimization()
        attach(model, rule)
        for power in (1, 2, 3):
            model.optimize()
            yield model.getObjVal()
            model.freeReoptSolve()
            profits = (x * (1 + k**power % 7) for k, x in enumerate(model.getVars()))
            model.chgReoptObjective(pyscipopt.quicksum(profits), "maximize")

    assert list(optima(changed())) == pytest.approx(list(optima("default")))


def test_code_in_any_member_needs_consent():
    with pytest.raises(RuleError, match="holds Python code"):
        changed(fallback=json.loads(EXAMPLES["branchrule"].to_json()))


def test_the_formula_says_what_each_model_gets():
    lines = changed().formula().splitlines()
    assert "knapsacks, for a model within 0.2 of: 100% knapsack rows; 20 to 5,000 nonzeros" in lines
    assert lines[-6:] == [
        "covers, for a model within 0.2 of: 100% covering rows",
        "    SCIP's own rule 'pscost'",
        "    with these SCIP settings:",
        "      no cuts at the root",
        "for any other model",
        "    SCIP's own rule 'relpscost'",
    ]


def cluster(**changes):
    return DOCUMENT | {"clusters": [DOCUMENT["clusters"][0] | changes, DOCUMENT["clusters"][1]]}


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (cluster(rule="knapsack"), "did you mean 'knapsacks'"),
        (cluster(rule="covers"), "no cluster leads to 'knapsacks'"),
        (cluster(centre={"cover": 1.0}), "centre.cover: .* did you mean 'covering'"),
        (cluster(centre={"covering": -0.1}), "centre.covering: must be greater than or equal to 0"),
        (cluster(nonzeros=[9, 1]), r"nonzeros: must be \[least, most\]"),
        (DOCUMENT | {"fallback": DOCUMENT}, "chooses by the model too"),
        (DOCUMENT | {"portfolio": {"knapsacks": DOCUMENT, "covers": DOCUMENT}}, "chooses by the model too"),
        ({"kind": "switch", "portfolio": {"a": DOCUMENT}}, "'a' chooses before presolving"),
    ],
)
def test_bad_documents(document, message):
    with pytest.raises(RuleError, match=message):
        load_rule(document)
