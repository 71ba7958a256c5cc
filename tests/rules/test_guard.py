"""The decisions of the guard during a solve, on scouts whose bounds are given."""

from math import inf

import pytest

from branchlab_rules.attachment.guard import Report, WorkGuard, lead
from branchlab_rules.rule import Guards
from branchlab_rules.scip.progress import Bounds

STAGE = Bounds(primal=200, dual=100)


@pytest.mark.parametrize(
    ("scout", "with_solutions", "without"),
    [
        (Bounds(inf, 160), 0.6, 0.6),
        (Bounds(120, 100), 0.8, 0.0),
        (Bounds(150, 125), 0.75, 0.5),
        (Bounds(300, 80), -0.2, -0.2),
        (Bounds(inf, -inf), 0.0, 0.0),
    ],
)
def test_the_lead_is_the_share_of_the_gap_that_a_scout_closes(scout, with_solutions, without):
    assert (lead(scout, STAGE), lead(scout, STAGE, False)) == pytest.approx((with_solutions, without))


def history(scouts_bounds, stage=STAGE, weights=(0.0,) * 12):
    """The scouts' budgets at each checkpoint, and the reason at the end."""
    guard, budgets = WorkGuard(Guards(work=1.0), 1000, 0.0), {}

    def scout(budget):
        budgets[work] = budget(scouts_bounds)
        return Report(scouts_bounds, budgets[work])

    for weight in weights:
        work = guard.checkpoint
        if reason := guard.reason_to_fall_back(work, weight, stage, scout):
            return budgets, reason
    return budgets, ""


def test_scouts_that_never_lead_cost_a_small_share_of_the_work():
    budgets, reason = history(Bounds(inf, 90))
    assert not reason and 3 < len(budgets) < 7
    assert all(sum(b for w, b in budgets.items() if w <= work) <= 0.1 * work for work in budgets)


def test_a_scout_that_gains_gets_more_work_and_comes_again():
    budgets, reason = history(Bounds(inf, 130), weights=(0.0,) * 3)
    assert not reason and budgets == pytest.approx({1: 0.28, 2: 0.485, 4: 0.97})


def test_a_better_solution_counts_only_from_the_second_scout():
    budgets, reason = history(Bounds(110, 100))
    assert list(budgets) == [1, 2] and "closed 90% of the gap" in reason


def test_a_stage_that_finds_no_solution_falls_back():
    budgets, reason = history(Bounds(inf, 100), Bounds(inf, 100))
    assert list(budgets) == [1, 2] and "still no solution" in reason


def test_a_tree_that_seems_to_end_soon_is_believed_once():
    budgets, reason = history(Bounds(inf, 190), weights=(0.5, 0.9, 0.99))
    assert list(budgets) == [2] and reason
