from pathlib import Path

import pytest
from pydantic import TypeAdapter

from branchlab.campaigns.jobs.schema import Name
from branchlab.commands.naming import comparison_name


@pytest.mark.parametrize(
    ("instances", "rules", "name"),
    [
        ("data/models/", ["default", "scip:pscost"], "default-vs-scip-pscost-on-models"),
        ("data/week 7/*.lp", ["plant/3", "plant@champion"], "plant-3-vs-plant-champion-on-week-7"),
        (["a.mps.gz", Path("b.lp")], [Path("out/rule.json"), "x/my.py:Net"], "rule-vs-my.Net-on-a+b"),
        ("mkp-set2", [{"kind": "linear"}, {"use": "sb", "label": "Größe"}], "linear-vs-Größe-on-mkp-set2"),
        ([f"p{k:04}.lp" for k in range(50)], ["sb"], "sb-on-p0000+p0001+p0002+p0003+46more"),
        ("/", ["?"], "unnamed-on-unnamed"),
    ],
)
def test_a_comparison_is_named_after_its_rules_and_models(instances, rules, name):
    assert comparison_name(instances, rules) == name


@pytest.mark.parametrize("words", [[], ["-" + "x" * 200] * 2, ["history"] * 1000])
def test_any_comparison_gets_a_name_that_a_job_may_have(words):
    name = comparison_name(words, words)
    assert TypeAdapter(Name).validate_python(name) == name
