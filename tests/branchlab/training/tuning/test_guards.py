"""Calibrating guards."""

from math import inf

import pytest

from branchlab.training.tuning.guards import Works, with_calibrated_guards
from branchlab_rules import load_rule
from branchlab_rules.features.structure import ROW_CLASSES, Structure
from rule_examples import EXAMPLES

COVER, KNAPSACK, FLOW = ({name: 1.0} for name in ("covering", "knapsack", "flow"))
FAMILY = {str(k): Structure(COVER, 100 * (k + 1)) for k in range(9)}
WORKS = {str(k): k + 1.0 for k in range(9)}
LEAN = {"separating/maxroundsroot": 0}


def guards(rule="scip:pscost", structures=FAMILY, of_rule=WORKS, of_default=(30.0, 50.0, 40.0)):
    works = Works(of_rule, {str(k): work for k, work in enumerate(of_default)})
    return with_calibrated_guards(load_rule(rule), structures, works).guards


def test_a_family_gets_its_region_the_work_of_seven_in_eight_and_the_defaults_median():
    found = guards()
    assert (found.work, found.ceiling, found.nonzeros) == (8.0, 40.0, 900)
    assert found.admits(Structure(COVER, 10**7)) and not found.admits(Structure(FLOW, 500))


@pytest.mark.parametrize(("of_default", "ceiling"), [((1.0,), 16.0), ((30.0, inf, inf), None), ((), None)])
def test_the_ceiling_leaves_room_and_is_unknown_if_the_default_did_not_finish(of_default, ceiling):
    assert guards(of_default=of_default).ceiling == ceiling


def test_unrelated_models_give_no_region_and_an_early_checkpoint():
    library = {digest: Structure({name: 1.0}, 100) for digest, name in zip(WORKS, ROW_CLASSES, strict=False)}
    found = guards(structures=library)
    assert (found.models, found.work, found.ceiling) == (None, 3.0, None)


def test_the_default_gets_no_guards_and_no_rule_falls_back_to_itself():
    def stages(rule):
        return [stage.without_guards().behaviour() for stage in guards(rule).fallback.stages()]

    general, default = (load_rule(name).behaviour() for name in ("evolved-general", "default"))
    assert guards("default") is None and stages("evolved-general") == [default]
    assert stages(load_rule("deep-strong").with_settings(LEAN)) == [general, default]


def test_each_member_of_a_portfolio_is_calibrated_on_its_own_models():
    structures = {"a": Structure(COVER, 1000), "b": Structure(KNAPSACK, 100)}
    rule = with_calibrated_guards(EXAMPLES["per-model"], structures, Works({"a": 5.0, "b": 0.01}, {}))
    found = {name: (m.guards.work, m.guards.nonzeros, m.guards.models) for name, m in rule.portfolio.items()}
    assert found == {"covers": (5.0, 1000, None), "knapsacks": (0.3, 100, None)}
