"""`rules guard` on the registry."""

import pytest

import branchlab
from branchlab.references import resolve
from branchlab.tracking.connection import Connection
from branchlab.tracking.registry import Registry
from branchlab.tracking.runs import Run
from branchlab_rules import load_rule

pytestmark = pytest.mark.usefixtures("workspace")


def test_a_registered_rule_gets_a_new_version_with_guards_and_stays_as_it_is():
    registry, rule = Registry(Connection()), load_rule("scip:pscost")
    registry.register("plant", rule, Run.start(registry.connection, "plant", {}), "plant")
    assert branchlab.guard_rule("plant/1", "mkp-set1", count=2)["rule"] == "plant/2"
    old, new = (resolve(f"plant/{number}").rule for number in (1, 2))
    assert old == rule and new.without_guards().behaviour() == rule.behaviour()
    assert new.guards.models[0].centre == {"knapsack": 1.0} and len(new.provenance.seen_instances) == 2
    assert registry.champion("plant") is None


def test_scip_as_shipped_has_nothing_to_give_back():
    with pytest.raises(branchlab.InputError, match="nothing to give back"):
        branchlab.guard_rule("default", "mkp-set1", "guarded.json", count=1)
