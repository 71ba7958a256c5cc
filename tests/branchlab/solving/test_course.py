"""The course of a solve's bounds, and the watch that ends a solve by it."""

import math

import pytest

from branchlab.solving import sources
from branchlab.solving.course import Point, Watch, note
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import AT_THE_ROOT, BEHIND, Lesson, Setup, Trial
from branchlab_rules import load_rule

INF = math.inf
RIVAL = (Point(1, INF, 60), Point(2, 140, 80), Point(4, 110, 95), Point(10, 100, 100))


@pytest.mark.parametrize(
    ("primal", "dual", "deadline"),
    [
        (INF, -INF, 3),  # Overtaken at 1 s, but never stopped before the earliest time.
        (INF, 70, 4),  # At 2 s the rival had a solution too.
        (150, 79, 8),  # Its lead at 2 s was slight.
        (105, 60, 20),  # Until the end, the rival's solution was worse.
        (99, 60, INF),
    ],
)
def test_the_deadline_is_the_cap_times_the_moment_of_being_overtaken(primal, dual, deadline):
    assert Watch(RIVAL, cap=2, earliest=3).deadline(Point(0, primal, dual)) == deadline


def test_a_long_course_is_thinned_but_keeps_its_end():
    course = []
    for step in range(1, 100_001):
        note(course, Point(step / 1000, 1, -1 / step))
    assert len(course) < 100 and course[-1] == Point(100, 1, -1e-5)


def watched(watch, items=40, time_limit=60):
    (model,) = sources.generated("mkp-set2", range(1), {"items": items})
    return solve_trial(
        Trial(model, load_rule("default").behaviour(), Setup(time_limit=time_limit, watch=watch))
    )


def test_the_course_of_a_maximisation_closes_on_the_negated_optimum():
    result = watched(Watch(learns=True), items=20)
    _, primals, duals = zip(*result.course(), strict=True)
    assert list(primals) == sorted(primals, reverse=True) and list(duals) == sorted(duals)
    assert primals[-1] == pytest.approx(-result.objective) and duals[-1] <= primals[-1] + 1e-6
    assert len(Lesson.unpacked(result.lesson).integers) == 20 and not result.ended_early


def test_a_solve_that_is_behind_ends_and_one_that_is_ahead_does_not():
    unbeatable = (Point(0.01, -1e9, -1), Point(0.02, -1e9, -1e9 + 1))
    behind = watched(Watch((Point(0.01, -1e9, 0), *unbeatable), cap=2, earliest=0.3), items=200)
    assert (behind.status, behind.ended_early) == ("timelimit", BEHIND) and behind.seconds < 30
    ahead = watched(Watch((Point(0.01, 1e9, -1e12),), cap=2, earliest=5), items=20)
    assert (ahead.status, ahead.ended_early) == ("optimal", "")


def test_the_root_alone_ends_at_the_first_branching():
    result = watched(Watch(root_only=True), items=100)
    assert result.ended_early == AT_THE_ROOT and result.root_seconds > 0 and result.gap > 0
    assert result.nodes <= 5  # One for each restart.
