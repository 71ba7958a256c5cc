"""How many trials a second the driver can dispatch and store, when solving takes no time.

Usage: python benchmarks/dispatch.py [TRIALS]

The trials take the path of a training generation: keys, the look-up in the result store, tasks,
Ray, a full-sized result back, the store, and the CSV log. `pool_throughput` and `memory` use the
same harness.
"""

import contextlib
import os
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from unittest import mock

from branchlab.campaigns.engine.journal import Journal
from branchlab.campaigns.engine.runner import Runner
from branchlab.cluster.connection import connected
from branchlab.cluster.pool import Pool, PoolSettings
from branchlab.cluster.worker import Task, Worker
from branchlab.solving.machine import describe_machine
from branchlab.solving.sources import generated
from branchlab.solving.store import Store
from branchlab.solving.trial import Result, Trial
from branchlab.tracking.connection import Connection
from branchlab.tracking.location import locate
from branchlab.tracking.runs import Run
from branchlab_rules import load_rule

ACTORS = 2
GENERATION = 2000  # Trials.
SOLVE_SECONDS = (0.1, 1.0)


@contextlib.contextmanager
def campaign_runner(worker: type = Worker) -> Iterator[Runner]:
    """With a fresh store, and a journal that is mirrored to an MLflow run."""
    with tempfile.TemporaryDirectory() as folder, connected():
        os.environ["MLFLOW_TRACKING_URI"] = f"sqlite:///{folder}/mlflow.db"
        run = Run.start(Connection(locate()), "benchmark", {})
        store, pool = Store(Path(folder) / "results.db"), Pool(PoolSettings(ACTORS), worker)
        with contextlib.closing(store), contextlib.closing(pool):
            yield Runner(Journal(store, run, mirrored=True), lambda: pool, Path(folder) / "trials.csv")


class EmptyWorker(Worker):
    def solve(self, task: Task) -> list[Result]:
        now = time.time()  # Any number with all its digits.
        figures: dict[str, Any] = dict.fromkeys(("objective", "dual_bound", "seconds", "root_seconds"), now)
        return [Result("optimal", **figures, **describe_machine()) for _ in task.trials]


def main(count: int) -> None:
    instances, rule = list(generated("mkp-train", range(50), {})), load_rule("penalty").behaviour()

    def generation(first: int) -> list[Trial]:
        return [Trial(instances[k % len(instances)], rule, seed=k) for k in range(first, first + GENERATION)]

    with campaign_runner(EmptyWorker) as runner:
        runner.solve(generation(count + GENERATION))  # The actors start.
        firsts, wall, cpu = range(0, count, GENERATION), time.perf_counter(), time.process_time()
        solved = sum(len(runner.solve(generation(first))) for first in firsts)
        wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
        print(f"batched: {solved / wall:,.0f} trials a second ({solved / cpu:,.0f} a second of driver CPU)")
        # Solves of 0.1 s or more travel alone, so the cost of one call bounds the cores fed.
        singles, cpu = generation(count + 2 * GENERATION), time.process_time()
        with unbatched():
            runner.solve(singles)
        rate = len(singles) / (time.process_time() - cpu)
    print(f"one trial a call: {rate:,.0f} a second of driver CPU")
    for seconds in SOLVE_SECONDS:
        print(f"cores that one campaign can feed with {seconds:g} s solves: {rate * seconds:,.0f}")


def unbatched() -> contextlib.AbstractContextManager[object]:
    return mock.patch("branchlab.cluster.queue._LARGEST_BATCH", 1)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100_000)
