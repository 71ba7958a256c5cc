"""The built-in rules are those of their papers, where another reading lies near."""

import functools

import numpy as np
import pytest

from branchlab_rules import attach, load_rule
from branchlab_rules.scip.statistics import branching_statistics
from rule_models import knapsack, tree

PARTS = ("score", "down", "up", "min", "max")
RELIABILITY, PURE = {f"gain_{part}" for part in PARTS}, {f"pure_gain_{part}" for part in PARTS}
HIB = {"gain_score", "conflict", "conflict_length", "weighted_inference", "cutoff"}
KNAPSACK = {"fractionality", "row_share", "efficiency"}
FEATURE_MAPS = {
    "hib": HIB,
    "eb1": HIB,
    "eb2": RELIABILITY | PURE | KNAPSACK,
    "eb3": RELIABILITY | PURE | KNAPSACK | HIB,
    "eb4": RELIABILITY,
}


@pytest.mark.parametrize("name", FEATURE_MAPS)
def test_peturssons_feature_maps(name):
    assert set(load_rule(name).terms) == FEATURE_MAPS[name]


@functools.cache
def optimum(number):
    model = knapsack(number)
    model.optimize()
    return model.getObjVal()


def with_the_optimum(number):
    model = knapsack(number)
    model.setObjlimit(optimum(number))
    model.setParam("conflict/enable", True)
    return model


def changed(name, **keys):
    document = load_rule(name).model_dump()
    document.get("strong_branching", document).update(keys)
    return load_rule(document)


@pytest.mark.parametrize("name", ["sb", "pc", "sb-pc", "sb-ml"])
def test_khalils_rules_teach_scip_no_conflicts(name):
    def trees(rule, usesb):
        models = [with_the_optimum(number) for number in range(3)]
        for model in models:
            model.setParam("conflict/usesb", usesb)
            attach(model, rule)
        return list(map(tree, models))

    teaching = changed(name, conflicts=True)
    assert trees(name, True) == trees(teaching, False) != trees(teaching, True)
    assert (load_rule(name).format, teaching.format) == (2, 1)


def test_without_conflicts_both_children_of_every_branching_are_counted():
    def uncounted_children(rule):
        model = with_the_optimum(0)
        attach(model, rule)
        return 1 - tree(model)[1] + 2 * branching_statistics(model).calls

    assert uncounted_children("sb") == 0 < uncounted_children(changed("sb", conflicts=True))


def test_a_rule_without_conflicts_can_be_in_a_portfolio():
    model = knapsack()
    attach(model, {"kind": "switch", "portfolio": {"sb": load_rule("sb"), "lfho": load_rule("lfho")}})
    assert model.getParam("conflict/usesb") is False


def test_propagation_is_what_makes_scips_full_strong_branching_smaller():
    def nodes(rule):
        models = [with_the_optimum(number) for number in range(8)]
        for model in models:
            attach(model, rule)
        return np.sum([tree(model)[1] for model in models])

    def scips(rounds):
        parameters = {"branching/fullstrong/maxproprounds": rounds}
        return nodes({"kind": "scip", "name": "fullstrong", "parameters": parameters})

    plain, propagating = (nodes(changed("full-strong-product", propagate=on)) for on in (False, True))
    assert plain == pytest.approx(scips(0), rel=0.15) and propagating == pytest.approx(scips(-2), rel=0.15)
    assert plain > 1.2 * propagating
