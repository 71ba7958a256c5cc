import contextlib
import sqlite3

import pytest

from branchlab.errors import InputError
from branchlab.solving.solver import solve_trial
from branchlab.solving.store import FORMAT, Store
from branchlab.solving.trial import Result, Setup, Trial
from branchlab_rules import load_rule

DEFAULT = load_rule("default").behaviour()


class Answering:
    """In place of a pool."""

    def __init__(self, result):
        self.result = result

    def size(self):
        return 1

    def run(self, tasks, enough, supply=None):
        yield [(trial, self.result) for task in tasks for trial in task.trials]


def test_runs_share_a_result_only_if_the_trial_alone_determined_it(new_runner, knapsack):
    def status(run_id, if_solved_now):
        runner = new_runner(Answering(Result(if_solved_now)), run_id)
        return runner.solve([Trial(knapsack, DEFAULT)])[0].status

    assert status("first", "timelimit") == "timelimit"
    assert status("second", "optimal") == "optimal"
    assert status("third", "crashed") == "optimal"
    assert status("first", "crashed") == "timelimit"


def test_a_resumed_run_still_reports_its_failures(new_runner, knapsack):
    new_runner(Answering(Result("crashed", error="it died"))).solve([Trial(knapsack, DEFAULT)])
    resumed = new_runner(None)
    resumed.solve([Trial(knapsack, DEFAULT)])
    assert resumed.failure_notes() == ["1 of the campaign's solves failed: mkp-train-0: crashed, it died."]


def test_a_solve_ends_at_its_memory_limit(knapsack):
    result = solve_trial(Trial(knapsack, DEFAULT, Setup(memory_mb=1)))
    assert (result.status, result.repeatable) == ("memlimit", False)
    assert result.node and result.cpu


def test_a_damaged_store_is_named(tmp_path):
    (tmp_path / "results.db").write_text("no database" * 100)
    with pytest.raises(InputError, match="results.db is damaged"):
        Store(tmp_path / "results.db")


def test_a_newer_store_is_refused(tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "results.db")) as database:
        database.execute(f"PRAGMA user_version = {FORMAT + 1}")
    with pytest.raises(InputError, match="upgrade branchlab"):
        Store(tmp_path / "results.db")


def test_an_unusable_state_folder_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="BRANCHLAB_STATE_DIR"):
        Store(tmp_path / "file" / "results.db")
