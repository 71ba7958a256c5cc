import contextlib
import os
import signal
import time

import psutil
import pytest

from branchlab.cluster import sharing
from branchlab.cluster.connection import cluster_cores
from branchlab.cluster.pool import Pool, PoolSettings
from branchlab.cluster.worker import Task
from faults.scripted import scripted_worker, tasks, trial
from services import PATIENCE_SECONDS, wait_until


@pytest.fixture(scope="module")
def pool(shared_ray):
    if cluster_cores() < 2:
        pytest.skip("needs two cores")
    with contextlib.closing(Pool(PoolSettings(max_workers=2), scripted_worker())) as pool:
        yield pool


def results(arrivals):
    return [result for finished in arrivals for _, result in finished]


def waiting_processes(gate):
    return [int(path.suffixes[0][1:]) for path in gate.parent.glob(f"{gate.name}.*.waiting")]


def advance_until(arrivals, condition):
    found = []
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition(found):
        assert time.monotonic() < deadline
        found += results([next(arrivals)])
    return found


def test_short_solves_travel_in_batches(pool):
    found = results(pool.run(tasks(map(trial, range(5000)))))
    assert sorted(result.nodes for result in found) == list(range(5000))
    assert len({(result.cpu, result.switches) for result in found}) < 1000


def test_a_long_solve_holds_up_none_of_its_batch(pool, tmp_path):
    results(pool.run(tasks(map(trial, range(5000)))))  # From now on it expects short solves.
    gate = tmp_path / "gate"
    arrivals = pool.run(tasks([trial(0, "wait for", gate), *map(trial, range(1, 200))]))
    early = advance_until(arrivals, lambda found: len(found) == 199)
    gate.touch()
    assert sorted(result.nodes for result in early) == list(range(1, 200))
    assert [result.nodes for result in results(arrivals)] == [0]


def test_a_killed_actor_is_replaced_and_its_trial_solved(pool, tmp_path):
    gate = tmp_path / "gate"
    arrivals = pool.run(tasks([trial(7, "wait for", gate)]))
    advance_until(arrivals, lambda _: waiting_processes(gate))
    (victim,) = waiting_processes(gate)
    os.kill(victim, signal.SIGKILL)
    gate.touch()
    assert [(r.status, r.nodes, r.cpu == str(victim)) for r in results(arrivals)] == [("optimal", 7, False)]


def test_a_timed_block_comes_from_one_machine_even_after_a_crash(pool, new_runner, tmp_path):
    gate = tmp_path / "gate"
    both = pool.run(tasks(trial(seed, "wait for", gate) for seed in range(2)))
    advance_until(both, lambda _: len(waiting_processes(gate)) == 2)
    gate.touch()
    results(both)
    # The second death splits the block, while the survivors' results come from other actors.
    block = (trial(0), *(trial(seed, "die once", tmp_path / str(seed)) for seed in (1, 2)), trial(3))
    (timed,) = new_runner(pool).time("test", [block], lambda *_: None, lambda _: False)
    assert [result.nodes for result in timed] == [0, 1, 2, 3]
    assert len({result.cpu for result in timed}) == 1


def test_no_task_starts_once_there_is_enough(pool, tmp_path):
    found = []
    work = [Task((trial(seed, "dawdle until", tmp_path / "never"),) * 4) for seed in range(8)]
    for finished in pool.run(work, enough=lambda: bool(found)):
        found.extend(finished)
    assert len(found) in range(4, 32, 4)


def test_idle_actors_are_released_during_a_run_and_after_it(pool, tmp_path):
    pool.close()
    brief, short, long = (
        Pool(PoolSettings(2, idle_seconds=0.5), scripted_worker()),
        tmp_path / "a",
        tmp_path / "b",
    )
    arrivals = brief.run(tasks([trial(0, "wait for", long), trial(1, "wait for", short)]))
    advance_until(arrivals, lambda _: waiting_processes(short))
    short.touch()
    advance_until(arrivals, lambda _: not psutil.pid_exists(waiting_processes(short)[0]))
    assert psutil.pid_exists(waiting_processes(long)[0])
    long.touch()
    results(arrivals)
    wait_until(lambda: not sharing.demands(), "the last actor's release")


def test_a_supply_keeps_the_free_worker_going_beside_a_long_solve(pool, tmp_path):
    gate = tmp_path / "gate"
    supply = iter([*tasks([trial(0, "wait for", gate)]), *tasks(map(trial, range(1, 20)))])
    arrivals = pool.run([], supply=lambda: next(supply, None))
    assert [result.nodes for result in advance_until(arrivals, lambda found: len(found) == 19)] == [
        *range(1, 20)
    ]
    gate.touch()
    assert [result.nodes for result in results(arrivals)] == [0]
