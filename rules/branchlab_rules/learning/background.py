"""Work that cannot be interrupted runs in a thread of its own, so that the solve can stop without it."""

import threading
import time
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

from branchlab_rules.scip.library import function

Value = TypeVar("Value")

_POLL_SECONDS = 0.01
_delegated: dict[int, float] = defaultdict(float)


def _seconds_elsewhere() -> float:
    return time.process_time() - time.thread_time()


def start(work: Callable[[], Value]) -> Future[Value]:
    """Not by an executor, which refuses work once the program's main thread has ended."""
    future: Future[Value] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    before = _seconds_elsewhere()
    threading.Thread(target=run, name="branchlab-fit").start()
    _delegated[threading.get_ident()] += _seconds_elsewhere() - before
    return future


def finishes_in_time(future: Future[Any], scip: int) -> bool:
    """Wait for it; False as soon as SCIP has reached a limit or seen Ctrl-C."""
    while not future.done():
        if function("SCIPisStopped", "i:p")(scip):
            return False
        before = _seconds_elsewhere()
        wait([future], _POLL_SECONDS)
        _delegated[threading.get_ident()] += _seconds_elsewhere() - before
    return True


def delegated_seconds(thread: int) -> float:
    """The CPU time that other threads have used while this one waited for them; it is the solve's."""
    return _delegated.get(thread, 0.0)
