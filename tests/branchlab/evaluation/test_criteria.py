import json

import numpy as np
import pytest

from branchlab.evaluation import gate, read_results
from branchlab.evaluation.csv_files import write_csv

OLD = np.arange(10.0, 40)
NEW = list(OLD / 2)


def decide(frame, **options):
    return gate(frame, "new", "old", time_limit=60, **options)


def test_a_clear_win_passes_also_from_the_csv(results, tmp_path):
    frame = results({"old": OLD[:6], "new": NEW[:6], "twin": NEW[:6]})
    decision = decide(frame, others=["twin", "old"])
    assert (decision.passed, decision.reasons) == (True, [])
    assert decision.evidence["p_value"] == 2 / 2**6
    assert decision.evidence["time_ratio"] == pytest.approx(0.5, abs=0.001)
    assert json.loads(json.dumps(decision.evidence, allow_nan=False)) == decision.evidence
    write_csv(frame, tmp_path / "results.csv")
    assert decide(read_results(tmp_path / "results.csv"), others=["twin", "old"]) == decision


@pytest.mark.parametrize(
    ("new", "options", "words"),
    [
        (NEW, {"leaked": ["i003"]}, "trained or selected on 1 evaluation instance"),
        (NEW, {"known": {"i003": ("opt", 99.0)}}, "wrong answers"),
        (NEW, {"others": ["fast"]}, "times the time of fast"),
        ([*NEW[:-1], {"solution_valid": False}], {}, "wrong answers"),
        ([*NEW[:-1], "timeout"], {}, "solves fewer trials than old: 29 against 30"),
        ([*NEW[:-1], "crash"], {}, "solves fewer trials"),
        (OLD + 5, {}, "significant loss"),
        (OLD + [1, -1] * 15, {}, "no significant win"),
        ([*NEW[:5], *OLD[5:]], {}, "too few instances"),
        ([{"cpu": "a faster one"}] * 30, {}, "too few instances"),
    ],
)
def test_each_condition_alone_blocks(results, new, options, words):
    decision = decide(results({"old": OLD, "new": new, "fast": OLD / 4}), **options)
    (reason,) = decision.reasons
    assert not decision.passed
    assert words in reason


@pytest.mark.parametrize(
    ("default", "words"),
    [
        ([*OLD[:5] / 100, *OLD[5:] * 0.55], "worse than SCIP as shipped: new takes"),
        (OLD / 4, "significant loss"),
    ],
)
def test_beating_a_bad_incumbent_does_not_excuse_losing_to_the_default(results, default, words):
    frame = results({"old": OLD, "new": NEW, "scip": default})
    (reason,) = decide(frame, others=["scip"], default="scip").reasons
    assert words in reason


def test_nor_does_it_excuse_solving_fewer_than_the_default(results):
    frame = results({"old": [*OLD[:-1], "timeout"], "new": [*NEW[:-1], "timeout"], "scip": OLD})
    assert decide(frame, others=["scip"]).passed
    assert "fewer trials than scip" in decide(frame, others=["scip"], default="scip").reasons[0]


def test_seeds_do_not_make_up_for_instances(results):
    assert "too few instances" in decide(results({"old": OLD, "new": NEW}, seeds=6)).reasons[0]


def test_many_small_gains_do_not_hide_a_few_large_losses(results):
    decision = decide(results({"old": OLD, "new": [*OLD[:3] * 4, *OLD[3:] * 0.9]}))
    assert decision.evidence["p_value"] < 0.05
    assert not decision.passed
    assert decision.reasons[0].endswith("p is below 0.05, but the interval includes 1")


def test_one_outlier_does_not_hide_a_clear_win(results):
    assert decide(results({"old": OLD, "new": [*NEW[:-1], 59]})).passed
