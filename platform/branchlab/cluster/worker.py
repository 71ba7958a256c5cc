"""What runs in an actor."""

import os
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

import ray

from branchlab.solving.shared_root import solve_sharing_root
from branchlab.solving.solver import solve_trial
from branchlab.solving.trial import Result, Trial, versions

_SLICE_SECONDS = 0.5


@dataclass(frozen=True)
class Task:
    """Trials that run one after the other in one actor."""

    trials: tuple[Trial, ...]
    share_root: bool = False

    def portable(self) -> "Task":
        """All its trials are of one instance, which is sent once."""
        instance = self.trials[0].instance.portable()
        if instance is self.trials[0].instance:
            return self
        return replace(self, trials=tuple(replace(trial, instance=instance) for trial in self.trials))


class Worker:
    def versions(self) -> dict[str, str]:
        return versions()

    def whereabouts(self) -> tuple[str, int]:
        return ray.get_runtime_context().get_node_id(), os.getpid()

    def solve(self, task: Task) -> list[Result]:
        return solve_sharing_root(task.trials) if task.share_root else list(map(solve_trial, task.trials))

    def run(self, tasks: Sequence[Task]) -> list[tuple[list[Result], float]]:
        """Results and seconds of the first tasks. Once the time slice is over, the rest go back."""
        done, start = [], time.monotonic()
        for task in tasks:
            began = time.monotonic()
            done.append((self.solve(task), time.monotonic() - began))
            if time.monotonic() - start > _SLICE_SECONDS:
                break
        return done
