"""When a deployed rule pays, on made-up times."""

import pytest

from branchlab.evaluation import analyse
from branchlab.evaluation.payoff import by_telling_goal, fair_part, objections

FELL_BACK = {"seconds": 1.0, "fell_back": True}


def judged(frame, **options):
    return by_telling_goal(fair_part(analyse(frame, ["default", "ours"], time_limit=60, **options), "ours"))


def stopped(gap):
    return {"status": "timelimit", "dual_bound": 50.0, "gap": gap}


@pytest.mark.parametrize(
    ("default", "ours"),
    [
        ([8], [4]),
        (["timeout"], [30]),
        ([8] * 8, [7.6] * 8),  # Small, but significant.
        ([8, 8], [1, FELL_BACK]),
        ([50] * 5 + [1], [2] * 5 + [9]),  # A cliff is named, and does not decide.
    ],
)
def test_what_pays(results, default, ours):
    assert list(objections(judged(results({"default": default, "ours": ours})), "ours")) == []


@pytest.mark.parametrize(
    ("default", "ours", "words"),
    [
        ([4], [8], "ratio to default is 2.00"),
        ([4] * 8, [4] * 8, "ratio to default is 1.00"),
        ([8, 8], [7.6, 7.6], "too small to tell from noise"),
        ([0.002], [0.001], "too small to tell from noise"),
        ([8, 8], [FELL_BACK, FELL_BACK], "fell back in every solve"),
        ([50] * 8, [1] * 7 + ["timeout"], "solves fewer trials"),
        ([50, "timeout"], [1, "crash"], "1 solve under it crashed"),
        ([50, "crash"], [1, "crash"], "1 solve under it crashed"),
        ([8, 8], [1, {"solution_valid": False}], "wrong answers"),
        ([8, 8], [1, {"objective": 101.0}], "wrong answers"),
        (["timeout"], ["timeout"], "raise --time-limit"),
        ([4, "crash"], [4, 4], "ratio to default is 1.00"),
    ],
)
def test_each_objection_alone_is_enough(results, default, ours, words):
    (reason,) = objections(judged(results({"default": default, "ours": ours})), "ours")
    assert words in reason


def test_a_wrong_answer_of_the_default_alone_is_not_held_against_the_rule(results):
    frame = results({"default": [8, {"objective": 101.0}], "ours": [4, 4]})
    analysis = judged(frame, known={"i001": ("opt", 100.0)})
    assert not list(objections(analysis, "ours")) and "default reports" in analysis.excluded["i001"]


def test_the_gap_decides_until_every_solve_closes_it(results):
    def pays(default, ours):
        return not list(objections(judged(results({"default": default, "ours": ours}), goal="gap"), "ours"))

    assert pays([stopped(0.2)], [stopped(0.1)]) and not pays([stopped(0.1)], [stopped(0.2)])
    assert pays([8], [4]) and not pays([4], [8])
