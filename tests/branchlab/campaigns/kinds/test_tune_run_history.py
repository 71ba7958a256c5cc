import json
import random

import pytest

from branchlab.campaigns.kinds.tune.run_history import RunHistory
from branchlab.errors import CampaignError
from branchlab.training.tuning.turns import Turns
from planted_times import new_race, solve


def converse(history, answers, workers, seed):
    """Answers come in any order, as they do from a cluster. Returns the events, and what is under way."""
    order, events, under_way = random.Random(seed), [], []
    while len(events) < answers:
        while len(under_way) < workers and (trial := history.next_trial()):
            under_way.append(trial)
        trial = under_way.pop(order.randrange(len(under_way)))
        events.append(json.loads(json.dumps(history.answer(trial, solve(trial)))))
    return events, under_way


@pytest.mark.parametrize("workers", [1, 2, 16])
def test_a_replay_reaches_the_same_state_and_sends_the_lost_trials_again(workers):
    first, second = new_race(), new_race()
    events, lost = converse(RunHistory(first.ask), 80, workers, seed=workers)
    resumed = RunHistory(second.ask)
    for event in events:
        resumed.replay(event)
    assert len(first.trajectory) > 1 and second.configuration == first.configuration
    assert second.beliefs() == first.beliefs()
    assert {resumed.next_trial().key for _ in lost} == {trial.key for trial in lost}


def test_the_turns_of_several_groups_are_replayed_too():
    def history(races):
        return RunHistory(Turns([race.ask for race in races], races, [12, 3]).ask)

    first, second = ([new_race(), new_race(time_limit=50.0)] for _ in range(2))
    events, lost = converse(history(first), 60, workers=3, seed=1)
    resumed = history(second)
    for event in events:
        resumed.replay(event)
    assert all(len(race.trajectory) > 1 for race in first)
    assert [race.beliefs() for race in second] == [race.beliefs() for race in first]
    assert {resumed.next_trial().key for _ in lost} == {trial.key for trial in lost}


def test_many_workers_all_get_work():
    _, under_way = converse(RunHistory(new_race().ask), 200, workers=40, seed=0)
    assert len(under_way) == 39


def test_a_journal_of_another_search_is_refused():
    events, _ = converse(RunHistory(new_race(time_limit=50.0).ask), 1, 1, seed=0)
    with pytest.raises(CampaignError, match="another course"):
        RunHistory(new_race().ask).replay(events[0])
