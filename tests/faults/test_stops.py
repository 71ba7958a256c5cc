"""The command line, an MLflow server, and the ways in which a campaign is stopped from outside."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys

import psutil
import pytest
import requests

from services import SCRIPTS, MlflowServer, Service, clean_environment, ray_environment, ray_node, wait_until

pytestmark = pytest.mark.slow

# While the file `hold` exists, the rule stalls its solve in the third generation.
RULE = """
import os, pathlib, time
from branchlab_rules import scoring_rule

GATE = pathlib.Path({gate!r})
SEEN = set()

@scoring_rule()
def score(fractionality, objective, pull=0.0):
    if pull not in SEEN:
        SEEN.add(pull)
        (GATE / f"seen{{pull}}").touch()
        while (GATE / "hold").exists() and len(list(GATE.glob("seen*"))) > 9:
            (GATE / "held").touch()
            time.sleep(0.05)
    return fractionality + 0.1 * pull * objective
"""
GENERATIONS = 4
SMALL = {"from": "mkp-train", "parameters": {"items": 16}}
JOB = {
    "kind": "evolve",
    "name": "stops",
    "promote": False,
    "instances": {"train": SMALL | {"count": 6}, "test": SMALL | {"count": 2}},
    "training": {"solver": {"profile": "oracle", "parameters": {"separating/maxroundsroot": 0}}},
    "evolve": {
        "start": "my_rule.py:score",
        "parameters": {"weights.pull": {}},
        "generations": GENERATIONS,
        "population": 4,
        "batch": 2,
    },
    "cluster": {"max_workers": 1},
}


class Lab:
    def __init__(self, folder, server):
        self.folder, self.server, self.gate = folder, server, folder / "gate"
        (folder / "my_rule.py").write_text(RULE.format(gate=str(self.gate)))
        (folder / "job.yaml").write_text(json.dumps(JOB))
        self.command = [sys.executable, "-m", "branchlab", "run", "--allow-code", "--json"]
        self.job = folder / "job.yaml"

    def reset(self, hold):
        shutil.rmtree(self.gate, ignore_errors=True)
        self.gate.mkdir()
        if hold:
            (self.gate / "hold").touch()

    def start(self, pod, *arguments):
        """`pod` is the driver's own disk."""
        return Service(
            [*self.command, *arguments], clean_environment() | self.server.environment, pod / "log"
        )

    def is_held(self):
        return (self.gate / "held").exists()

    def get(self, path, **query):
        return requests.get(f"{self.server.uri}/api/2.0/mlflow/{path}", query, timeout=60).json()

    def info(self, run_id):
        return self.get("runs/get", run_id=run_id)["run"]["info"]

    def artifacts(self, run_id):
        return self.server.folder / "artifacts" / self.info(run_id)["experiment_id"] / run_id / "artifacts"

    def training(self, run_id):
        history = self.get("metrics/get-history", run_id=run_id, metric_key="fitness_best", max_results=100)
        weights = json.loads((self.artifacts(run_id) / "rule.json").read_text())["weights"]
        return weights, sorted((point["step"], point["value"]) for point in history["metrics"])


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    with MlflowServer(tmp_path_factory.mktemp("mlflow")) as server:
        yield Lab(tmp_path_factory.mktemp("lab"), server)


@pytest.fixture(scope="module")
def unbroken(lab, tmp_path_factory):
    lab.reset(hold=False)
    with lab.start(tmp_path_factory.mktemp("pod"), lab.job) as driver:
        assert exit_code(driver) == 0, driver.log.read_text()
    weights, history = lab.training(run_id_in(driver.log.read_text()))
    assert weights["pull"] != 0 and len(history) == GENERATIONS
    return weights, history


def run_id_in(log):
    return next(line.split()[1] for line in log.splitlines() if line.startswith("Run "))


def exit_code(driver):
    wait_until(lambda: driver.process.poll() is not None, "the driver's end")
    return driver.process.returncode


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


@contextlib.contextmanager
def leaving_no_process(driver):
    family = psutil.Process(driver.process.pid).children(recursive=True)
    assert any(process.name() == "raylet" for process in family)
    yield
    wait_until(lambda: not any(map(is_alive, family)), "the end of the driver's processes")


def test_a_killed_driver_resumes_by_key_on_another_disk_despite_a_torn_shard(lab, unbroken, tmp_path):
    lab.reset(hold=True)
    with lab.start(tmp_path / "lost", lab.job, "--resume-key", "retry") as driver:
        driver.wait_until(lab.is_held, "the third generation")
        run_id = run_id_in(driver.log.read_text())
        driver.wait_until(lambda: list(lab.artifacts(run_id).glob("journal/*.gz")), "a shard was sent")
        with leaving_no_process(driver):
            driver.process.kill()
    shutil.rmtree(tmp_path / "lost")
    shard = max(lab.artifacts(run_id).glob("journal/*.gz"))
    shard.write_bytes(shard.read_bytes()[:-20])
    lab.reset(hold=False)
    with lab.start(tmp_path / "new", lab.job, "--resume-key", "retry") as retry:
        assert exit_code(retry) == 0, retry.log.read_text()
    assert "was not written to its end" in retry.log.read_text()
    assert run_id_in(retry.log.read_text()) == run_id
    assert (lab.info(run_id)["status"], lab.training(run_id)) == ("FINISHED", unbroken)


def test_ctrl_c_ends_the_run_and_every_process(lab, tmp_path):
    lab.reset(hold=True)
    with lab.start(tmp_path, lab.job) as driver:
        driver.wait_until(lab.is_held, "the third generation")
        with leaving_no_process(driver):
            os.killpg(driver.process.pid, signal.SIGINT)
            assert exit_code(driver) == 130
    log = driver.log.read_text()
    assert lab.info(run_id_in(log))["status"] == "KILLED"
    assert f"branchlab run --resume {run_id_in(log)}" in log
    assert "Traceback" not in log


def test_a_campaign_sits_out_an_outage_of_mlflow(lab, unbroken, tmp_path):
    lab.reset(hold=True)
    with lab.start(tmp_path, lab.job) as driver:
        driver.wait_until(lab.is_held, "the third generation")
        lab.server.stop()
        try:
            lab.reset(hold=False)
            driver.wait_until(lambda: "trying for up to" in driver.log.read_text(), "it noticed")
        finally:
            lab.server.start()
        assert exit_code(driver) == 0, driver.log.read_text()
    run_id = run_id_in(driver.log.read_text())
    assert (lab.info(run_id)["status"], lab.training(run_id)) == ("FINISHED", unbroken)


def test_ray_job_stop_marks_the_run_killed_and_keeps_its_journal(lab, head, tmp_path):
    def ray_job(*arguments):
        environment = ray_environment(tmp_path / "home") | head.environment
        command = [SCRIPTS / "ray", "job", *map(str, arguments)]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout

    lab.reset(hold=True)
    variables = json.dumps({"env_vars": lab.server.environment | {"BRANCHLAB_STATE_DIR": str(tmp_path)}})
    with ray_node(head, tmp_path / "node"):
        options = ["--no-wait", "--submission-id=stopped", f"--runtime-env-json={variables}"]
        ray_job("submit", *options, "--", *lab.command, lab.job)
        wait_until(lab.is_held, "the third generation")
        ray_job("stop", "stopped")
    log = (head.logs / "job-driver-stopped.log").read_text()
    assert lab.info(run_id_in(log))["status"] == "KILLED"
    assert list(lab.artifacts(run_id_in(log)).glob("journal/*.gz"))
    assert "Traceback" not in log
