"""Trials whose outcome a test dictates, for the tests of scheduling.

As a program it is a driver: `python scripted.py FOLDER COUNT [MAX_WORKERS [TURN_SECONDS]]` prints
a line for each result. Its trials are slow until FOLDER/hurry exists.
"""

import json
import os
import sys
import time
from pathlib import Path

import ray

from branchlab.cluster.connection import connected
from branchlab.cluster.pool import Pool, PoolSettings
from branchlab.cluster.worker import Task, Worker
from branchlab.reading import ModelText
from branchlab.solving.instances import Instance
from branchlab.solving.trial import Result, Trial

NO_MODEL = Instance("none", "none", ModelText("none", "lp", ""))


def trial(seed, script="pass", file=""):
    return Trial(NO_MODEL, json.dumps([script, str(file)]), seed=seed)


def tasks(trials):
    return [Task((trial,)) for trial in trials]


def scripted_worker():
    """A local class travels by value; the actors cannot import this module."""

    class ScriptedWorker(Worker):
        batches = 0

        def run(self, tasks):
            self.batches += 1
            return super().run(tasks)

        def solve(self, task):
            return list(map(self.follow, task.trials))

        def follow(self, trial):
            script, file = json.loads(trial.rule)
            if script == "wait for":
                Path(f"{file}.{os.getpid()}.waiting").touch()
                while not Path(file).exists():
                    time.sleep(0.02)
            elif script == "dawdle until" and not Path(file).exists():
                time.sleep(0.2)
            elif script == "die once" and not Path(file).exists():
                Path(file).touch()
                os._exit(1)
            node = ray.get_runtime_context().get_node_id()
            # Each actor poses as a machine of its own.
            return Result("optimal", nodes=trial.seed, switches=self.batches, node=node, cpu=str(os.getpid()))

    return ScriptedWorker


def drive(folder, count, max_workers="0", turn_seconds="20"):
    settings = PoolSettings(int(max_workers) or None, turn_seconds=float(turn_seconds))
    work = tasks(trial(seed, "dawdle until", Path(folder) / "hurry") for seed in range(int(count)))
    with connected():
        for finished in Pool(settings, scripted_worker()).run(work):
            for _, result in finished:
                print(result.to_json(), flush=True)


if __name__ == "__main__":
    drive(*sys.argv[1:])
