import random
from collections import Counter, deque

import pytest

from branchlab.cluster.queue import ATTEMPTS, Durations, TaskQueue, Ticket
from branchlab.cluster.sharing import fair_shares
from branchlab.cluster.worker import Task
from branchlab.solving.trial import Result
from faults.scripted import trial


def queue_of(count, seconds=0.001, width=1):
    tasks = [Task(tuple(trial(width * k + j) for j in range(width))) for k in range(count)]
    return TaskQueue(deque(map(Ticket, tasks)), Durations(seconds))


def answers(tickets):
    return [([Result("optimal")] * len(ticket.task.trials), 0.001) for ticket in tickets]


def seeds(tickets):
    return [trial.seed for ticket in tickets for trial in ticket.task.trials]


@pytest.mark.parametrize(("count", "seconds", "size"), [(1000, 0.0099, 10), (1000, 5.0, 1), (12, 1e-6, 3)])
def test_a_batch_is_sized_by_recent_times_and_leaves_work_for_others(count, seconds, size):
    assert len(queue_of(count, seconds).next_batch(actors=2)) == size


def test_a_task_that_both_its_actors_hand_back_is_still_solved():
    queue = queue_of(6)
    first = queue.next_batch(1)
    while batch := queue.next_batch(1):
        queue.hand_back(batch, answers(batch))
    queue.copy_held_up(first)
    copy = queue.next_batch(1)
    queue.hand_back(first, answers(first[:1]))
    queue.hand_back(copy, answers(copy))
    assert seeds(queue.next_batch(1)) == [1]


@pytest.mark.parametrize(("status", "tries"), [("crashed", ATTEMPTS), ("hung", 2)])
def test_only_the_culprit_of_a_lost_batch_fails(status, tries):
    queue, finished, lost = queue_of(20, width=2), [], 0
    while batch := queue.next_batch(1):
        lost += 5 in seeds(batch)
        finished += (
            queue.lose(batch, status, "") if 5 in seeds(batch) else queue.hand_back(batch, answers(batch))
        )
    assert {t.seed: r.status for t, r in finished} == dict.fromkeys(range(40), "optimal") | {5: status}
    assert (lost, queue.open) == (tries, 0)


def test_dropping_keeps_the_rest_of_a_task_that_has_begun():
    queue = queue_of(5, seconds=1.0, width=2)
    queue.lose(queue.next_batch(1), "crashed", "")
    queue.drop_unstarted()
    assert (seeds(queue.waiting), queue.open) == ([0, 1], 2)


@pytest.mark.parametrize("seed", range(50))
def test_every_trial_ends_exactly_once_whatever_happens(seed):
    chance, queue, batches, ended = random.Random(seed), queue_of(40, width=2), [[], [], []], Counter()
    while queue.open:
        batches = [batch or queue.next_batch(3) for batch in batches]
        batch = chance.choice([batch for batch in batches if batch])
        if (event := chance.random()) < 0.3:
            queue.copy_held_up(batch)
            continue
        if event < 0.4:
            finished = queue.lose(batch, chance.choice(["crashed", "hung"]), "")
        else:
            finished = queue.hand_back(batch, answers(batch[: chance.randint(1, len(batch))]))
        ended.update(trial.seed for trial, _ in finished)
        batch.clear()
    assert ended == Counter(range(80))


@pytest.mark.parametrize(
    ("cores", "wanted", "shares"),
    [(8, (20, 20), (4, 4)), (8, (1, 20, 20), (1, 3, 4)), (8, (2, 3), (2, 3)), (2, (5, 5, 5), (0, 0, 0))],
)
def test_shares_are_max_min_fair(cores, wanted, shares):
    assert fair_shares(cores, dict(enumerate(wanted))) == dict(enumerate(shares))
