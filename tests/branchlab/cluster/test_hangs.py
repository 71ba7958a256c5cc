"""Against real processes that sleep, spin, or get almost no processor."""

import contextlib
import os
import subprocess
import sys
import time

import pytest
import ray
from filelock import FileLock

from branchlab.cluster.hangs import HangWatch
from branchlab_rules.scip.compiler import cache_folder
from services import wait_until

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("shared_ray")]
SPINNING = "while True: pass"
ON_ONE_CORE = f"import os; os.sched_setaffinity(0, [{min(os.sched_getaffinity(0))}])\n"


@contextlib.contextmanager
def running(script):
    process = subprocess.Popen([sys.executable, "-c", script])
    try:
        yield process
    finally:
        process.kill()
        process.wait()


def watch(process):
    return HangWatch(ray.put((ray.get_runtime_context().get_node_id(), process.pid)), limit=0.5, grace=0.5)


def never_hangs(process):
    watched, began = watch(process), time.monotonic()
    while time.monotonic() - began < 10 and not watched.is_hung():
        time.sleep(0.1)
    return not watched.is_hung()


@pytest.mark.parametrize("script", [SPINNING, "import time; time.sleep(10**6)"], ids=["spinning", "asleep"])
def test_a_solve_that_ignores_its_limit_hangs(script):
    with running(script) as process:
        watched = watch(process)
        assert not watched.is_hung()
        wait_until(watched.is_hung, "the verdict")


def test_a_starved_solve_does_not():
    with running(ON_ONE_CORE + SPINNING), running(f"{ON_ONE_CORE}os.nice(19)\n{SPINNING}") as starved:
        assert never_hangs(starved)


def test_nor_does_one_that_waits_for_another_workers_compiler():
    with running("import time; time.sleep(10**6)") as waiting, FileLock(cache_folder() / "other.lock"):
        assert never_hangs(waiting)
