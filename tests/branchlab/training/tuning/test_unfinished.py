"""Judging a challenger that did not run to its end, and the hints that a solve may be given."""

import json
import math
from dataclasses import replace

import pytest

from branchlab.solving.trial import AT_THE_ROOT, BEHIND, Lesson, Result, pack
from branchlab.training.tuning.cases import Case
from branchlab.training.tuning.memory import LAZY_ROWS, SOLUTIONS, Memory
from branchlab.training.tuning.scoring import Scoring
from planted_times import MODELS, new_race, run, solve

# It leaves the root after 10 s with a gap of 20%, has 10% after 50 s, and ends after 100 s.
COURSE = pack([(2, math.inf, 50), (9, 100, 80), (50, 100, 90), (100, 100, 100)])
CASE = Case(MODELS[0], 0, Result("optimal", objective=100, seconds=100, root_seconds=10, bounds=COURSE))


@pytest.mark.parametrize(
    ("seconds", "dual", "expected"),
    [(4, 80, 94), (20, 80, 110), (20, 90, 70), (4, 70, 95)],
    ids=["quicker", "slower", "slower but stronger", "weaker"],
)
def test_a_root_is_judged_by_when_the_incumbent_had_its_bounds(seconds, dual, expected):
    root = Result("userinterrupt", seconds=seconds, ended_early=AT_THE_ROOT, bounds=pack([(1, 100, dual)]))
    effect = Scoring("time", 200).effect(CASE, root, cap=2)
    assert effect == pytest.approx(math.log(expected / 100), abs=1e-3)


def test_a_solve_that_fell_behind_is_compared_by_the_gaps_at_that_time():
    case = replace(CASE, result=replace(CASE.result, status="timelimit", gap=0.05))
    behind = Result("timelimit", seconds=60, ended_early=BEHIND, bounds=pack([(30, 100, 80)]))
    assert Scoring("gap", 100).effect(case, behind, cap=2) == pytest.approx(math.log(0.201 / 0.101))


def test_a_move_at_the_root_is_first_solved_only_that_far_and_never_wins_by_that():
    def with_a_course(trial):
        result = replace(solve(trial, seconds_of=lambda rule: (1.0, 20.0)), bounds=pack([(0.5, 1, 0.5)]))
        at_the_root = replace(result, status="userinterrupt", seconds=0.1, ended_early=AT_THE_ROOT)
        return at_the_root if trial.setup.watch.root_only else result

    race = new_race()
    trials = run(race.ask, 400, with_a_course)
    roots = [json.loads(trial.rule) for trial in trials if trial.setup.watch.root_only]
    assert any("cutselection/ensemble/priority" in rule["settings"] for rule in roots)
    assert all(case.result.solved for incumbent in race.trajectory for case in incumbent.solves())


def lesson_of(model, slack=("a", "b")):
    values = {f"x{k}": int(k < 10 or k == 10 + int(model.name[1:])) for k in range(30)}
    return Lesson(values, dict.fromkeys(slack, 0.3)).packed()


def test_memory_keeps_the_rows_that_never_bound_and_leaves_out_the_models_own_lesson():
    memory = Memory()
    for model, slack in zip(MODELS, ("abc", "ab", "abc", "bc"), strict=False):
        memory = memory.after(model, Result("optimal", lesson=lesson_of(model, slack)))
    assert memory.hints([LAZY_ROWS]).lazy_rows == ["b"] and memory.lazy_share == pytest.approx(0.3)
    assert memory.hints([LAZY_ROWS], but_for=MODELS[3]).lazy_rows == ["a", "b"]
    assert [s.model for s in memory.hints([SOLUTIONS], MODELS[1]).solutions] == [
        "digest0",
        "digest2",
        "digest3",
    ]
    assert memory.likeness == pytest.approx(10 / 12)
    stranger = Lesson({"y": 1}, {}).packed()
    assert memory.after(MODELS[5], Result("optimal", lesson=stranger)) is memory


def test_the_race_finds_that_hints_pay_and_never_gives_a_model_its_own_solution():
    def planted(trial):
        result = solve(
            trial, seconds_of=lambda rule: (0.0, 2.0 if rule.get("hints", {}).get("solutions") else 5.0)
        )
        return replace(result, lesson=lesson_of(trial.instance) if trial.setup.watch.learns else "")

    race = new_race()
    trials = run(race.ask, 300, planted)
    assert SOLUTIONS in race.configuration.hints
    assert not any(f'"{trial.instance.digest}"' in trial.rule for trial in trials)
