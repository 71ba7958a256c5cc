"""Telling a solve that hangs from one that only waits for a busy processor."""

import math
import time
from typing import Any

import psutil
import ray
from ray.util.scheduling_strategies import NodeAffinitySchedulingStrategy

from branchlab_rules.scip.compiler import is_anybody_compiling

_SECONDS_BETWEEN_LOOKS = 1.0
_LOOKS_ASLEEP = 3


@ray.remote(num_cpus=0, max_retries=0, enable_task_events=False)
def _look_at(pid: int) -> tuple[float, bool]:
    """CPU seconds of a process and its copies, and whether they want a processor or wait for the compiler."""
    family = [psutil.Process(pid), *psutil.Process(pid).children(recursive=True)]
    seconds = sum(sum(process.cpu_times()[:4]) for process in family)
    is_awake = any(process.status() == psutil.STATUS_RUNNING for process in family)
    return seconds, is_awake or is_anybody_compiling()


class HangWatch:
    """For one batch. Once its time limit has passed on the wall clock, a task looks at the actor's process.

    It hangs if it then uses the limit and the grace again in CPU time, or is asleep after that long.
    """

    def __init__(self, whereabouts: Any, limit: float, grace: float) -> None:
        self._whereabouts, self._limit, self._grace = whereabouts, limit, grace
        self._began = self._looked = time.monotonic()
        self._look: Any = None
        self._first_cpu, self._cpu, self._asleep = math.inf, 0.0, 0

    def is_hung(self) -> bool:
        overrun = time.monotonic() - self._began - self._limit
        if overrun <= 0:
            return False
        self._keep_looking()
        allowance = self._limit + self._grace
        is_asleep = self._asleep >= _LOOKS_ASLEEP and overrun > allowance
        return is_asleep or self._cpu - self._first_cpu > allowance

    def _keep_looking(self) -> None:
        if self._look is None and time.monotonic() - self._looked > _SECONDS_BETWEEN_LOOKS:
            if ray.wait([self._whereabouts], timeout=0)[0]:
                self._start_looking()
        elif self._look is not None and ray.wait([self._look], timeout=0)[0]:
            self._note_what_was_seen()

    def _start_looking(self) -> None:
        try:
            node, pid = ray.get(self._whereabouts)
        except ray.exceptions.RayError:  # The actor is dead, as its own answer is about to say.
            return
        on_its_node = NodeAffinitySchedulingStrategy(node, soft=False)
        self._look = _look_at.options(scheduling_strategy=on_its_node).remote(pid)

    def _note_what_was_seen(self) -> None:
        try:
            self._cpu, is_awake = ray.get(self._look)
            self._first_cpu = min(self._first_cpu, self._cpu)
        except ray.exceptions.RayError:
            is_awake = False
        self._asleep = 0 if is_awake else self._asleep + 1
        self._look, self._looked = None, time.monotonic()
