"""Real solves under a user's rule that misbehaves."""

import contextlib

import pytest

from branchlab.cluster.pool import Pool, PoolSettings
from branchlab.cluster.queue import ATTEMPTS
from branchlab.cluster.worker import Worker
from branchlab.errors import CampaignError
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Setup, Trial
from branchlab_rules import load_rule

pytestmark = pytest.mark.slow  # Each death costs the start of an actor.

RULE = """
import ctypes, os, resource, time
from branchlab_rules import scoring_rule

def segfault():
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    ctypes.string_at(0)

@scoring_rule()
def score(fractionality):
    with open({log!r}, "a") as log:
        print(os.getpid(), file=log)
    {action}
    return fractionality
"""
SETUP = Setup("oracle", (("separating/maxroundsroot", 0),))


@pytest.fixture
def trial_that(tmp_path, knapsack):
    def trial(action, setup=SETUP):
        (tmp_path / "my_rule.py").write_text(RULE.format(log=str(tmp_path / "calls"), action=action))
        rule = load_rule(f"{tmp_path}/my_rule.py:score", allow_code=True)
        return Trial(knapsack, rule.behaviour(), setup)

    return trial


def always_forking_worker():
    class AlwaysForking(Worker):
        def __init__(self):
            from branchlab.solving import shared_root

            shared_root.LEAST_ROOT_SECONDS = 0.0

    return AlwaysForking


@pytest.fixture(scope="module")
def pool(shared_ray):
    with contextlib.closing(Pool(PoolSettings(max_workers=1), always_forking_worker())) as pool:
        yield pool


def test_a_trial_that_always_segfaults_is_tried_a_few_times_and_reported(
    pool, new_runner, trial_that, knapsack, tmp_path
):
    runner, sound = new_runner(pool), Trial(knapsack, load_rule("default").behaviour())
    results = runner.solve([trial_that("segfault()"), sound])
    assert [result.status for result in results] == ["crashed", "optimal"]
    assert len((tmp_path / "calls").read_text().split()) == ATTEMPTS
    assert "1 of the campaign's solves failed: mkp-train-0: crashed" in runner.failure_notes()[0]


def test_a_copy_that_dies_once_is_solved_again(pool, new_runner, trial_that, tmp_path):
    marker = str(tmp_path / "died")
    once = trial_that(f"os.path.exists({marker!r}) or (open({marker!r}, 'w'), segfault())")
    trials = [trial_that(f"assert {number} >= 0") for number in range(7)] + [once]
    results = new_runner(pool).solve(trials)
    assert (tmp_path / "died").exists()
    assert {(result.status, result.nodes) for result in results} == {("optimal", solve_trial(once).nodes)}


def test_an_exception_in_a_users_rule_ends_the_campaign_with_its_line(pool, new_runner, trial_that):
    with pytest.raises(CampaignError, match=r"(?s)your rule failed on mkp-train-0.*my_rule.py.*KeyError"):
        new_runner(pool).solve([trial_that("{}[1]")])


def test_a_solve_that_ignores_its_limit_is_killed(pool, new_runner, trial_that, tmp_path):
    pool.close()
    setup = Setup(SETUP.profile, SETUP.parameters, time_limit=2.0)
    with contextlib.closing(Pool(PoolSettings(max_workers=1, grace_seconds=0.1))) as strict:
        (result,) = new_runner(strict).solve([trial_that("time.sleep(10**6)", setup)])
    assert (result.status, result.repeatable) == ("hung", False)
