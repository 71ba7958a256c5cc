"""The one clock of a solve: the CPU time of its thread, for the limit as well as for the result.

SCIP's own CPU clock makes a system call at each start and stop of every plugin, which slows solves with
cheap nodes by up to a fifth, and it leaves out system time. So SCIP stays on the wall clock, as it does
for users, and while a solve is short of CPU a second thread moves its time limit out by what it lost.
"""

import threading
import time

import pyscipopt

from branchlab_rules.learning.background import delegated_seconds

_TICK_SECONDS = 0.05
_MOST_STRETCH = 50.0
_NEARLY_ALL = 0.95
_LIMIT = "limits/time"


class SolveClock:
    """Make, start and stop it in the thread that solves. It takes its limit from the model.

    A solve that `waits_for_copies` of its process is timed by the wall clock: its thread would look starved,
    and the limit would never come.
    """

    def __init__(self, model: pyscipopt.Model, waits_for_copies: bool = False) -> None:
        self._model, self.limit = model, float(model.getParam(_LIMIT))
        self._waits_for_copies = waits_for_copies
        self._cpu = self._wall = 0.0  # Before the present start.
        self._watching: tuple[threading.Thread, threading.Event] | None = None
        self._running = False

    def start(self) -> None:
        self._thread = threading.get_ident()
        self._thread_clock = time.pthread_getcpuclockid(self._thread)
        self._cpu_origin, self._wall_origin = self._thread_seconds(), time.monotonic()
        self._running = True
        if self.limit < self._model.infinity():
            self._scip_origin = self._model.getSolvingTime()
            self._move_limit()
            stopped = threading.Event()
            self._watching = threading.Thread(target=self._watch, args=(stopped,), daemon=True), stopped
            self._watching[0].start()

    def stop(self) -> None:
        self._cpu, self._wall, self._running = self.seconds(), self.wall_seconds(), False
        if self._watching:
            watcher, stopped = self._watching
            stopped.set()
            watcher.join()
            self._watching = None

    def seconds(self) -> float:
        return self._cpu + (self._thread_seconds() - self._cpu_origin if self._running else 0)

    def _thread_seconds(self) -> float:
        if self._waits_for_copies:
            return time.monotonic()
        return time.clock_gettime(self._thread_clock) + delegated_seconds(self._thread)

    def wall_seconds(self) -> float:
        return self._wall + (time.monotonic() - self._wall_origin if self._running else 0)

    def set_limit(self, seconds: float) -> None:
        """In mid-solve. One that is nearly up stays: SCIP must not go on from an LP that it has stopped."""
        if seconds != self.limit and self.has_time_left() and self._model.getStatus() == "unknown":
            self.limit = seconds
            self._move_limit()

    def has_time_left(self) -> bool:
        return self.seconds() < _NEARLY_ALL * self.limit - _TICK_SECONDS

    def _watch(self, stopped: threading.Event) -> None:
        while not stopped.wait(_TICK_SECONDS):
            # A changed limit would make SCIP forget a reason to stop, such as Ctrl-C.
            if self.wall_seconds() - self.seconds() > _TICK_SECONDS and self._model.getStatus() == "unknown":
                self._move_limit()

    def _move_limit(self) -> None:
        """An LP or a sub-MIP copies the limit when it starts, so what is left is stretched in advance."""
        used = self.seconds()
        stretch = min((self.wall_seconds() + _TICK_SECONDS) / (used + _TICK_SECONDS), _MOST_STRETCH)
        now = self._scip_origin + time.monotonic() - self._wall_origin
        self._model.setParam(
            _LIMIT, min(max(now + stretch * (self.limit - used), 0.0), self._model.infinity())
        )
