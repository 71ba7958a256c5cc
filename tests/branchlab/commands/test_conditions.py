"""The record of what a rule was tuned for, and how flags go on top of it."""

import pytest

import branchlab
from branchlab.campaigns.kinds.tune.schema import TuneJob
from branchlab.commands.conditions import Conditions
from branchlab_rules import load_rule

FILE_PARAMETER = "heuristics/alns/rewardfilename"
RECORD = {
    "goal": "gap",
    "gap": 0.3,
    "profile": "root-cuts",
    "time_limit": 7.0,
    "parameters": {"lp/pricing": "d", FILE_PARAMETER: "overwritten.txt"},
}
TUNED = load_rule({"kind": "scip", "provenance": {"tuned_for": RECORD}})


def test_the_record_applies_but_names_no_file_without_consent():
    keywords = Conditions().keywords(TUNED, False, 300)
    assert keywords == RECORD | {"gap": "30%", "parameters": {"lp/pricing": "d"}}
    assert FILE_PARAMETER in Conditions().notes(TUNED, False, TUNED.provenance.tuned_for)[1]
    assert Conditions().keywords(TUNED, True, 300)["parameters"] == RECORD["parameters"]


def test_flags_win_even_where_they_ask_for_the_usual(tmp_path):
    (tmp_path / "my.set").write_text("limits/gap = 0.02\n")
    asked = Conditions(goal="time", profile="default", time_limit=1.0, settings=tmp_path / "my.set")
    assert asked.keywords(TUNED, False, 300) == {
        "goal": "time",
        "gap": None,
        "profile": "default",
        "time_limit": 1.0,
        "parameters": {"limits/gap": 0.02},
    }
    assert Conditions(gap=0).keywords(TUNED, False, 300)["gap"] == 0


@pytest.mark.parametrize(
    ("keys", "search_limit", "recorded"),
    [
        ({}, 20, None),
        ({}, 2000, 2000),
        ({"goal": "gap"}, 20, 20),
        ({"solver": {"time_limit": 20}}, 20, 20),
    ],
)
def test_tune_records_its_time_limit_unless_a_small_budget_set_it(keys, search_limit, recorded):
    job = TuneJob.model_validate({"kind": "tune", "name": "plant", "instances": {"train": "models"}, **keys})
    assert job.record(search_limit).time_limit == recorded


def test_show_puts_the_record_in_words(tmp_path):
    (tmp_path / "rule.json").write_text(TUNED.to_json())
    words = branchlab.show_rule(str(tmp_path / "rule.json"))["tuned_for"]
    assert words.startswith("the goal gap, a gap of 30%, the profile root-cuts, a time limit of 7 s")
    assert branchlab.show_rule("default")["tuned_for"] is None
