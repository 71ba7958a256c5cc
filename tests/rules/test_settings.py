"""The SCIP settings that a rule carries."""

import json

import pyscipopt
import pytest

from branchlab_rules import RuleError, attach, load_rule
from rule_examples import EXAMPLES, FORMAT_1_KINDS

NO_CUTS = {"separating/maxrounds": 0, "separating/maxroundsroot": 0}
SETTINGS = NO_CUTS | {"heuristics/rens/freq": -1, "heuristics/rins/freq": -1, "lp/pricing": "d"}


@pytest.fixture
def model():
    model = pyscipopt.Model()
    yield model
    model.free()


def values(model, names=SETTINGS):
    return {name: model.getParam(name) for name in names}


@pytest.mark.parametrize("kind", FORMAT_1_KINDS)
def test_every_kind_carries_settings_in_format_2_and_is_format_1_without(kind):
    plain = load_rule(EXAMPLES[kind], allow_code=True)
    document = json.loads(plain.with_settings(SETTINGS).to_json())
    assert (document["format"], document["settings"]) == (2, SETTINGS)
    assert load_rule(document, allow_code=True).with_settings({}).to_json() == plain.to_json()
    assert plain.format == 1 and "settings" not in plain.behaviour()


def test_attach_applies_them_and_the_next_rule_takes_them_back(model):
    shipped = values(model)
    attach(model, load_rule("scip:pscost").with_settings(SETTINGS))
    assert values(model) == SETTINGS
    model.setParam("lp/pricing", "s")
    attach(model, "default")
    assert values(model) == shipped | {"lp/pricing": "s"}


def test_what_the_caller_changed_or_fixed_keeps_its_value(model, tmp_path):
    model.setParam("separating/maxroundsroot", 3)
    (tmp_path / "my.set").write_text("heuristics/rens/freq = 0 fix\n")
    model.readParams(str(tmp_path / "my.set"))
    attach(model, load_rule("default").with_settings(SETTINGS))
    assert values(model) == SETTINGS | {"separating/maxroundsroot": 3, "heuristics/rens/freq": 0}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("limits/gap", 0.1),
        ("limits/nodes", 5),
        ("numerics/feastol", 1e-3),
        ("lp/checkprimfeas", False),
        ("lp/iterlim", 5),
        ("constraints/linear/checkrelmaxabs", True),
    ],
)
def test_settings_that_could_change_the_answer_are_refused(name, value):
    with pytest.raises(RuleError, match=f"settings.{name}: a rule carries only"):
        load_rule({"kind": "scip", "settings": {name: value}})


def test_a_switch_cannot_switch_settings():
    member = {"kind": "scip", "settings": NO_CUTS}
    with pytest.raises(RuleError, match="'a' has settings"):
        load_rule({"kind": "switch", "portfolio": {"a": member}})


def test_the_formula_lists_them_in_words():
    rule = load_rule("default").with_settings(SETTINGS | {"separating/cutagelimit": 5})
    assert rule.formula().splitlines()[1:] == [
        "with these SCIP settings:",
        "  LP pricing: devex",
        "  separating/cutagelimit = 5 (as shipped: 80)",
        "  no cuts below the root",
        "  no cuts at the root",
        "  heuristics off: rens, rins",
    ]
