"""Drivers on a cluster whose nodes come and go."""

import contextlib
import json
import os
import shutil
import sys
from pathlib import Path

import pytest
import requests

import branchlab
from faults import scripted
from services import Service, ray_environment, ray_node, wait_until

pytestmark = pytest.mark.slow
COUNT = 3000


class Driver(Service):
    def __init__(self, head, folder, *settings):
        self.folder = folder
        command = [sys.executable, scripted.__file__, folder, COUNT, *settings]
        super().__init__(command, ray_environment(folder / "home") | head.environment, folder / "log")

    def results(self):
        lines = self.log.read_text().split("\n")[:-1]
        return [json.loads(line) for line in lines if line.startswith('{"status"')]

    def seen(self, field):
        return {result[field] for result in self.results()}

    def finish(self):
        (self.folder / "hurry").touch()
        wait_until(lambda: self.process.poll() is not None, "the driver's end")
        assert self.process.returncode == 0, self.log.read_text()[-2000:]
        assert sorted(result["nodes"] for result in self.results()) == list(range(COUNT))
        assert self.seen("status") == {"optimal"}


def demanded_cores(head):
    bearer = {"Authorization": f"Bearer {head.token}"}
    status = requests.get(f"{head.dashboard}/api/cluster_status", headers=bearer, timeout=60).json()
    report = (status["data"].get("clusterStatus") or {}).get("loadMetricsReport", {})
    return sum(shape.get("CPU", 0) * count for shape, count in report.get("resourceDemand", []))


def test_the_pool_asks_for_nodes_grows_with_them_and_survives_their_loss(head, tmp_path):
    with Driver(head, tmp_path / "driver", 2) as driver:
        driver.wait_until(lambda: demanded_cores(head) == 2, "the autoscaler saw max_workers as demand")
        with ray_node(head, tmp_path / "first", cores=1):
            driver.wait_until(driver.results, "the first node solved")
        with ray_node(head, tmp_path / "second", cores=3):
            driver.wait_until(lambda: len(driver.seen("cpu")) == 3, "two actors solved on the second node")
            driver.finish()
    assert (len(driver.seen("node")), len(driver.seen("cpu"))) == (2, 3)


@pytest.mark.parametrize("cores", [2, 1])
def test_two_campaigns_at_once_both_make_progress(head, tmp_path, cores):
    with ray_node(head, tmp_path / "node", cores), contextlib.ExitStack() as stack:
        first = stack.enter_context(Driver(head, tmp_path / "first", 0, 2))
        first.wait_until(lambda: len(first.seen("cpu")) == cores, "the first campaign had every core")
        second = stack.enter_context(Driver(head, tmp_path / "second", 0, 2))
        second.wait_until(second.results, "the second campaign got a core")
        so_far = len(first.results())
        first.wait_until(lambda: len(first.results()) > so_far + 3, "the first campaign went on")
        first.finish()
        second.finish()


def test_a_worker_with_another_version_is_refused(head, tmp_path):
    other = shutil.copytree(Path(branchlab.__file__).parent, tmp_path / "other" / "branchlab")
    (other / "version.py").write_text('__version__ = "0.0.0"\n')
    path = os.pathsep.join(filter(None, [str(other.parent), os.environ.get("PYTHONPATH")]))
    with (
        ray_node(head, tmp_path / "node", 1, {"PYTHONPATH": path}),
        Driver(head, tmp_path / "a", 1) as driver,
    ):
        wait_until(lambda: driver.process.poll() is not None or driver.results(), "the driver's end")
    assert "refused a worker that has" in driver.log.read_text()
    assert "'branchlab': '0.0.0'" in driver.log.read_text()
    assert not driver.results()
